"""Finds a tree's dimension, and refuses one that mixes dimensions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from problems.reading import functions
from problems.reading.contract import Asked, Unreadable
from problems.reading.printing import spelled
from problems.reading.tree import Node, holds
from problems.reading.values import evaluate
from solvers.dimensions import NUMBER, Dimension
from solvers.units import Unit

_MAX_POWER = 1000


def dimension_of(tree: Node, symbols: Mapping[str, Unit], excerpt: bool = False) -> Dimension | None:
    """None for a bare zero, which fits any dimension. An excerpt is judged only on what the rest cannot put right."""
    dimensioned_logarithms: list[tuple[Node, Dimension]] = []

    def measure(node: Node) -> Dimension | None:
        kind = node.kind
        if kind == "numeral":
            return NUMBER if node.value else None
        if kind == "pi":
            return NUMBER
        if kind in ("unit", "symbol"):
            return (node.unit if kind == "unit" else symbols[node.text]).dimension
        found = [measure(arg) for arg in node.args]
        if kind in ("sum", "negative") or node.text in ("abs", "min", "max"):
            return _common(node.args, found)
        first = found[0] or NUMBER
        if kind == "product":
            for other in found[1:]:
                if other is not NUMBER and other is not None:
                    first = other if first is NUMBER else first * other
            return first
        if kind == "quotient":
            return first / (found[1] or NUMBER)
        if kind != "call":
            _require_plain(node.args[1], found[1], "A power")
            return _raised(first, node.args[1])
        if node.text in functions.ROOTS:
            return first ** Fraction(1, functions.ROOTS[node.text])
        if node.text == "ln" and first != NUMBER:
            dimensioned_logarithms.append((node.args[0], first))
        else:
            _require_plain(node.args[0], first, f"The argument of {node.text}")
        return NUMBER

    dimension = measure(tree)
    # ln(b) - ln(a) is sound, though each logarithm alone is not.
    if len(dimensioned_logarithms) == 1 and not excerpt:
        _require_plain(*dimensioned_logarithms[0], "The argument of ln")
    return dimension


def wrong_dimension(what: str, found: Dimension, asked: Asked) -> Unreadable:
    return Unreadable(f"{what} is {found}; this part asks for {'an angle' if asked.angle else asked.dimension}.")


def _common(terms: Sequence[Node], found: list[Dimension | None]) -> Dimension | None:
    known = [(term, dimension) for term, dimension in zip(terms, found, strict=True) if dimension]
    for term, dimension in known[1:]:
        if dimension != known[0][1]:
            other = term.args[0] if term.kind == "negative" else term
            raise Unreadable(
                f"{spelled(known[0][0])} is {known[0][1]} but {spelled(other)} is {dimension}, "
                "so they cannot be combined. Check the units of each term."
            )
    return known[0][1] if known else None


def _require_plain(node: Node, dimension: Dimension | None, role: str) -> None:
    if dimension and dimension != NUMBER:
        raise Unreadable(f"{role} must be a plain number, but {spelled(node)} is {dimension}.")


def _raised(base: Dimension, exponent: Node) -> Dimension:
    if base == NUMBER:
        return NUMBER
    if not holds(exponent, "symbol"):
        power = exponent.value if exponent.kind == "numeral" else float(evaluate(exponent, {})[0])
        if abs(power) <= _MAX_POWER:
            if power == int(power):
                return base ** int(power)
            if abs((fraction := Fraction(power).limit_denominator(100)) - power) < 1e-3:
                return base**fraction
    raise Unreadable(f"The power of {base} must be a simple number such as 2 or 1/2, not {spelled(exponent)}.")
