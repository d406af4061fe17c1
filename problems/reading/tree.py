"""One reading of an answer, as a tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from solvers.units import ONE, Unit

Kind = Literal["numeral", "pi", "symbol", "unit", "negative", "sum", "product", "quotient", "power", "macaulay", "call"]


@dataclass(slots=True)
class Node:
    """`text` is a numeral's plain spelling, or the name of a symbol or function. A unit is a factor like any other."""

    kind: Kind
    args: Sequence[Node] = ()
    text: str = ""
    value: float = 0.0
    unit: Unit = ONE


def whole_number(n: int) -> Node:
    return Node("numeral", text=str(n), value=n)


def product(factors: Sequence[Node]) -> Node:
    return factors[0] if len(factors) == 1 else Node("product", factors)


def with_unit(node: Node, unit: Unit) -> Node:
    return Node("product", (node, Node("unit", unit=unit)))


def walk(node: Node, into_calls: bool = True) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        if into_calls or node.kind != "call":
            waiting.extend(node.args)


def holds(node: Node, *kinds: Kind) -> bool:
    return any(part.kind in kinds for part in walk(node))


def units_of(node: Node) -> list[Unit]:
    """The units that reach the node's value, which those inside a sine or a logarithm do not."""
    if node.kind == "unit":
        return [node.unit]
    if node.kind == "call" and node.text not in ("sqrt", "cbrt", "abs", "min", "max"):
        return []
    return [unit for arg in (node.args[:1] if node.kind == "power" else node.args) for unit in units_of(arg)]
