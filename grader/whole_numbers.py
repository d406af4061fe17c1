"""Ids, seeds and other whole numbers from a form or an address."""

import re
from collections.abc import Iterable


def read(text: str | None) -> int | None:
    """None for anything that is not one, or that would not fit a database."""
    digits = (text or "").strip()
    return int(digits) if re.fullmatch("[0-9]{1,18}", digits) else None


def among(texts: Iterable[str]) -> list[int]:
    return [number for number in map(read, texts) if number is not None]
