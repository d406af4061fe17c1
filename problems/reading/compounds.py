"""Joins a quantity written in two units, such as 5 ft 3 in, into one token."""

from __future__ import annotations

from problems.reading.forks import ambiguous
from problems.reading.printing import spelled
from problems.reading.tokens import Token
from problems.reading.tree import Node, with_unit
from solvers.units import unit

_SMALLER = {"ft": ("in",), "yd": ("ft", "in"), "m": ("cm", "mm"), "km": ("m",), "h": ("min",), "min": ("s",)}


def join_compounds(tokens: list[Token]) -> list[Token]:
    joined: list[Token] = []
    at = 0
    while at < len(tokens):
        starts = tokens[at].kind == "numeral" and at + 2 < len(tokens) and tokens[at + 1].kind == "unit"
        token, length = (starts and _compound(tokens[at : at + 7])) or (tokens[at], 1)
        joined.append(token)
        at += length
    return joined


def _compound(tokens: list[Token]) -> tuple[Token, int] | None:
    """The joined token, and how many it replaces."""
    first, large, *rest = tokens
    feet = large.units[0].text == "ft"
    joint = rest.pop(0) if feet and rest[0].kind in ("-", ",") else None
    count, length = _count(rest)
    if not (first.node and count):
        return None
    if length < len(rest) and rest[length].kind == "unit":
        small, length = rest[length].units[0], length + 1
    elif large.text == "'" and length == len(rest):
        small = unit("in")
    else:
        return None
    if small.text not in _SMALLER.get(large.units[0].text, ()):
        return None
    parts = with_unit(first.node, large.units[0]), with_unit(count, small)
    # Drawings write 5'-3" and 5' - 3" for a sum. With words and blanks, or a foot of inches, it may be a subtraction.
    if joint and joint.kind == "-" and (count.value >= 12 or (large.text != "'" and (joint.spaced or rest[0].spaced))):
        ambiguous("{} {}".format(*map(spelled, parts)), "{} - ({})".format(*map(spelled, parts)))
    return Token("numeral", first.text, first.spaced, Node("sum", parts)), 2 + bool(joint) + length


def _count(tokens: list[Token]) -> tuple[Node | None, int]:
    """The number or plain fraction that the tokens start with."""
    numbers = [token.node if token.kind == "numeral" else None for token in tokens[:3]]
    if len(numbers) == 3 and numbers[0] and tokens[1].kind == "/" and numbers[2]:
        return Node("quotient", (numbers[0], numbers[2])), 3
    return numbers[0] if numbers else None, 1
