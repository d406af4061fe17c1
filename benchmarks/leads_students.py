"""Honest students who are hard to tell from copiers, and copiers, for the simulation of leads."""

from __future__ import annotations

import random
from dataclasses import dataclass

import problems
from grader.leads.chance.tries import Answer
from problems import likeness
from solvers import units

Answers = dict[str, str]

PATIENCE = 20  # where attempts have no limit
FACTORS = (2, 0.5, 4, 0.25, 1.5, 2 / 3, 1.25, 0.8, 1.2, 9.81, 3.1416, 1000, -1)
OTHER_UNITS = ("N", "kip", "in", "m", "ksi", "kPa", "kip*ft", "N*m", "in^2", "in^3", "in^4", "kip/ft", "rad")


class Sheet:
    """One student's copy of a problem. Like the page, it sends every filled box each time."""

    def __init__(self, variant: problems.Variant, misread: Answers | None, attempts: int | None) -> None:
        self.variant, self.misread, self.attempts = variant, misread, attempts or PATIENCE
        self.key = {name: part.answer for name, part in variant.parts.items() if part.type != "choice"}
        self.used = dict.fromkeys(self.key, 0)
        self.boxes: Answers = {}
        self.solved: Answers = {}
        self.wrong: list[Answer] = []
        self.sent = 0

    @property
    def open(self) -> list[str]:
        return [name for name, used in self.used.items() if name not in self.solved and used < self.attempts]

    def send(self, answers: Answers) -> None:
        self.sent += 1
        live = {name: text for name in self.open if (text := answers.get(name, self.boxes.get(name)))}
        for name, mark in self.variant.grade(live, earlier=self.boxes).items():
            self.used[name] += live[name] != self.boxes.get(name)
            if mark.verdict == "correct":
                self.solved[name] = live[name]
            elif (size := likeness.size(mark)) is not None:
                self.wrong.append(Answer(self.sent, name, size, mark.verdict == "carried" or bool(mark.mistake)))
        self.boxes |= live

    def written(self, answers: Answers, figures: int, factors: dict[str, float] | None = None) -> Answers:
        found = {}
        for name in self.key.keys() & answers.keys():
            factor = (factors or {}).get(name, 1)
            if self.variant.parts[name].type == "number":
                number, _, unit = answers[name].partition(" ")
                found[name] = f"{float(f'{float(number) * factor:.{figures}g}'):.12g} {unit}".strip()
            else:
                found[name] = answers[name] if factor == 1 else f"{factor:.{figures}g}*({answers[name]})"
        return found


def work_honestly(sheet: Sheet, skill: float, rng: random.Random, most: int = PATIENCE) -> None:
    one_at_a_time, figures = rng.random() < 0.25, rng.choice((3, 3, 4, 6))
    misreads = sheet.misread and rng.random() < 0.5
    for turn in range(most):
        if not sheet.open:
            return
        if misreads and (turn == 0 or rng.random() < 0.3):
            answers = sheet.written(sheet.misread or {}, figures)
        elif rng.random() < skill:
            # Rounding on the way leaves most answers a little off, and a few too far.
            drift = {name: rng.gauss(1, 0.003) for name, text in sheet.key.items() if rng.random() < 0.5}
            answers = sheet.written(sheet.key, figures, drift)
        else:
            answers = _gone_wrong(sheet, figures, rng)
        for names in [[name] for name in sheet.open] if one_at_a_time else [sheet.open]:
            sheet.send({name: answers[name] for name in names if name in answers})


def work_carelessly(sheet: Sheet, skill: float, rng: random.Random) -> None:
    """Before working as the others do, some fish for the answer, and some round every step to two figures."""
    way, answers = rng.random(), sheet.misread or sheet.key
    if way < 0.15:
        for _ in range(sheet.attempts - 1):
            sheet.send(sheet.written(answers, 3, {name: rng.lognormvariate(0, 0.1) for name in sheet.key}))
    elif way < 0.3:
        sheet.send(sheet.written(answers, 2, {name: rng.gauss(1, 0.03) for name in sheet.key}))
    work_honestly(sheet, skill, rng)


def _gone_wrong(sheet: Sheet, figures: int, rng: random.Random) -> Answers:
    key, parts = sheet.key, sheet.variant.parts
    factor = rng.choice(FACTORS) if rng.random() < 0.5 else rng.lognormvariate(0, 0.3)
    mistakes = sorted({mistake for name in key for mistake in parts[name]._data["mistakes"]})
    way = rng.choice(("mistake", "mistake", "two mistakes", "scale", "follow", "follow", "slips", "guess", "borrow"))
    if "mistake" in way and mistakes:
        mistake = rng.choice(mistakes)
        answers = {name: parts[name]._data["mistakes"].get(mistake, key[name]) for name in key}
        return sheet.written(answers, figures, dict.fromkeys(key, factor if way == "two mistakes" else 1))
    if way == "follow":
        return sheet.written(key, figures, _followed(sheet, rng.choice(sheet.open), factor))
    if way == "slips":
        return sheet.written(key, figures, {name: rng.lognormvariate(0, 0.3) for name in key if rng.random() < 0.7})
    if way == "guess":
        return sheet.written(key, rng.choice((1, 2)), {name: rng.lognormvariate(0, 0.4) for name in key})
    if way == "borrow":  # the answers go in each other's boxes
        alike = [name for name in key if key[name].split()[1:] == key[sheet.open[0]].split()[1:]]
        if len(alike) > 1 and all(parts[name].type == "number" for name in alike):
            return sheet.written(key | {a: key[b] for a, b in zip(alike, alike[1:] + alike[:1], strict=True)}, figures)
    return sheet.written(key, figures, dict.fromkeys(key, factor))


def _followed(sheet: Sheet, slipped: str, factor: float) -> dict[str, float]:
    """By how much each number changes when one part's slip is carried through the variant's own graph."""
    parts, factors = sheet.variant.parts, {slipped: factor}
    replaced = {node: sign * factor * parts[slipped]._reference() for node, sign in parts[slipped]._sites}
    for name in list(sheet.key)[list(sheet.key).index(slipped) + 1 :]:
        part = parts[name]
        if part.type == parts[slipped].type == "number" and part._node is not None and part._reference():
            outcome = next(iter(sheet.variant._graph.outcomes(part._node, replaced)), None)
            if isinstance(outcome, float) and abs(outcome) < 1e60:
                factors[name] = outcome / part._reference()
    return factors


@dataclass(frozen=True)
class Copier:
    figures: int | None  # None takes what the marking accepted from the classmate, with its rounding errors
    changes_unit: bool
    one_at_a_time: bool

    @classmethod
    def drawn(cls, figures: int | None, rng: random.Random) -> Copier:
        return cls(figures, rng.random() < 0.25, rng.random() < 0.3)

    def copy(self, sheet: Sheet, source: Sheet, skill: float, rng: random.Random) -> None:
        """Some have failed by themselves first, and most do once the copy has failed."""
        work_honestly(sheet, 0, rng, most=rng.choice((0, 0, 0, 1, 2)))
        answers = source.key if self.figures else source.solved
        if self.changes_unit:
            answers = {n: _converted(a) if source.variant.parts[n].type == "number" else a for n, a in answers.items()}
        answers = sheet.written(answers, self.figures or 6)
        for names in [[name] for name in sheet.open] if self.one_at_a_time else [sheet.open]:
            sheet.send({name: answers[name] for name in names if name in answers})
        if rng.random() < 0.7:
            work_honestly(sheet, skill, rng)


def _converted(text: str) -> str:
    number, _, name = text.partition(" ")
    if name and (name == "deg" or units.unit(name).dimension != units.ONE.dimension):
        old = units.unit(name)
        for new in map(units.unit, OTHER_UNITS):
            if new.dimension == old.dimension and new.text != name:
                return f"{float(number) * old.factor / new.factor!r} {new.text}"
    return text
