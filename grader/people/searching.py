"""Searching and paging lists of people."""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.core.paginator import Page, Paginator
from django.db.models import Model, QuerySet

from grader.folding import folded, sort_key

PAGE = 100

_M = TypeVar("_M", bound=Model)


def words_of(query: str) -> list[str]:
    return folded(query[:200]).replace(",", " ").split()


def page_of(rows: QuerySet[_M], fields: Sequence[str], query: str, number: str | None) -> Page[Any]:
    """The rows whose fields hold every word of the query, in the order of those fields."""
    words = words_of(query)
    texts = ((folded(" ".join(values)).strip(), pk) for pk, *values in rows.values_list("pk", *fields))
    ranked = sorted((sort_key(text), pk) for text, pk in texts if all(word in text for word in words))
    matches = [pk for _key, pk in ranked]
    page: Page[Any] = Paginator(matches, PAGE).get_page(number)
    found = rows.in_bulk(page.object_list)
    page.object_list = [found[pk] for pk in page.object_list if pk in found]
    return page
