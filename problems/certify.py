"""Runs a template over many seeds, and reports what its author should know before students see it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from problems.errors import TemplateError
from problems.generation.draw import Draw, Shunned, best_draw, commonest
from problems.generation.snapshot import snapshot
from problems.oversights import oversights
from problems.parts.number import NumberAnswer
from problems.parts.question import Flaw, Question
from problems.source.outline import Outline
from problems.template import Template, load
from problems.variant import Variant
from solvers.core.quantity import ZERO
from solvers.notation import number_text

_RARELY_VALID = 0.1
_OFTEN = 0.1
_SHUNNED = 10  # refusals of a layout, with none accepted, before that is taken for more than chance
_FEW_SETS, _FEW_VALUES = 20, 4
_TROUBLES = {
    "zero": ("the answer is zero or nearly so, where a relative tolerance is unfair", "give an absolute tolerance"),
    "rounding": ("a student who rounds each step to three figures would be marked wrong", "widen the tolerance"),
    "modulo": ("an equivalent answer, rounded to three figures, would be marked wrong", "give an absolute tolerance"),
    "tie": ("two peaks nearly tie, so a student may rightly pick the other", "use sign: either"),
    "hidden": ("the mistake {} lands inside the tolerance, so it would be marked right", "tighten the tolerance"),
}


@dataclass(frozen=True)
class Finding:
    line: int
    message: str
    is_error: bool = False


@dataclass
class Report:
    """`ranges` describes each part's answers over the seeds."""

    findings: list[Finding] = field(default_factory=list)
    ranges: dict[str, str] = field(default_factory=dict)


def certify(template: Path | Template, seeds: int, tick: Callable[[], object] = lambda: None) -> Report:
    """`tick` is called after each seed. A template that draws nothing needs only one."""
    seed = 0
    try:
        outline = (load(template) if isinstance(template, Path) else template)._outline
        tally = _Tally(outline)
        for seed in range(seeds if outline.draws else 1):
            tally.add(best_draw(outline, seed, {}))
            tick()
    except TemplateError as error:
        return Report([Finding(error.line, (f"With seed {seed}: " if seed else "") + error.message, is_error=True)])
    return Report(sorted(tally.warnings(), key=lambda finding: finding.line), tally.ranges())


class _Tally:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.seeds, self.valid = outline, 0, 0
        self.refusals: Counter[tuple[int, str]] = Counter()
        self.shunned: Counter[Shunned] = Counter()
        self.layouts: set[tuple[str, str]] = set()
        self.flaws: Counter[Flaw] = Counter()
        self.oversights: set[tuple[int, str]] = set()
        self.keys: dict[str, list[str]] = {question.id: [] for question in outline.questions}
        self.numbers: dict[str, list[NumberAnswer]] = {}

    def add(self, draw: Draw) -> None:
        made = snapshot(draw)
        variant = Variant(made.data)
        self.seeds, self.valid = self.seeds + 1, self.valid + draw.valid
        self.refusals += draw.refusals
        self.shunned += draw.shunned
        self.layouts.update(draw.scope.layout.items())
        self.flaws.update(draw.flaws)
        self.oversights.update(oversights(draw, made.shown))
        for answer in draw.answers:
            id = answer.question.id
            self.keys[id].append(key := variant.parts[id].answer)
            if (mark := variant.grade({id: key})[id]).verdict != "correct":
                raise TemplateError(
                    f"The answer {key} is not marked right when typed. {mark.message}", answer.question.answer_line
                )
            if isinstance(answer, NumberAnswer):
                self.numbers.setdefault(id, []).append(answer)

    def warnings(self) -> Iterator[Finding]:
        outline = self.outline
        if (share := self.valid / (self.valid + self.refusals.total())) < _RARELY_VALID:
            line, message = commonest(self.refusals)
            yield Finding(line, f"Only {share:.1%} of draws are valid. Narrow the ranges. Most often: {message}")
        yield from self._never_drawn()
        yield from (Finding(line, message) for line, message in sorted(self.oversights))
        for id, answers in self.numbers.items():
            if 2 * sum(bool(a.result.at()) and a.accepts(ZERO) for a in answers) > len(answers):
                message = f"Part {id}: the tolerance is so wide that 0 is marked right. For a relative one, write %."
                yield Finding(answers[0].question.lines.get("tolerance", answers[0].question.line), message)
        for prose in outline.prose():
            if stray := re.search(r"\\[A-Za-z]{2,}|\\[(\[]", prose.words) or re.search(r"\\\(", prose.text.value):
                yield Finding(
                    prose.text.line_of(stray[0]), f"{stray[0]} would show as raw TeX. Put maths between $ signs."
                )
        for question in outline.questions:
            yield from self._flaws(question)
        yield from self._variety()

    def _never_drawn(self) -> Iterator[Finding]:
        refusals: dict[tuple[str, str], Counter[tuple[int, str]]] = {}
        for (name, text, line, message), count in self.shunned.items():
            if (name, text) not in self.layouts:
                refusals.setdefault((name, text), Counter())[line, message] = count
        for (name, text), counts in refusals.items():
            if counts.total() >= _SHUNNED:
                line, message = commonest(counts)
                yield Finding(line, f"No student gets {text} for {name}. Take it out, or allow for it here: {message}")

    def _flaws(self, question: Question) -> Iterator[Finding]:
        counts: Counter[tuple[str, str]] = Counter()
        for flaw, count in self.flaws.items():
            # An exact tie is marked fairly, and a mistake that changes nothing is none.
            if flaw.part == question.id and (not flaw.exact or flaw.kind == "zero"):
                counts[flaw.kind, flaw.mistake] += count
        for (kind, mistake), count in sorted(counts.items()):
            if count >= _OFTEN * self.seeds or kind != "hidden":
                line = question.mistakes[mistake].answer.line if mistake in question.mistakes else question.answer_line
                when = f"in {count} of {self.seeds} seeds " if self.seeds > 1 else ""
                trouble, cure = _TROUBLES[kind]
                yield Finding(
                    line, f"Part {question.id}: {when}{trouble.format(mistake)}. Change the ranges, or {cure}."
                )

    def _variety(self) -> Iterator[Finding]:
        first = next((q for q in self.outline.questions if q.id in self.numbers), None)
        if first is None:
            return
        sets = len(set(zip(*self.keys.values(), strict=True)))
        if not self.outline.draws:
            yield Finding(
                first.answer_line, "Every student gets the same answers. Draw some givens with random or pick."
            )
        elif sets < min(_FEW_SETS, self.seeds / 2):
            yield Finding(
                first.answer_line, f"Only {sets} distinct sets of answers in {self.seeds} seeds. Widen the ranges."
            )
        else:
            for answers in self.numbers.values():
                if (count := _distinct(answers)) < min(_FEW_VALUES, self.seeds / 4) and answers[0].result.at():
                    question = answers[0].question
                    message = (
                        f"Part {question.id}: only {count} distinct answers in {self.seeds} seeds. Widen the ranges."
                    )
                    yield Finding(question.answer_line, message)

    def ranges(self) -> dict[str, str]:
        found = {}
        for id, keys in self.keys.items():
            if answers := self.numbers.get(id):
                unit = answers[0].unit
                values = [answer.result.at() / unit.factor for answer in answers]
                span = " to ".join(dict.fromkeys(number_text(value, 4) for value in (min(values), max(values))))
                found[id] = f"{span} {unit.pretty}".strip() + f", {_distinct(answers)} distinct"
            else:
                common = [(key.replace("\n", "; "), n) for key, n in Counter(keys).most_common()]
                listed = [f"{key} ({n / len(keys):.0%})" if len(common) > 1 else key for key, n in common[:3]]
                found[id] = ", ".join(listed) + (f" and {len(common) - 3} more" if len(common) > 3 else "")
        return found


def _distinct(answers: Sequence[NumberAnswer]) -> int:
    """How many answers marking can tell apart."""
    kept: list[NumberAnswer] = []
    for answer in sorted(answers, key=lambda a: a.result.at()):
        if not kept or not kept[-1].accepts(answer.result):
            kept.append(answer)
    return len(kept)
