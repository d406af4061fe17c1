"""Reads the answer to a formula part, at fixed points."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from problems.reading import angles, values
from problems.reading.contract import LARGEST, OUT_OF_RANGE, Asked, Points, Read, Unreadable
from problems.reading.forks import Forks, explore, sole, surviving
from problems.reading.framing import bare_answer, explained
from problems.reading.grammar import Parser
from problems.reading.measures import dimension_of, wrong_dimension
from problems.reading.names import WORD, Names, names_for
from problems.reading.printing import spelled, tex
from problems.reading.tokens import Scanner
from problems.reading.tree import Node, holds, units_of, walk, with_unit
from problems.reading.unit_phrases import scan_unit
from solvers.units import Unit

_UNIT_MAY_START = re.compile(r"(?<=[\d)\]>| *])(?=[^\W\d_]|[(\[])|(?<=[ *])(?=1/)|(?=[/°%])")
# The degrees that end `x sin 30°` are the sine's.
_BARE_ANGLE = re.compile(r"(?i:sin|cos|tan|sec|csc|cot)(?:\^\(?\d\)?)? ?[\d.,]+$")
_LONGEST_UNIT = 40


@dataclass(slots=True)
class _Reading:
    tree: Node
    result: values.Noisy


def read_formula(text: str, asked: Asked, points: Points) -> Read:
    names = names_for(tuple(asked.symbols))
    text = bare_answer(text)
    try:
        with np.errstate(all="ignore"):
            formula, unit = _without_unit(text, asked, names)
            readings = surviving(_parsed(formula, asked, names), partial(_computed, asked, points, unit))
            reading = sole(readings, lambda a, b: values.agree(a.result, b.result), lambda one: spelled(one.tree))
    except Unreadable as refusal:
        raise explained(text, refusal) from None
    return Read(*reading.result, partial(_typeset, reading.tree, unit))


def _parsed(text: str, asked: Asked, names: Names) -> list[Node]:
    """The readings that have the asked dimension."""
    text = names.joined(text)
    in_degrees = frozenset(name for name, unit in asked.symbols.items() if asked.unit and unit.text == "deg")

    def parse(check: Callable[[Node], object] | None, forks: Forks) -> Node:
        tree = Parser(Scanner(text, asked, forks, names).tokens(), forks, check).tree()
        # In plain numbers the coefficients carry units unseen, so a dimension can settle a doubt but not refuse.
        if check and (forks.forked or not asked.unit):
            _check_dimension(tree, asked)
        return angles.settle_angles(tree, asked, in_degrees)

    try:
        return explore(partial(parse, partial(dimension_of, symbols=asked.symbols, excerpt=True)), len(text))
    except Unreadable:
        if not asked.unit:
            raise
    return explore(partial(parse, None), len(text))


def _without_unit(text: str, asked: Asked, names: Names) -> tuple[str, Unit | None]:
    """The formula, and the unit of its result. Letters are taken for a unit only when they cannot be symbols."""
    if asked.unit is None:
        return text, None
    for start in _UNIT_MAY_START.finditer(text, max(0, len(text) - _LONGEST_UNIT)):
        formula, rest = text[: start.start()].rstrip(" *"), text[start.start() :]
        found = scan_unit(rest)
        if not formula or not found or found[1] < len(rest) or _may_be_symbols(rest, names):
            continue
        units = found[0]
        fitting = [unit for unit in units if unit.dimension == asked.dimension]
        if (units[0].angle and _BARE_ANGLE.search(formula)) or (len(rest) == 1 and not fitting):
            break
        if not fitting:
            raise wrong_dimension(units[0].pretty, units[0].dimension, asked)
        unit = sole(fitting, lambda a, b: a.factor == b.factor, lambda one: one.pretty)
        angles.check_unit(unit, asked)
        return formula, unit
    return text, asked.unit


def _may_be_symbols(text: str, names: Names) -> bool:
    words = WORD.findall(text)
    if not words or text.startswith("["):
        return False
    miscased = len(words) == 1 and words[0].lower() in map(str.lower, names.symbols)
    return miscased or bool(names.splits(words[0]))


def _check_dimension(tree: Node, asked: Asked) -> None:
    dimension = dimension_of(tree, asked.symbols)
    if dimension and dimension != asked.dimension:
        raise wrong_dimension(spelled(tree), dimension, asked)


def _computed(asked: Asked, points: Points, unit: Unit | None, tree: Node) -> _Reading:
    for typed in units_of(tree):
        angles.check_unit(typed, asked)
    symbols: dict[str, values.Noisy] = {}
    for name in {node.text for node in walk(tree) if node.kind == "symbol"}:
        size = asked.symbols[name].factor if unit else 1.0
        counted = points[name] / size
        symbols[name] = counted, 0.0 if size == 1 else 4 * values.ROUNDING * counted
    value, noise = values.evaluate(tree, symbols)
    if unit and not _is_angle(tree, unit):
        value, noise = values.multiply((value, noise), values.scale(unit.factor))
    defined = np.isfinite(value) & np.isfinite(noise)
    if not defined.any():
        if np.isinf(value).all() and holds(tree, "power"):
            raise Unreadable(OUT_OF_RANGE)
        raise Unreadable("This formula has no value. Look for a division by zero, or a root of a negative number.")
    if not symbols and abs(value) > LARGEST:
        raise Unreadable(OUT_OF_RANGE)
    full = np.zeros(max(map(len, points.values()), default=1))
    return _Reading(tree, (np.where(defined, value, np.nan) + full, np.where(defined, noise, 0.0) + full))


def _is_angle(tree: Node, unit: Unit) -> bool:
    """Whether the formula gives an angle with its unit, like atan(x), rather than a count of the part's unit."""
    return unit.angle and any(typed.angle for typed in units_of(tree))


def _typeset(tree: Node, unit: Unit | None) -> str:
    return tex(with_unit(tree, unit) if unit and unit.factors and not _is_angle(tree, unit) else tree)
