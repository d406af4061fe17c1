"""Searching and paging lists of people. SQLite folds neither accents nor their case, so this is done here."""

import unicodedata
from collections.abc import Sequence
from typing import Any, TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet

PAGE = 100

_M = TypeVar("_M", bound=Model)


def page_of(rows: QuerySet[_M], fields: Sequence[str], query: str, number: str | None) -> Page[Any]:
    """The rows whose fields hold every word of the query, in the order of those fields."""
    words = _folded(query[:200]).replace(",", " ").split()
    texts = sorted((_folded(" ".join(values)).strip(), pk) for pk, *values in rows.values_list("pk", *fields))
    page: Page[Any] = Paginator([pk for text, pk in texts if all(word in text for word in words)], PAGE).get_page(
        number
    )
    found = rows.in_bulk(page.object_list)
    page.object_list = [found[pk] for pk in page.object_list if pk in found]
    return page


def _folded(text: str) -> str:
    return "".join(one for one in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(one))
