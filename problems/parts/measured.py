"""What number and formula parts share: a unit, a tolerance, and diagnosis by comparing values."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from problems.errors import TemplateError
from problems.language import slips
from problems.language.evaluation import blamed_on
from problems.language.syntax import Expression
from problems.pages.maths import mathml
from problems.parts.part import DecimalMark, Part
from problems.parts.question import Answer, Question
from problems.reading import Asked, Read
from problems.source.fields import Fields, as_expression, as_text
from solvers import units
from solvers.core.frozen import dump, load
from solvers.core.operations import Value
from solvers.core.quantity import Literal, Quantity, expect
from solvers.core.sought import still_sought
from solvers.dimensions import NUMBER, Dimension
from solvers.errors import UsageError
from solvers.units import Unit
from solvers.writing.display import Display
from solvers.writing.lettering import plain
from solvers.writing.letters import spelt_out

if TYPE_CHECKING:
    from problems.language.scope import Scope

# Room for the last digits of floating point, so that the boundary is inside.
EDGE = 1e-9
_MOST_DECADES = 12


@dataclass(frozen=True)
class Tolerance:
    """A fraction of the reference or, where `absolute` is set, a size in SI."""

    relative: float = 0.0
    absolute: float = 0.0

    def allows(self, size: Value) -> Value:
        return (self.absolute + self.relative * size) * (1 + EDGE)


class MeasuredQuestion(Question):
    def __init__(self, id: str, fields: Fields) -> None:
        super().__init__(id, fields)
        self.lines = fields.lines
        self.answer = as_expression(fields["answer"], "answer")
        self.unit = fields.unit("unit")
        self.either_sign = fields.word("sign", ("either",), "") == "either"
        self.own_mistakes = {name: as_expression(m.answer, "answer") for name, m in self.mistakes.items()}
        self.relative, self.absolute = 0.01, None
        if "tolerance" in fields:
            text = as_text(fields["tolerance"], "tolerance")
            if percent := re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE]-\d+)?\s*%", text.value.strip()):
                self.relative = float(percent[1] + (percent[2] or "")) / 100
            else:
                self.absolute = fields.expression("tolerance")
            if self.relative >= 1:
                raise TemplateError("A tolerance must be less than 100%.", text.line)

    def expressions(self) -> Iterator[Expression]:
        yield from (self.answer, *self.own_mistakes.values())
        if self.absolute:
            yield self.absolute

    def result(self, scope: Scope) -> tuple[Quantity, Dimension]:
        result = scope.quantity(self.answer, "The answer")
        if (sought := still_sought([result])) and not np.allclose(result.value, result.at(), rtol=1e-6, atol=0):
            raise TemplateError(f"This answer depends on {sought[0].how_to_find}", self.answer_line)
        if self.unit and result.dimension not in (None, self.unit.dimension):
            message = f"The answer is {result.dimension}, but {self.unit.text} is the unit of {self.unit.dimension}."
            raise TemplateError(message, self.lines["unit"])
        if self.unit:
            slips.check_shown_in(result, self.unit)
        return result, result.dimension or (self.unit or units.ONE).dimension

    def mistaken(self, scope: Scope, dimension: Dimension) -> dict[str, Quantity]:
        found = {}
        for name, expression in self.own_mistakes.items():
            with blamed_on(expression.text.line):
                found[name] = expect(scope.evaluate(expression), dimension, f"Like the answer, the mistake {name}")
        return found

    def size(self, scope: Scope, expression: Expression, key: str, unit: Unit) -> float:
        """A tolerance or a modulus, in SI."""
        q = scope.quantity(expression, key)
        with blamed_on(expression.text.line):
            if isinstance(q, Literal) and q.number and not q.unit.factors and unit.factors and unit.text != "rad":
                percent = f"{q.number:g}% or " * (key == "tolerance")
                raise UsageError(f"Say what the {key} is in: {percent}{q.number:g} [{unit.text}].")
            if expect(q, unit.dimension, f"Like the answer, the {key}").symbolic or q.value < 0:
                raise UsageError(f"The {key} must be a positive number.")
        return float(q.value)

    def tolerance(self, scope: Scope, unit: Unit) -> Tolerance:
        if self.absolute is None:
            return Tolerance(relative=self.relative)
        return Tolerance(absolute=self.size(scope, self.absolute, "tolerance", unit))


@dataclass(kw_only=True)
class MeasuredAnswer(Answer):
    is_value = True

    question: MeasuredQuestion
    result: Quantity
    dimension: Dimension
    tolerance: Tolerance

    def value_of(self, q: Quantity) -> Value:
        raise NotImplementedError

    def typed(self, q: Quantity) -> str:
        raise NotImplementedError

    def _html(self, q: Quantity, display: Display) -> str:
        if not display.in_letters(q):
            return mathml(display.value(q, in_unit=self.unit), large=True)
        formula, *letters = (" ".join(mathml(tex, large=True) for tex in row) for row in spelt_out(q, display))
        return formula + "".join(f"<br>{'and' if i else 'where'} {letter}" for i, letter in enumerate(letters))

    def stored(self, scope: Scope, display: Display) -> dict[str, Any]:
        results = [self.result, *self.ties]
        shown = [self._html(q, display) for q in results]
        either = " (either sign)" * self.question.either_sign
        unit = self.unit or units.ONE
        return {
            "answer": self.typed(self.result),
            "answer_html": " or ".join(dict.fromkeys(shown)) + either,
            "mistakes": {name: self.typed(wrong.result) for name, wrong in self.wrong.items()},
            "unit_html": escape(plain(unit.tex)),
            "dimension": [str(power) for power in self.dimension.powers],
            "unit": self.unit and self.unit.text,
            "values": [dump(self.value_of(q)) for q in results],
            "mistake_values": [[name, dump(self.value_of(wrong.result))] for name, wrong in self.wrong.items()],
            "own_mistakes": [name for name, wrong in self.wrong.items() if wrong.source],
            "tolerance": [self.tolerance.relative, self.tolerance.absolute],
            "either_sign": self.question.either_sign,
        }


def mean_size(value: Value) -> float | None:
    """A number itself, or a formula's mean over the points where it is defined."""
    with np.errstate(all="ignore"):
        values = np.atleast_1d(value)
        defined = values[np.isfinite(values)]
        mean = float(defined.sum() / defined.size) if defined.size else math.nan
    return mean if math.isfinite(mean) else None


class MeasuredPart(Part):
    def _distance(self, read: Read, target: Value, tolerance: Tolerance, strict: bool) -> float:
        """The error as a multiple of what the tolerance allows. Only the reference is matched strictly."""
        raise NotImplementedError

    def _ratio(self, read: Read) -> float:
        """To the reference; NaN where that is zero."""
        raise NotImplementedError

    @cached_property
    def _values(self) -> list[Value]:
        return [load(value) for value in self._data["values"]]

    @cached_property
    def _tolerance(self) -> Tolerance:
        return Tolerance(*self._data["tolerance"])

    @cached_property
    def _unit(self) -> Unit | None:
        return units.unit(self._data["unit"]) if self._data["unit"] else None

    @cached_property
    def _dimension(self) -> Dimension:
        return Dimension(*(Fraction(n) if "/" in n else int(n) for n in self._data["dimension"]))

    @property
    def _is_angle(self) -> bool:
        return self._unit is not None and self._unit.angle and self._dimension == NUMBER

    def _asked(self, decimal_mark: DecimalMark) -> Asked:
        symbols = {name: units.unit(symbol["unit"]) for name, symbol in self._symbols.items() if self.type == "formula"}
        flags = {key: self._data.get(key, False) for key in ("require_unit", "macaulay", "final_temperature")}
        return Asked(
            self._dimension, self._unit, angle=self._is_angle, symbols=symbols, decimal_mark=decimal_mark, **flags
        )

    def _reading_html(self, read: Read) -> str:
        return mathml(read.tex)

    def _off(self, read: Read, target: Value, tolerance: Tolerance, strict: bool = False) -> float:
        targets = (target, -target) if self._data["either_sign"] else (target,)
        return min(self._distance(read, value, tolerance, strict) for value in targets)

    def _is_correct(self, read: Read) -> bool:
        return any(self._off(read, value, self._tolerance, strict=True) <= 1 for value in self._values)

    def _follows(self, read: Read, outcome: Value) -> bool:
        return self._off(read, outcome, self._tolerance) <= 1

    def _diagnose(self, read: Read) -> str | None:
        # However loose or tight the marking, a match must be close enough to mean something, yet allow for rounding.
        close = Tolerance(min(max(self._tolerance.relative or 0.01, 0.005), 0.02))
        reference, ratio = self._values[0], abs(self._ratio(read))
        offs: dict[str, float] = {
            name: self._off(read, load(value), close) for name, value in self._data["mistake_values"]
        }
        # Of those that match equally well, the first stored is the nearest to the answer.
        matched = sorted((name for name, off in offs.items() if off <= 1), key=lambda name: round(offs[name], 6))
        if own := [name for name in matched if name in self._data["own_mistakes"]]:
            return own[0]
        if min(self._off(read, -reference, tolerance) for tolerance in (close, self._tolerance)) <= 1:
            return "sign"
        if matched:
            return matched[0]
        if not 0 < ratio < math.inf:
            return None

        def is_times(k: float) -> bool:
            # The ratio is tested too because, under a modulo, a large multiple lands near almost anything.
            return 0.9 < ratio / k < 1.1 and self._off(read, reference * k, close) <= 1

        if self._is_angle and (is_times(180 / math.pi) or is_times(math.pi / 180)):
            return "degrees-radians"
        decades = round(math.log10(ratio))
        if 0 < abs(decades) <= _MOST_DECADES and is_times(10.0**decades):
            return "power-of-ten"
        relative, absolute = self._tolerance.relative, self._tolerance.absolute
        near = (
            Tolerance(min(max(3 * relative, 0.01), relative + 0.05))
            if not absolute
            else Tolerance(absolute=3 * absolute)
        )
        return "near-miss" if self._off(read, reference, near) <= 1 and 0.8 < ratio < 1.25 else None

    def _size_of(self, read: Read) -> float | None:
        return mean_size(read.value)

    def _reference(self) -> Value:
        return self._values[0]

    def _to_carry(self, read: Read) -> Value | None:
        if not any(0.1 - EDGE <= size <= 10 + EDGE for size in self._sizes(read)) and self._diagnose(read) is None:
            return None
        return -read.value if self._data["either_sign"] and self._ratio(read) < 0 else read.value

    def _sizes(self, read: Read) -> list[float]:
        """The fair ways to say how many times the reference's size it is."""
        return [abs(self._ratio(read))]
