"""Reads the answer to a formula part, at fixed points."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import partial

import numpy as np

from problems.reading import angles, values
from problems.reading.contract import LARGEST, OUT_OF_RANGE, Asked, Points, Read, Unreadable
from problems.reading.forks import explore, sole, surviving
from problems.reading.framing import bare_answer, explained
from problems.reading.grammar import Parser
from problems.reading.measures import dimension_of, wrong_dimension
from problems.reading.names import WORD, Names, names_for
from problems.reading.printing import spelled, tex
from problems.reading.tokens import Scanner
from problems.reading.tree import Node, holds, units_of, walk, with_unit
from problems.reading.unit_phrases import scan_unit
from solvers.units import Unit

_UNIT_MAY_START = re.compile(r"(?<=[\d)\]>| *])(?=[^\W\d_]|[(\[°%]|1/)|(?<= )(?=/)")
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
            trees, unit = _trees_and_unit(text, asked, names)
            trees = _fitting(trees, asked)
            readings = surviving(trees, partial(_computed, asked, points, unit))
            reading = sole(readings, lambda a, b: values.agree(a.result, b.result), lambda one: spelled(one.tree))
    except Unreadable as refusal:
        raise explained(text, refusal) from None
    return Read(*reading.result, partial(_typeset, reading.tree, unit))


def _parsed(text: str, asked: Asked, names: Names) -> list[Node]:
    text = names.joined(text)
    return explore(lambda forks: Parser(Scanner(text, asked, forks, names).tokens(), forks).tree())


def _trees_and_unit(text: str, asked: Asked, names: Names) -> tuple[list[Node], Unit | None]:
    """The readings, and the unit of their result. Letters are taken for a unit only when they cannot be symbols."""
    if asked.unit and (split := _split_unit(text, names)):
        formula, units = split
        fitting = [unit for unit in units if unit.dimension == asked.dimension]
        if not fitting:
            raise wrong_dimension(units[0].pretty, units[0].dimension, asked.dimension)
        unit = sole(fitting, lambda a, b: a.factor == b.factor, lambda one: one.pretty)
        angles.check_unit(unit, asked)
        return _parsed(formula, asked, names), unit
    return _parsed(text, asked, names), asked.unit


def _split_unit(text: str, names: Names) -> tuple[str, tuple[Unit, ...]] | None:
    symbols = {name.lower() for name in names.symbols}
    for start in _UNIT_MAY_START.finditer(text, max(0, len(text) - _LONGEST_UNIT)):
        formula, rest = text[: start.start()].rstrip(" *"), text[start.start() :]
        found = scan_unit(rest)
        if not formula or not found or found[1] < len(rest):
            continue
        words = WORD.findall(rest)
        # A lone letter is more likely a symbol in the wrong case, and 30° at the end may be a sine's.
        if words and (names.splits(words[0]) or words[0].lower() in symbols) and not rest.startswith("["):
            if len(words) == 1 or all(names.splits(word) for word in words):
                continue
            if names.splits(words[0]):
                continue
        if found[0][0].angle and re.search(r"(?i:sin|cos|tan|sec|csc|cot) ?[\d.,]+$", formula):
            return None
        return formula, found[0]
    return None


def _fitting(trees: list[Node], asked: Asked) -> list[Node]:
    in_degrees = frozenset(name for name, unit in asked.symbols.items() if asked.unit and unit.text == "deg")
    trees = surviving(trees, lambda tree: angles.settle_angles(tree, asked, in_degrees))
    if asked.unit and len(trees) == 1:
        return trees
    try:
        return surviving(trees, partial(_checked, asked))
    except Unreadable:
        # In plain numbers the coefficients carry units unseen, so a wrong dimension proves nothing.
        if asked.unit:
            return trees
        raise


def _checked(asked: Asked, tree: Node) -> Node:
    dimension = dimension_of(tree, asked.symbols)
    if dimension and dimension != asked.dimension:
        raise wrong_dimension(spelled(tree), dimension, asked.dimension)
    return tree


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
