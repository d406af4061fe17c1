"""Keeps degrees and radians apart, which dimensions alone cannot do."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from problems.reading import functions
from problems.reading.contract import Asked, Unreadable
from problems.reading.forks import ambiguous
from problems.reading.printing import spelled
from problems.reading.tree import Node, holds, units_of, walk, with_unit
from problems.reading.values import evaluate
from solvers.dimensions import ANGULAR_SPEED, NUMBER
from solvers.units import Unit, unit


def check_unit(typed: Unit, asked: Asked) -> None:
    """Refuse an angle where none is asked, and a strain where degrees are."""
    turning = "deg" in typed.names or ("rev" in typed.names and asked.dimension == NUMBER)
    if turning and not (asked.angle or asked.dimension == ANGULAR_SPEED or (asked.unit and asked.unit.angle)):
        raise Unreadable(f"{typed.pretty} measures an angle; this part asks for {asked.dimension}.")
    if asked.unit and "deg" in asked.unit.names and typed.names & {"percent", "microstrain"}:
        raise Unreadable(f"{typed.pretty} is not a unit of angle. Use degrees or radians.")


def counting_turns(typed: Unit, asked: Asked) -> tuple[Unit, ...]:
    """Nameplates write rpm as 1/min, and 1/s may be hertz."""
    if asked.unit and asked.unit.angle and asked.dimension == ANGULAR_SPEED:
        if typed.text == "1/min":
            return (unit("rpm"),)
        if typed.text == "1/s" and asked.unit.pi:
            return unit("rad/s"), unit("Hz")
    return (typed,)


def settle_angles(tree: Node, asked: Asked, degree_symbols: frozenset[str] = frozenset()) -> Node:
    """The tree with the unit of each angle spelled out. `degree_symbols` are those whose values count degrees."""
    if not holds(tree, "call", "sum"):
        return tree
    if (asked.unit and asked.unit.angle) or any(typed.angle for typed in units_of(tree)):
        tree = _marked(tree, lambda node: node.kind == "call" and node.text in functions.INVERSE, unit("rad"))
    for node in list(walk(tree)):
        if node.kind == "call" and node.text in functions.TRIGONOMETRIC:
            if degree_symbols:
                node.args = [_marked(node.args[0], lambda part: part.text in degree_symbols, unit("deg"))]
            _check_argument(node)
    for node in walk(tree):
        if node.kind == "sum":
            _check_terms(node)
    return tree


def _marked(node: Node, is_angle: Callable[[Node], bool], angle: Unit) -> Node:
    """Give the angles their unit, except where the student converts them, as in `atan(2)*180/pi`."""
    if is_angle(node):
        return with_unit(node, angle)
    if node.kind == "call" and node.text != "abs":
        return node
    if node.kind in ("product", "quotient"):
        parts = list(walk(node, into_calls=False))
        if any(part.kind == "pi" or (part.kind == "numeral" and _converts(part.value)) for part in parts):
            return node
        typed = [arg.unit for arg in node.args if arg.kind == "unit" and arg.unit.angle]
        if typed and any(map(is_angle, parts)):
            if typed[0] == angle:
                return node
            raise Unreadable(f"{spelled(node)} gives an angle a second unit. Leave out the {typed[0].pretty}.")
    return replace(node, args=[_marked(arg, is_angle, angle) for arg in node.args])


def _converts(factor: float) -> bool:
    """Whether a coefficient is 180 or 3.14, or has 57.3 or its reciprocal in it, as 28.65 and 0.0349 have."""
    if factor == 180 or abs(factor - math.pi) < 0.002:
        return True
    multiples = (12 * math.radians(factor), 12 * math.degrees(factor))
    return any(0.9 < n < 50 and abs(n - round(n)) < 0.003 * n for n in multiples) and not float(factor).is_integer()


def _check_argument(call: Node) -> None:
    """Nobody means more than a whole turn in radians by sin(30), yet that is what it says."""
    argument = call.args[0]
    for term in argument.args if argument.kind == "sum" else (argument,):
        if not holds(term, "symbol", "unit", "pi", "call") and abs(evaluate(term, {})[0]) > 2 * math.pi:
            size = spelled(term) if term.kind in ("numeral", "negative") else f"({spelled(term)})"
            if term is argument:
                ambiguous(f"{call.text}({size}°)", f"{call.text}({size} rad)")
            raise Unreadable(f"Say whether {size} is in degrees or radians: write {size}° or {size} rad.")


def _check_terms(total: Node) -> None:
    if not any(typed.angle and typed.dimension == NUMBER for typed in units_of(total)):
        return
    for term in total.args:
        radians = holds(term, "pi") and not holds(term, "call")
        if not (units_of(term) or radians or holds(term, "symbol") or term.text == "0"):
            raise Unreadable(f"Say whether {spelled(term)} is in degrees or radians: give each angle its unit.")
