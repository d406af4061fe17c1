"""Finds every reading of a text, by parsing it again for each way of settling its doubtful points."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NoReturn, TypeVar

from problems.reading.contract import Unreadable

T = TypeVar("T")
U = TypeVar("U")
_SHOWN = 3
_MAX_PASSES = 128
# Long texts get fewer passes, and fewer readings to compute, which bounds the time. Both count characters.
_PARSING_BUDGET = 12_000
_READINGS_BUDGET = 4_000


class Forks:
    """The choices of one pass. It counts through them all like an odometer."""

    def __init__(self) -> None:
        self._choices: list[list[int]] = []
        self._used = 0

    def pick(self, options: Sequence[T]) -> T:
        """One of the options. List the likeliest first: if no reading works, the first one explains why."""
        if len(options) == 1:
            return options[0]
        if self._used == len(self._choices):
            self._choices.append([0, len(options)])
        self._used += 1
        return options[self._choices[self._used - 1][0]]

    def either(self) -> bool:
        return self.pick((True, False))

    @property
    def forked(self) -> bool:
        return self._used > 0

    def advance(self) -> bool:
        self._used = 0
        while self._choices and self._choices[-1][0] + 1 == self._choices[-1][1]:
            self._choices.pop()
        if self._choices:
            self._choices[-1][0] += 1
        return bool(self._choices)


def explore(parse: Callable[[Forks], T], length: int) -> list[T]:
    forks = Forks()
    found: list[T] = []
    refusal = None
    for _ in range(min(_MAX_PASSES, _PARSING_BUDGET // length)):
        try:
            found.append(parse(forks))
        except Unreadable as error:
            refusal = refusal or error
        if len(found) * length > _READINGS_BUDGET:
            break
        if not forks.advance():
            if refusal and not found:
                raise refusal
            return found
    raise Unreadable("This can be read in too many ways. Put brackets round each denominator and function argument.")


def surviving(readings: Iterable[T], check: Callable[[T], U]) -> list[U]:
    """The results of the readings that pass. If none does, the first one's refusal is raised."""
    passed: list[U] = []
    refusal = None
    for reading in readings:
        try:
            passed.append(check(reading))
        except Unreadable as error:
            refusal = refusal or error
    if refusal and not passed:
        raise refusal
    return passed


def sole(readings: Sequence[T], agree: Callable[[T, T], bool], spell: Callable[[T], str]) -> T:
    """The one reading, counting those that agree as one."""
    distinct = [readings[0]]
    for reading in readings[1:]:
        if len(distinct) < _SHOWN and not any(agree(reading, other) for other in distinct):
            distinct.append(reading)
    if len(distinct) > 1:
        ambiguous(*map(spell, distinct))
    return distinct[0]


def ambiguous(*spellings: str) -> NoReturn:
    raise Unreadable(f"This could mean {' or '.join(spellings)}. Type the one that you mean.")
