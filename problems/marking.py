"""Marks a submission against a stored variant: verdicts, diagnosis and follow-through."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any, Literal

import numpy as np

from problems.parts.part import DecimalMark, Part
from problems.reading import Unreadable
from solvers.core.frozen import FrozenGraph, load
from solvers.core.operations import Value

Verdict = Literal["correct", "carried", "incorrect", "invalid"]

_CARRIED = "Your working here follows from an earlier answer of yours that is not right, so it earns part of the marks."


@dataclass(frozen=True)
class Mark:
    """`score` is from 0 to 1. `mistake` is the id of the diagnosed mistake. `message` never holds the answer."""

    verdict: Verdict
    score: float
    message: str = ""
    mistake: str | None = None
    message_html: str = field(default="", repr=False)
    _reading: Callable[[], str] = field(default=str, repr=False, compare=False)
    _size: float | None = field(default=None, repr=False, compare=False)

    @property
    def reading_html(self) -> str:
        """How the text was read."""
        return self._reading()


@dataclass(frozen=True)
class Reading:
    """How a text reads, or why it does not. It says nothing of whether the answer is right."""

    readable: bool
    html: str


def reading(part: Part, text: str, decimal_mark: DecimalMark) -> Reading:
    try:
        return Reading(True, part._reading_html(part._read(text, decimal_mark)))
    except Unreadable as reason:
        return Reading(False, escape(str(reason)))


class Marker:
    def __init__(
        self,
        parts: Mapping[str, Part],
        graph: FrozenGraph,
        answers: Mapping[str, str],
        earlier: Mapping[str, str],
        decimal_mark: DecimalMark,
    ) -> None:
        self.parts, self.graph, self.answers, self.earlier = parts, graph, answers, earlier
        self.decimal_mark = decimal_mark

    def mark(self, id: str, carried: float) -> Mark:
        part = self.parts[id]
        try:
            read = part._read(self.answers[id], self.decimal_mark)
        except Unreadable as reason:
            return Mark("invalid", 0.0, str(reason), None, escape(str(reason)))

        def as_read() -> str:
            return part._reading_html(read)

        size = part._size_of(read)
        if part._is_correct(read):
            return Mark("correct", 1.0, _reading=as_read, _size=size)
        if self._is_carried(part, read):
            return Mark("carried", carried, _CARRIED, None, _CARRIED, as_read, size)
        if (mistake := part._diagnose(read)) is None:
            return Mark("incorrect", 0.0, _reading=as_read, _size=size)
        say = part._say(mistake)
        return Mark("incorrect", 0.0, say["text"], mistake, say["html"], as_read, size)

    def _latest(self, part: Part) -> Any:
        for texts in (self.answers, self.earlier):
            if part.id in texts:
                try:
                    return part._read(texts[part.id], self.decimal_mark)
                except Unreadable:
                    continue
        return None

    def _is_carried(self, part: Part, read: Any) -> bool:
        if part._node is None:
            return False
        # A right answer holds its step at the true value, whatever went wrong before it.
        stand_ins: list[tuple[int, bool, int, Value]] = []
        implied: list[list[tuple[int, Value]]] = []
        for other in list(self.parts.values())[: list(self.parts).index(part.id)]:
            if other._sites and (theirs := self._latest(other)) is not None:
                wrong = not other._is_correct(theirs)
                if (value := other._to_carry(theirs) if wrong else other._reference()) is not None:
                    stand_ins += [
                        (-depth, wrong, node, sign * value) for depth, (node, sign) in enumerate(other._sites)
                    ]
                    implied.append([(n, load(k) * value + load(offset)) for n, k, offset in other._implied if wrong])
        if not any(wrong for _, wrong, _, _ in stand_ins):
            return False
        # Where two answers claim one node, the one that asks for it more directly wins.
        replaced = {node: value for _, _, node, value in sorted(stand_ins, key=lambda item: item[:2])}
        # The slip may lie in the last line of an earlier answer, or in any step that this part shares with it.
        for depth in range(1 + max(map(len, implied))):
            changes = {node: value for chain in implied for node, value in chain[:depth]} | replaced
            for outcome in self.graph.outcomes(part._node, changes):
                # An earlier answer chosen to make this one vanish shows no work.
                if (part.type == "choice" or np.any(outcome)) and part._follows(read, outcome):
                    return True
        return False
