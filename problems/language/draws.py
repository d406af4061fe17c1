"""`random` and `pick`. A seed gives the same values on any machine, and each name has a stream of its own."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Sequence
from decimal import Decimal

from solvers.core.quantity import Literal, Operand, common_dimension, expect
from solvers.errors import ModelError, UsageError
from solvers.writing.display import Display


class Stream:
    """`replayed` holds earlier results to give again, in place of new ones."""

    def __init__(self, key: str, replayed: Sequence[int] = ()) -> None:
        self._key, self._replayed = key, replayed
        self.results: list[int] = []

    def _below(self, count: int) -> int:
        turn = len(self.results)
        if turn < len(self._replayed):
            if self._replayed[turn] >= count:
                raise UsageError("The option that this student drew is no longer there.")
            self.results.append(self._replayed[turn])
        else:
            self.results.append(int.from_bytes(hashlib.sha256(f"{self._key}/{turn}".encode()).digest()) % count)
        return self.results[-1]

    def pick(self, *options: object) -> object:
        if len(options) == 1 and isinstance(options[0], list):
            options = tuple(options[0])
        if not options:
            raise UsageError("pick needs something to pick from.")
        return options[self._below(len(options))]

    def random(self, low: Operand, high: Operand, step: Operand | None = None) -> Literal:
        """From `low` up to `high` in equal steps: by default, a power of ten that gives 10 to 100 values."""
        values = [expect(q, None, "Each argument of random") for q in (low, high, *([] if step is None else [step]))]
        common_dimension(values, "draw between")
        if any(q.symbolic for q in values):
            raise UsageError("random needs numbers, and cannot take a symbol.")
        unit = Display().unit(next((q for q in reversed(values) if q.value), values[0]))
        start, stop, *steps = (Decimal(f"{q.value / unit.factor:.12g}") for q in values)
        if stop < start:
            raise ModelError(f"random runs from low to high, but {values[0]!r} is more than {values[1]!r}.")
        if steps and steps[0] <= 0:
            raise UsageError("The step of random must be positive.")
        size = steps[0] if steps else Decimal(10) ** ((stop - start).adjusted() - 1)
        return Literal(float(start + size * self._below(math.floor((stop - start) / size) + 1)), unit)
