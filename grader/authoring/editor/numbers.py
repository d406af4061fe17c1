"""Whole numbers from a form or an address."""

import re

from django.http import QueryDict


def number_in(fields: QueryDict, name: str) -> int | None:
    """None for anything that is not one, or that would not fit a database."""
    text = fields.get(name, "").strip()
    return int(text) if re.fullmatch(r"[0-9]{1,9}", text) else None
