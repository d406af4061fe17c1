"""What differs between two texts, line by line, and the joining of two people's changes to one text."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

CONTEXT = 3
_MOST_PAIRS = 1_000_000  # matching takes time for each pair of lines; past this, a stretch is shown as rewritten
_MOST_WORDS = 2000

Pieces = list[tuple[str, bool]]  # a line's text, with whether each piece of it changed


@dataclass(frozen=True)
class Row:
    """A `gap` stands for unchanged lines that are left out."""

    kind: Literal["same", "removed", "added", "gap"]
    old: int | None = None
    new: int | None = None
    pieces: Sequence[tuple[str, bool]] = ()


def rows(before: str, after: str) -> list[Row]:
    """Empty if the texts are the same."""
    old, new = before.split("\n") if before else [], after.split("\n") if after else []
    found: list[Row] = []
    at = 0
    for i, end_i, j, end_j in _changes(old, new):
        found += _unchanged(old, at, i, j - i, after_change=bool(found), before_change=True)
        removed, added = _marked(old[i:end_i], new[j:end_j])
        found += (Row("removed", n, None, pieces) for n, pieces in enumerate(removed, i + 1))
        found += (Row("added", None, n, pieces) for n, pieces in enumerate(added, j + 1))
        at = end_i
    if found:
        found += _unchanged(old, at, len(old), len(new) - len(old), after_change=True, before_change=False)
    return found


def merged(base: str, mine: str, theirs: str) -> str | None:
    """Both sets of changes, or None if they meet at a line."""
    lines = base.split("\n")
    texts = mine.split("\n"), theirs.split("\n")
    edits = sorted({(i, end, tuple(text[j:k])) for text in texts for i, end, j, k in _changes(lines, text)})
    for (start, end, _), (following, last, _) in itertools.pairwise(edits):
        # New lines at the very edge of another's change may belong to what was there before.
        if following < end or (following == end and (start == end or following == last)):
            return None
    for start, end, new in reversed(edits):
        lines[start:end] = new
    return "\n".join(lines)


def _changes(old: Sequence[str], new: Sequence[str]) -> list[tuple[int, int, int, int]]:
    """Each stretch of the old that differs, and the stretch of the new that takes its place."""
    head = _in_common(old, new)
    tail = _in_common(old[head:][::-1], new[head:][::-1])
    a, b = old[head : len(old) - tail], new[head : len(new) - tail]
    if len(a) * len(b) > _MOST_PAIRS:
        return [(head, head + len(a), head, head + len(b))]
    steps = SequenceMatcher(None, a, b).get_opcodes()
    return [(head + i, head + j, head + k, head + m) for tag, i, j, k, m in steps if tag != "equal"]


def _in_common(a: Sequence[str], b: Sequence[str]) -> int:
    return next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))


def _unchanged(
    old: Sequence[str], start: int, end: int, shift: int, after_change: bool, before_change: bool
) -> Iterator[Row]:
    def is_near(n: int) -> bool:
        return (after_change and n < start + CONTEXT) or (before_change and n >= end - CONTEXT)

    for near, numbers in itertools.groupby(range(start, end), is_near):
        yield from (Row("same", n + 1, n + 1 + shift, [(old[n], False)]) for n in numbers) if near else [Row("gap")]


def _marked(removed: Sequence[str], added: Sequence[str]) -> tuple[list[Pieces], list[Pieces]]:
    """Where lines were changed one for one, the words that differ are marked."""
    old, new = ([re.findall(r"\w+|\W", line) for line in lines] for lines in (removed, added))
    if len(old) != len(new) or sum(map(len, old + new)) > _MOST_WORDS:
        return [[(line, False)] for line in removed], [[(line, False)] for line in added]
    pairs = [(a, b, _changes(a, b)) for a, b in zip(old, new, strict=True)]
    return (
        [_pieces(a, [change[:2] for change in changes]) for a, _, changes in pairs],
        [_pieces(b, [change[2:] for change in changes]) for _, b, changes in pairs],
    )


def _pieces(words: Sequence[str], stretches: Sequence[tuple[int, int]]) -> Pieces:
    changed = {n for start, end in stretches for n in range(start, end)}
    runs = itertools.groupby(range(len(words)), changed.__contains__)
    return [("".join(words[n] for n in run), is_changed) for is_changed, run in runs]
