"""Reads typed values out of the YAML tree, naming the line and the cure where one is wrong."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator

from problems.errors import TemplateError, suggestion
from problems.language.syntax import Expression, parse
from problems.pages.prose import Prose
from problems.source.tree import Entries, Items, Node, Text
from solvers import units
from solvers.errors import UsageError
from solvers.units import Unit


def as_text(node: Node, what: str) -> Text:
    if isinstance(node, Entries):
        raise TemplateError(
            f"{what} must be text, but YAML reads a colon and a space, or braces, as a key and a value. "
            "Put the text in single quotes, or in a block after |.",
            node.line,
        )
    if isinstance(node, Items):
        raise TemplateError(
            f"{what} must be text, not a list. If it starts with [, put it in single quotes.", node.line
        )
    if not node.value.strip():
        raise TemplateError(f"{what} is empty. If it starts with #, put it in single quotes.", node.line)
    return node


def as_words(node: Node, what: str) -> Text:
    """Text for people, in which a # is more likely a number sign than a comment."""
    text = as_text(node, what)
    if re.match(r" #| +#\s?\d| +#\S", text.rest_of_line):
        raise TemplateError(
            f"YAML would drop all of {what} from the # on. Put the text in single quotes. "
            "For a comment, leave two spaces before the # and one after.",
            text.line + text.raw.count("\n"),
        )
    if text.raw[:1] not in "|>'\"" and (dash := re.search(r"\n *- ", text.raw)):
        raise TemplateError(
            "YAML would join this line to the one above. For a new item, line the dashes up. "
            "For text of several lines, start the value with a |.",
            text.line + text.raw.count("\n", 0, dash.end()),
        )
    return text


def as_prose(node: Node, what: str) -> Prose:
    return Prose(as_words(node, what))


def as_expression(node: Node, what: str) -> Expression:
    return parse(_flattened(node, what))


def _flattened(node: Node, what: str) -> Text:
    """A YAML list of expressions is the same as a list in an expression."""
    if isinstance(node, Items):
        return Text("[" + ", ".join(_flattened(item, what).value for item in node.values) + "]", node.line)
    return as_text(node, what)


def as_unit(node: Node, what: str) -> Unit:
    if isinstance(node, Items) and len(node.values) == 1:
        node = node.values[0]
    try:
        return units.unit(as_text(node, what).value)
    except UsageError as error:
        raise TemplateError(str(error), node.line) from None


class Fields:
    """One mapping of a template. `allowed` lists its keys; without it, the author chooses them."""

    def __init__(self, node: Node | None, what: str, allowed: Collection[str] | None = None) -> None:
        if node is None or (isinstance(node, Text) and not node.value):
            node = Entries(node.line if node else 1)
        if not isinstance(node, Entries):
            raise TemplateError(
                f"{what} must be a set of lines of the form key: value, with a space after the colon.", node.line
            )
        self.what, self.line, self.nodes, self.lines = what, node.line, node.values, node.lines
        if allowed is not None:
            self.allow(allowed)

    def allow(self, keys: Collection[str]) -> None:
        for key in self.nodes:
            if key not in keys:
                raise TemplateError(
                    f"{self.what} has no key {key[:40]}.{suggestion(key, keys, 'Its keys are')}", self.lines[key]
                )

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def __iter__(self) -> Iterator[tuple[str, Node]]:
        return iter(self.nodes.items())

    def __getitem__(self, key: str) -> Node:
        if key not in self.nodes:
            raise TemplateError(f"{self.what} needs the key {key}.", self.line)
        return self.nodes[key]

    def mapping(self, key: str, allowed: Collection[str] | None = None) -> Fields:
        return Fields(self.nodes.get(key), key, allowed)

    def listed(self, key: str) -> list[Node]:
        """One value alone needs no dash."""
        node = self.nodes.get(key)
        if node is None or (isinstance(node, Text) and not node.value):
            return []
        return node.values if isinstance(node, Items) else [node]

    def expression(self, key: str) -> Expression | None:
        return as_expression(self[key], key) if key in self else None

    def unit(self, key: str) -> Unit | None:
        return as_unit(self[key], key) if key in self else None

    def word(self, key: str, choices: Collection[str], default: str) -> str:
        if key not in self:
            return default
        text = as_text(self[key], key)
        if (word := text.value.strip().lower()) not in choices:
            raise TemplateError(f"{key} cannot be {word[:40]}.{suggestion(word, choices, 'It is one of')}", text.line)
        return word

    def flag(self, key: str) -> bool:
        return self.word(key, ("true", "false", "yes", "no"), "false") in ("true", "yes")

    def number(self, key: str, least: float, most: float, whole: bool = False) -> float | None:
        if key not in self:
            return None
        text = as_text(self[key], key)
        value = (
            float(text.value) if re.fullmatch(r"\d+" if whole else r"\d+\.?\d*|\.\d+", text.value.strip()) else math.nan
        )
        if not least <= value <= most:
            raise TemplateError(f"{key} must be a {'whole ' * whole}number from {least} to {most}.", text.line)
        return value
