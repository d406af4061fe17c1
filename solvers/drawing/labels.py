"""What a figure may say about each quantity."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from solvers.core.graph import walk, within
from solvers.core.quantity import Literal, Quantity
from solvers.writing.display import Display
from solvers.writing.lettering import plain


@dataclass
class Labels:
    """Whatever depends on a `secret` is labelled by its symbol. `renamed` gives a quantity the author's own label.

    `hidden` names layers to leave out. `shown` collects the givens whose values a reader can get from the figure.
    """

    display: Display = field(default_factory=Display)
    secret: Collection[Quantity] = ()
    renamed: Mapping[Quantity, str] = field(default_factory=dict)
    hidden: Collection[str] = ()
    symbols_only: bool = False
    shown: set[Quantity] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._secrets = {self.display.identity(q) for q in (*self.secret, *self.renamed)}

    def withholds(self, q: Quantity) -> bool:
        if self.symbols_only and any(node.name for node in within(q)):
            return True
        return bool(self._secrets) and any(self.display.identity(node) in self._secrets for node in walk([q]))

    def of(self, q: Quantity) -> list[str]:
        """Ways to label it, as TeX, fullest first."""
        if q in self.renamed:
            return [self.renamed[q]]
        if self.withholds(q):
            return [self.display.formula(q, inline=True)]
        value = self.display.value(q, inline=True)
        self.shown.update(node for node in walk([q]) if isinstance(node, Literal) and node.name)
        if q.symbolic:
            return [value]
        size = q.args[0] if q.op == "neg" else q
        return [f"{self.display.formula(q, inline=True)} = {value}", value] if size.name else [value]

    def spoken(self, q: Quantity) -> str:
        return plain(self.of(q)[0])
