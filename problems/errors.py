"""What a faulty template raises."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches


class TemplateError(Exception):
    """The message says what to change, and `line` where, counting from 1."""

    def __init__(self, message: str, line: int = 1) -> None:
        super().__init__(message, line)
        self.message, self.line = message, line

    def __str__(self) -> str:
        return self.message


class BadDrawError(TemplateError):
    """The values drawn fail a requirement, or a model refuses them. It is a fault only if no draw does better."""


def suggestion(word: str, known: Iterable[str], listing: str = "") -> str:
    """A sentence that names the nearest known word or, failing that and given `listing`, all of them."""
    names = list(known)
    close = [name for name in names if name.lower() == word.lower()] or get_close_matches(word[:40], names, 1, 0.7)
    if close:
        return f" Did you mean {close[0]}?"
    return f" {listing} {', '.join(names)}." if listing and names else ""
