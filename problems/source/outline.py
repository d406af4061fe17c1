"""Template format 1: its keys, read and checked as far as can be without drawing any values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from problems import limits
from problems.errors import TemplateError, suggestion
from problems.language.calls import DRAWS, FUNCTION_NAMES
from problems.language.syntax import KEYWORDS, Expression
from problems.pages.images import Locate
from problems.pages.prose import Prose
from problems.parts import QUESTIONS
from problems.parts.question import Question
from problems.source import tree
from problems.source.fields import Fields, as_expression, as_prose, as_text, as_unit, as_words
from solvers.units import Unit

_KEYS = ("format", "title", "topics", "given", "symbols", "let", "require", "statement", "figure", "parts", "solution")
_NAME = re.compile(r"[^\W\d_]\w{0,39}")


@dataclass(frozen=True)
class Definition:
    """One name under `given` or `let`."""

    expression: Expression
    line: int
    is_given: bool
    reason: Prose | None = None
    unit: Unit | None = None


@dataclass(frozen=True)
class Figure:
    model: Expression
    hide: Sequence[tree.Text] = ()
    labels: Sequence[tuple[str, tree.Text]] = ()
    symbols_only: bool = False


class Outline:
    def __init__(self, source: str, locate: Locate) -> None:
        top = Fields(tree.read(source), "A template")
        version = as_text(top["format"], "format")
        if version.value.strip() != "1":
            raise TemplateError(f"This Freebody reads format 1, not format {version.value[:20]}.", version.line)
        top.allow(_KEYS)
        self.title = " ".join(as_words(top["title"], "title").value.split())
        if len(self.title) > 200:
            raise TemplateError("A title may have at most 200 characters.", top.lines["title"])
        self.topics = tuple(as_words(node, "A topic").value.strip() for node in top.listed("topics"))
        self.lines: dict[str, int] = {}
        self.symbols = {name: as_unit(node, name) for name, node in self._names(top.mapping("symbols"))}
        if len(self.symbols) > limits.SYMBOLS:
            raise TemplateError(f"A template may have at most {limits.SYMBOLS} symbols.", top.lines["symbols"])
        self.definitions = {
            name: _definition(name, node, self.lines[name], key == "given")
            for key in ("given", "let")
            for name, node in self._names(top.mapping(key))
        }
        self.requirements = [as_expression(node, "A requirement") for node in top.listed("require")]
        self.statement = as_prose(top["statement"], "statement")
        self.solution = as_prose(top["solution"], "solution") if "solution" in top else None
        self.figure = _figure(top["figure"]) if "figure" in top else None
        self.questions = _questions(top)
        self._check_names()
        self.depends = self._dependencies()
        self._find_images(locate)

    @property
    def draws(self) -> bool:
        return any(d.expression.functions & DRAWS for d in self.definitions.values())

    def sources(self, expression: Expression) -> list[str]:
        """Every name that an expression needs, each after those that it needs in turn."""
        needed = expression.names.union(*(self.depends.get(name, ()) for name in expression.names))
        return [name for name in self.depends if name in needed]

    def prose(self) -> Iterator[Prose]:
        yield self.statement
        yield from (prose for prose in (self.solution, *(d.reason for d in self.definitions.values())) if prose)
        for question in self.questions:
            yield from question.prose()

    def expressions(self) -> Iterator[Expression]:
        yield from (definition.expression for definition in self.definitions.values())
        yield from self.requirements
        yield from (expression for prose in self.prose() for expression in prose.expressions)
        if self.figure:
            yield self.figure.model
        for question in self.questions:
            yield from question.expressions()

    def _find_images(self, locate: Locate) -> None:
        lines = sorted(image.line for prose in self.prose() for image in prose.images)
        if len(lines) > limits.IMAGES:
            raise TemplateError(f"A template may show at most {limits.IMAGES} images.", lines[limits.IMAGES])
        for prose in self.prose():
            prose.find_images(locate)

    def _names(self, fields: Fields) -> Iterator[tuple[str, tree.Node]]:
        for name, node in fields:
            line = fields.lines[name]
            if not _NAME.fullmatch(name) or name in KEYWORDS:
                raise TemplateError(
                    f"{name[:40]} cannot be a name. Use a letter, then letters, digits or _, "
                    f"and none of {', '.join(KEYWORDS)}.",
                    line,
                )
            if name in self.lines:
                raise TemplateError(
                    f"{name} is already defined, on line {self.lines[name]}.", max(line, self.lines[name])
                )
            if len(self.lines) >= limits.NAMES:
                raise TemplateError(f"A template may define at most {limits.NAMES} names.", line)
            self.lines[name] = line
            yield name, node

    def _check_names(self) -> None:
        given = {id(d.expression) for d in self.definitions.values() if d.is_given}
        for expression in self.expressions():
            where = expression.text.line_of
            for name in sorted(expression.names - self.lines.keys()):
                advice = suggestion(name, self.lines) or " Define it under given, symbols or let."
                raise TemplateError(f"{name[:40]} is not defined.{advice}", where(name))
            for name in sorted(expression.functions - FUNCTION_NAMES):
                advice = (
                    f" To multiply, write {name} * (...)."
                    if name in self.lines
                    else suggestion(name, sorted(FUNCTION_NAMES))
                )
                advice = " Write ln or log10." if name == "log" else advice
                raise TemplateError(f"There is no function {name[:40]}.{advice}", where(name))
            for name in sorted(expression.functions & DRAWS) if id(expression) not in given else ():
                raise TemplateError(f"{name} draws a value, so it belongs under given.", where(name))
        for name, text in self.figure.labels if self.figure else ():
            if name not in self.lines:
                raise TemplateError(f"{name[:40]} is not defined.{suggestion(name, self.lines)}", text.line)

    def _dependencies(self) -> Mapping[str, frozenset[str]]:
        """What each name needs, however indirectly, in an order in which they can be evaluated."""
        direct = {
            name: sorted(self.definitions[name].expression.names) if name in self.definitions else []
            for name in self.lines
        }
        try:
            ordered = list(TopologicalSorter(direct).static_order())
        except CycleError as error:
            circle = error.args[1][::-1]
            raise TemplateError(
                f"{circle[0]} is defined in terms of itself: {' needs '.join(circle)}.", self.lines[circle[0]]
            ) from None
        found: dict[str, frozenset[str]] = {}
        for name in ordered:
            found[name] = frozenset(direct[name]).union(*(found[other] for other in direct[name]))
        return found


def _definition(name: str, node: tree.Node, line: int, is_given: bool) -> Definition:
    if is_given or not isinstance(node, tree.Entries):
        return Definition(as_expression(node, name), line, is_given)
    fields = Fields(node, f"The step {name}", ("value", "reason", "unit"))
    reason = as_prose(fields["reason"], "reason") if "reason" in fields else None
    if reason and reason.expressions:
        raise TemplateError("A reason cannot hold {{ }}. The step shows its own values.", reason.text.line)
    if reason and reason.images:
        raise TemplateError("A reason cannot hold an image. Put it under solution.", reason.text.line)
    return Definition(as_expression(fields["value"], name), line, False, reason, fields.unit("unit"))


def _figure(node: tree.Node) -> Figure:
    if not isinstance(node, tree.Entries):
        return Figure(as_expression(node, "figure"))
    fields = Fields(node, "figure", ("model", "hide", "labels"))
    model, hide = as_expression(fields["model"], "model"), [as_text(item, "hide") for item in fields.listed("hide")]
    if isinstance(fields.nodes.get("labels"), tree.Text):
        return Figure(model, hide, symbols_only=fields.word("labels", ("symbols", "values"), "values") == "symbols")
    return Figure(model, hide, [(name, as_words(label, "A label")) for name, label in fields.mapping("labels")])


def _questions(top: Fields) -> list[Question]:
    parts = Fields(top["parts"], "parts")
    if not 0 < len(parts.nodes) <= limits.PARTS:
        raise TemplateError(f"A template needs from 1 to {limits.PARTS} parts.", top.lines["parts"])
    questions = []
    for name, node in parts:
        if not re.fullmatch(r"\w[\w-]{0,39}", name):
            raise TemplateError("A part's id is up to 40 letters, digits, _ and -.", parts.lines[name])
        fields = Fields(node, f"Part {name}")
        fields.line = parts.lines[name]
        questions.append(QUESTIONS[fields.word("type", QUESTIONS, "number")](name, fields))
    return questions
