"""The pages of the manual that an author needs, as HTML with links that work on the site, and a search of them."""

import posixpath
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

from django.urls import reverse
from markdown_it import MarkdownIt
from markdown_it.token import Token

import problems

GUIDES = ("templates", "models", "marking", "answers", "editor")
MOST_FOUND = 30
_READER = MarkdownIt("commonmark", {"html": False}).enable("table")


@dataclass(frozen=True)
class Entry:
    """A section, or one row of a table."""

    title: str
    is_code: bool
    place: str
    address: str
    text: str = ""


@dataclass(frozen=True)
class Page:
    title: str
    html: str
    entries: Sequence[Entry]


@cache
def files() -> Mapping[str, Path]:
    """By the name in their address: "templates", "topics/beams"."""
    # A wheel carries a copy of the pages; a checkout has them under docs.
    folder = Path(__file__).with_name("manual")
    if not folder.exists():
        folder = Path(__file__).parents[2] / "docs"
    paths = [*(folder / f"{name}.md" for name in (*GUIDES, "validation")), *sorted(folder.glob("topics/*.md"))]
    found = {_name(path.relative_to(folder).as_posix()): path for path in paths}
    # The students' guide is in a wheel already, where `problems` needs it.
    return found if found["answers"].exists() else found | {"answers": Path(problems.__file__).with_name("answers.md")}


def topics() -> list[str]:
    return [name.removeprefix("topics/") for name in files() if name.startswith("topics/")]


@cache
def page(name: str, top: int = 1) -> Page:
    """`top` is the level of its first heading."""
    tokens = _READER.parse(re.sub(r"\A<!--.*?-->", "", files()[name].read_text(encoding="utf-8")))
    title = _words(tokens[1])
    entries = list(_anchored(tokens, title, reverse("reference_page", args=[name])))
    for token in tokens:
        if token.type.startswith("heading_"):
            token.tag = f"h{int(token.tag[1]) + top - 1}"
        _relink(token.children or [], name)
    html = _READER.renderer.render(tokens, _READER.options, {})
    html = html.replace("<table>", '<div class="scroller" tabindex="0"><table>').replace("</table>", "</table></div>")
    return Page(title, html.replace("<pre>", '<pre tabindex="0">'), entries)


def search(query: str) -> list[Entry]:
    """Entries that hold every word, with those that are named for them first."""
    words = re.findall(r"[^\W_]+", query.casefold())

    def rank(entry: Entry) -> tuple[int, ...]:
        title, text = entry.title.casefold(), entry.text.casefold()
        own = re.findall(r"[^\W_]+", title.partition("(")[0])
        named = sum(any(one.startswith(word) for one in own) for word in words)
        # Of those with just that name, a function comes first, and then a key.
        exact = 1 + entry.is_code + ("(" in title) if own == words else 0
        return -exact, -named, " ".join(words) not in text, len(own)

    def holds(entry: Entry) -> bool:
        text = f"{entry.title} {entry.text} {entry.place}".casefold()
        return bool(words) and all(word in text for word in words)

    return sorted((entry for name in files() for entry in page(name).entries if holds(entry)), key=rank)[:MOST_FOUND]


def _name(file: str) -> str:
    return file.removesuffix(".md").removesuffix("/README")


def _words(inline: Token) -> str:
    return "".join(child.content or " " * (child.type == "softbreak") for child in inline.children or ())


def _anchored(tokens: list[Token], title: str, address: str) -> Iterator[Entry]:
    """Gives each heading and row an id as it goes."""
    taken: set[str] = set()
    heading = ""
    for at, token in enumerate(tokens):
        is_heading = token.type == "heading_open"
        if not is_heading and not (token.type == "tr_open" and tokens[at + 1].type == "td_open"):
            continue
        first, *rest = _texts(tokens[at + 1 :], is_heading)
        # As GitHub makes them, so that the manual's own links hold.
        anchor = re.sub(r"[^\w -]", "", _words(first).lower()).replace(" ", "-")[:60] if is_heading else f"row-{at}"
        anchor += f"-{at}" * (anchor in taken)
        taken.add(anchor)
        token.attrSet("id", f"about-{anchor}")
        heading = _words(first) if is_heading else heading
        place = title if is_heading or heading == title else f"{title} › {heading.partition('(')[0]}"
        text = " ".join(map(_words, rest))
        yield Entry(_words(first), first.content.startswith("`"), place, f"{address}#about-{anchor}", text)


def _texts(following: list[Token], is_section: bool) -> Iterator[Token]:
    """A row's cells, or a section's heading and its prose."""
    in_table = False
    for token in following:
        if token.type == ("heading_open" if is_section else "tr_close"):
            return
        in_table = token.type == "table_open" or (in_table and token.type != "table_close")
        if token.type == "inline" and not in_table:
            yield token


def _relink(tokens: list[Token], name: str) -> None:
    for at, token in enumerate(tokens):
        href = str(token.attrGet("href"))
        if token.type != "link_open":
            continue
        file, _, anchor = href.partition("#")
        folder = "topics" if name.startswith("topics") else ""
        target = _name(posixpath.normpath(posixpath.join(folder, file))) if file else name
        if re.match("https?:", href):
            token.attrs |= {"target": "_blank", "rel": "noopener noreferrer"}
        elif target in files():
            token.attrSet("href", reverse("reference_page", args=[target]) + f"#about-{anchor}" * bool(anchor))
        elif built_in := re.fullmatch(r"\.\./problems/bank/(.+)\.yaml", target):
            token.attrs |= {
                "href": f"{reverse('template_new')}?{urlencode({'starter': built_in[1]})}",
                "target": "_blank",
            }
        else:  # a page that the site does not carry
            token.hidden = next(one for one in tokens[at:] if one.type == "link_close").hidden = True
