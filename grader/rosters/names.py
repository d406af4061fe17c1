"""Whether two names may be one person's. A name alone never settles it."""

import re
from enum import Enum, auto
from functools import lru_cache
from itertools import combinations

from grader.rosters.reading.cells import is_garbled
from grader.rosters.reading.headers import folded

Words = frozenset[str]


class Likeness(Enum):
    SAME = auto()  # but for order, accents and middle names
    UNKNOWN = auto()
    NEAR = auto()  # they share a word
    OTHER = auto()


@lru_cache(maxsize=20_000)
def words(name: str) -> Words:
    return frozenset() if is_garbled(name) else frozenset(filter(None, map(folded, re.split(r"[\s,-]+", name))))


def shortenings(name: str) -> list[Words]:
    """The name with any of its words left out, down to two."""
    some = sorted(words(name))
    sizes = range(2, len(some)) if len(some) < 6 else ()
    return [frozenset(part) for size in sizes for part in combinations(some, size)]


def likeness(name: str, others: list[str]) -> Likeness:
    found = [_likeness(words(name), words(other)) for other in others if words(name) and words(other)]
    return min(found, key=lambda one: one.value, default=Likeness.UNKNOWN)


def _likeness(one: Words, other: Words) -> Likeness:
    shared = one & other
    if one == other or (len(shared) > 1 and shared in (one, other)):
        return Likeness.SAME
    # Chinese, Japanese and Korean names are written with or without a space.
    if min(len(one), len(other)) == 1 and sorted("".join(one)) == sorted("".join(other)) and not min(one).isascii():
        return Likeness.SAME
    return Likeness.NEAR if shared else Likeness.OTHER
