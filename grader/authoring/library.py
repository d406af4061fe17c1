"""Searching every template that an author may read: their own, those shared with them, and the built-in ones."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from django.core.paginator import Page, Paginator

import problems
from grader import folding
from grader.accounts.models import User
from grader.authoring import access, versions
from grader.authoring.models import Template, TemplateVersion
from problems.skim import built_in, skim

PAGE_SIZE = 24
QUERY_CHARACTERS = 200
# In the order in which they are listed.
MINE, SHARED, BUILT_IN = SHELVES = ("mine", "shared", "built-in")


@dataclass(frozen=True)
class Entry:
    """`title` and `text` are folded. A built-in template has no bank, and no stored version until it is first shown."""

    shelf: str
    name: str
    topics: Sequence[str]
    title: str
    text: str
    bank: int | None = None
    version: int | None = None


@dataclass(frozen=True)
class Found:
    page: Page[Entry]
    versions: list[TemplateVersion]
    topics: list[tuple[str, int]]


def search(user: User, query: str = "", topic: str = "", bank: str = "", page: str = "") -> Found:
    """`bank` is one of the shelves or a bank's id. Each topic comes with the count that choosing it would give."""
    access.require_author(user)
    words = [_singular(word) for word in _folded(query[:QUERY_CHARACTERS]).split()]
    entries = [*_stored(user, with_wording=bool(words)), *_built_in()]
    matches = [
        entry
        for entry in entries
        if bank in ("", entry.shelf, entry.bank and str(entry.bank)) and all(word in entry.text for word in words)
    ]
    counts = Counter(name for entry in matches for name in set(entry.topics))
    topics = sorted({name for entry in entries for name in entry.topics}, key=_folded)
    matches = [entry for entry in matches if not topic or topic in entry.topics]
    matches.sort(key=lambda entry: (SHELVES.index(entry.shelf), -_closeness(entry, words)))
    shown = Paginator(matches, PAGE_SIZE).get_page(page)
    return Found(shown, _versions(list(shown)), [(name, counts[name]) for name in topics])


def _stored(user: User, with_wording: bool) -> Iterator[Entry]:
    templates = Template.objects.filter(bank__in=access.banks(user), is_archived=False, latest__isnull=False)
    rows = templates.order_by("-latest").values(
        *("name", "bank", "bank__owner", "latest", "latest__title", "latest__topics"),
        *(["latest__source"] if with_wording else []),
    )
    for row in rows:
        shelf = MINE if row["bank__owner"] == user.pk else SHARED
        title, topics = row["latest__title"], row["latest__topics"]
        text = " ".join([title, row["name"], *topics, skim(row["latest__source"]).wording]) if with_wording else ""
        yield Entry(shelf, row["name"], topics, _folded(title), _folded(text), row["bank"], row["latest"])


@cache
def _built_in() -> list[Entry]:
    return [
        Entry(BUILT_IN, name, it.topics, _folded(it.title), _folded(" ".join([it.title, name, *it.topics, it.wording])))
        for name, it in built_in().items()
    ]


def _versions(entries: list[Entry]) -> list[TemplateVersion]:
    """Only the built-in templates of this page are parsed, and only the first time that anyone sees their text."""
    own = TemplateVersion.objects.select_related("template__bank").in_bulk([e.version for e in entries if e.version])
    rows = TemplateVersion.objects.filter(template=None, name__in=[e.name for e in entries if not e.version])
    pinned = {row.name: row for row in rows if row.source == built_in()[row.name].source}
    return [
        own[e.version] if e.version else pinned.get(e.name) or versions.pin(e.name, problems.bank()[e.name])
        for e in entries
    ]


def _folded(text: str) -> str:
    """Words without case, accents or punctuation, each with a space on both sides."""
    plain = re.sub(r"['’]s\b", "", folding.folded(text))
    return f" {' '.join(_PUNCTUATION.sub(' ', plain).split())} "


_PUNCTUATION = re.compile(r"[\x00-/:-@\[-`{-¿\u2000-\u206f]")


def _singular(word: str) -> str:
    """Enough of an English plural to find its singular too."""
    return re.sub(r"(?<=ss|ch|sh)es$|(?<=\w\w[^s])s$", "", word)


def _closeness(entry: Entry, words: list[str]) -> int:
    """A match in the title counts for most, and the start of a word for more than its middle."""
    return sum(4 * (f" {word}" in entry.title) + (f" {word}" in entry.text) for word in words)
