"""Supports and named points of a beam. Positions run from its left end."""

from __future__ import annotations

import re
from dataclasses import dataclass

from solvers.core.model import Thing
from solvers.core.quantity import Operand, Quantity, expect
from solvers.dimensions import LENGTH
from solvers.errors import UsageError


@dataclass(frozen=True, eq=False)
class Support(Thing):
    noun = "a support"

    kind: str
    at: Quantity
    settlement: Quantity


@dataclass(frozen=True, eq=False)
class NamedPoint(Thing):
    noun = "a point"

    name: str
    at: Quantity


def _support(kind: str, x: Operand, settlement: Operand) -> Support:
    return Support(kind, expect(x, LENGTH, "A support's position"), expect(settlement, LENGTH, "A settlement"))


def pin(x: Operand, *, settlement: Operand = 0) -> Support:
    """Holds the beam in both directions, and lets it turn. Settlement is positive downward."""
    return _support("pin", x, settlement)


def roller(x: Operand, *, settlement: Operand = 0) -> Support:
    """Holds the beam up or down, and lets it slide and turn. Settlement is positive downward."""
    return _support("roller", x, settlement)


def fixed(x: Operand, *, settlement: Operand = 0) -> Support:
    """Holds the beam in both directions, and level. Settlement is positive downward."""
    return _support("fixed", x, settlement)


def point(name: str, x: Operand) -> NamedPoint:
    """Gives a place on the beam its letter, in the figure and the solution."""
    if not isinstance(name, str) or not re.fullmatch("[A-Z]", name):
        raise UsageError('A point\'s name must be one capital letter in quotes, as in point("C", L/2).')
    return NamedPoint(name, expect(x, LENGTH, "A point's position"))
