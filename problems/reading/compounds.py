"""Joins a quantity written in two units, such as 5 ft 3 in, into one token."""

from __future__ import annotations

from problems.reading.forks import Forks
from problems.reading.tokens import Token
from problems.reading.tree import Node, with_unit
from solvers.units import Unit, unit

_SMALLER = {"ft": ("in",), "yd": ("ft", "in"), "m": ("cm", "mm"), "km": ("m",), "h": ("min",), "min": ("s",)}


def join_compounds(tokens: list[Token], forks: Forks) -> list[Token]:
    joined: list[Token] = []
    at = 0
    while at < len(tokens):
        token, length = _compound(tokens[at : at + 5], forks) or (tokens[at], 1)
        joined.append(token)
        at += length
    return joined


def _compound(tokens: list[Token], forks: Forks) -> tuple[Token, int] | None:
    if len(tokens) < 3 or tokens[0].kind != "numeral" or tokens[1].kind != "unit":
        return None
    first, large, *rest = tokens
    dash = rest.pop(0) if rest[0].kind == "-" else None
    if not (first.node and rest and rest[0].kind == "numeral" and rest[0].node):
        return None
    small: Unit
    if len(rest) > 1 and rest[1].kind == "unit":
        small, length = rest[1].units[0], 4
    elif large.text == "'" and len(rest) == 1:
        small, length = unit("in"), 3
    else:
        return None
    if small.text not in _SMALLER.get(large.units[0].text, ()):
        return None
    if dash:
        # Drawings write 5'-3" and 5' - 3" for a sum. With words and blanks it may as well be a subtraction.
        if large.units[0].text != "ft" or rest[0].node.value >= 12:
            return None
        if large.text != "'" and (dash.spaced or rest[0].spaced) and not forks.either():
            return None
    node = Node("sum", (with_unit(first.node, large.units[0]), with_unit(rest[0].node, small)))
    return Token("numeral", first.text, first.spaced, node), length + bool(dash)
