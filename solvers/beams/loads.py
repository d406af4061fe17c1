"""Loads on a beam. Forces are positive downward, and couples anticlockwise."""

from __future__ import annotations

from dataclasses import dataclass

from solvers.core.model import Thing
from solvers.core.quantity import ZERO, Literal, Operand, Quantity, expect, order
from solvers.dimensions import FORCE, INTENSITY, LENGTH, MOMENT


class Load(Thing):
    noun = "a load"


@dataclass(frozen=True, eq=False)
class PointLoad(Load):
    size: Quantity
    at: Quantity
    is_couple: bool


@dataclass(frozen=True, eq=False)
class SpreadLoad(Load):
    """From `first` at `start` to `last` at `end`. An end of None is the end of the beam."""

    first: Quantity
    last: Quantity
    start: Quantity
    end: Quantity | None


def force(P: Operand, at: Operand) -> Load:
    """A point force, positive downward."""
    return PointLoad(expect(P, FORCE, "The size of a force"), expect(at, LENGTH, "A force's position"), is_couple=False)


def couple(M: Operand, at: Operand) -> Load:
    """A couple, positive anticlockwise."""
    return PointLoad(
        expect(M, MOMENT, "The size of a couple"), expect(at, LENGTH, "A couple's position"), is_couple=True
    )


def uniform(w: Operand, start: Operand = 0, end: Operand | None = None) -> Load:
    """A force per length, positive downward, on the whole beam unless a range is given."""
    intensity = expect(w, INTENSITY, "The intensity of a distributed load")
    return linear(intensity, intensity, start, end)


def linear(w1: Operand, w2: Operand, start: Operand = 0, end: Operand | None = None) -> Load:
    """A force per length that runs from `w1` at the start to `w2` at the end, positive downward."""
    first, last = (expect(w, INTENSITY, "The intensity of a distributed load") for w in (w1, w2))
    stop = None if end is None else expect(end, LENGTH, "The end of a distributed load")
    return SpreadLoad(first, last, expect(start, LENGTH, "The start of a distributed load"), stop)


def size_and_sense(q: Quantity) -> tuple[Quantity, int]:
    """A signed load as the positive size that labels its arrow, and 1 or -1 for the arrow's direction."""
    if order(q, ZERO) != -1:
        return q, 1
    return Literal(-q.number, q.unit) if isinstance(q, Literal) and not q.name else -q, -1
