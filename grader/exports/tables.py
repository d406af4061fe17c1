"""Rows on their way to a file."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

Value = str | float | datetime | None


class Heading(NamedTuple):
    text: str
    width: int = 14  # in characters


class Table(NamedTuple):
    name: str
    headings: Sequence[Heading]
    rows: Iterable[Sequence[Value]]


def decimal(value: float, places: int = 2) -> str:
    """With a point, and no exponent, grouping or trailing zero."""
    return f"{value:.{places}f}".rstrip("0").rstrip(".")
