"""One part of a stored variant: what it shows, and the judgements that marking needs from it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from solvers.core.operations import Value

DecimalMark = Literal[".", ","] | None

GENERAL_MISTAKES = {
    "sign": "The size looks right, but not the sign. Check the sign convention that the problem states.",
    "power-of-ten": "This looks to be out by a power of ten. Check your unit prefixes and conversions.",
    "degrees-radians": "It looks as if degrees and radians are mixed up. Check the unit, and your calculator's mode.",
    "near-miss": "This is close, but outside the tolerance. Keep more figures, and look for a small term left out.",
}


@dataclass(frozen=True)
class Option:
    text: str
    html: str


class Part:
    """A view of the stored data. `answer` and `answer_html` are for staff, or for after the solution's release."""

    def __init__(self, id: str, data: Mapping[str, Any], symbols: Mapping[str, Any]) -> None:
        self._data, self._symbols = data, symbols
        self.id = id
        self.type: str = data["type"]
        self.ask_html: str = data["ask_html"]
        self.unit_html: str = data.get("unit_html", "")
        self.note_html: str = data.get("note_html", "")
        self.points: float = data["points"]
        self.attempts: int | None = data["attempts"]
        self.hints_html: tuple[str, ...] = tuple(data["hints_html"])
        self.options = tuple(Option(o["text"], o["html"]) for o in data.get("options", ()))
        self.multiple: bool = data.get("multiple", False)
        self.answer: str = data["answer"]
        self.answer_html: str = data["answer_html"]

    def _read(self, text: str, decimal_mark: DecimalMark) -> Any:
        """What the text says, in the form that the methods below take. Raises Unreadable."""
        raise NotImplementedError

    def _reading_html(self, read: Any) -> str:
        raise NotImplementedError

    def _is_correct(self, read: Any) -> bool:
        raise NotImplementedError

    def _diagnose(self, read: Any) -> str | None:
        """The id of the mistake that a wrong answer matches."""
        raise NotImplementedError

    def _follows(self, read: Any, outcome: Value) -> bool:
        """Whether it agrees with what the student's own earlier answers lead to."""
        raise NotImplementedError

    def _to_carry(self, read: Any) -> Value | None:
        """The value with which later parts go on from a wrong answer, if it is fit for that."""
        return None

    def _size_of(self, read: Any) -> float | None:
        """One number by which answers can be compared across a class, where the type has one."""
        return None

    def _reference(self) -> Value | None:
        return None

    @property
    def _node(self) -> int | None:
        """The answer's place in the stored graph."""
        return self._data.get("node")

    @property
    def _sites(self) -> Sequence[Sequence[int]]:
        """The nodes that a student's answer stands in for, outermost first, each with the sign that it takes there."""
        return self._data.get("sites", ())  # type: ignore[no-any-return]

    @property
    def _implied(self) -> Sequence[Sequence[Any]]:
        """Nodes further in that the answer also fixes, each with a scale and an offset to apply to it."""
        return self._data.get("implied", ())  # type: ignore[no-any-return]

    def _say(self, mistake: str) -> Mapping[str, Any]:
        general = GENERAL_MISTAKES.get(mistake, "")
        return self._data["diagnoses"].get(mistake) or {"text": general, "html": general, "steps": self._data["steps"]}
