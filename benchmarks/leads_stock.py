"""A class's variants of one bank problem, dealt by the service's own rules, for the simulation of leads."""

from __future__ import annotations

import itertools
import json
import random
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import problems
from problems import likeness

# As in grader.homework, which cannot be imported without a database.
MAX_TWINS, MAX_REPEATS = 20, 60
MISREADABLE = 0.3  # the share of variants for which a misreading is solved too


@dataclass
class Stock:
    variants: list[problems.Variant]  # one for each student
    misread: dict[int, dict[str, str]]  # for some of them, the right answers to values that were read wrongly


def stock(name: str, size: int, cache: Path | None = None) -> Stock:
    path = cache and cache / f"{name.replace('/', '.')}.{size}.json"
    if path and path.exists():
        data, misread = json.loads(path.read_text())
    else:
        template, rng = problems.bank()[name], random.Random(name)
        drawn = _drawn(template, size, rng)
        misread = [(i, _misread(template, one, drawn, rng)) for i, one in enumerate(drawn[: int(MISREADABLE * size)])]
        data = [one.to_json() | {"statement_html": "", "figure_svg": None, "solution_html": ""} for one in drawn]
        if path:
            path.write_text(json.dumps([data, misread]))
    variants = itertools.cycle([problems.Variant.from_json(one) for one in data])
    return Stock(list(itertools.islice(variants, size)), {i: answers for i, answers in misread if answers})


def careless(name: str, plain: Stock, cache: Path | None = None) -> Stock:
    """The same variants, with worse misreadings."""
    path = cache and cache / f"{name.replace('/', '.')}.{len(plain.variants)}.careless.json"
    if path and path.exists():
        misread = json.loads(path.read_text())
    else:
        template, rng = problems.bank()[name], random.Random(f"careless {name}")
        misread = [(i, _garbled(template, plain.variants[i], plain.variants, rng)) for i in plain.misread]
        if path:
            path.write_text(json.dumps(misread))
    return Stock(plain.variants, {i: answers for i, answers in misread if answers})


def _drawn(template: problems.Template, size: int, rng: random.Random) -> list[problems.Variant]:
    """Twins are held back until the template seems to have no better, and a repeat is never kept."""
    known: dict[str, list[object]] = {}
    apart, twins, twins_in_a_row, repeats = [], [], 0, 0
    while len(apart) + (len(twins) if twins_in_a_row >= MAX_TWINS else 0) < size and repeats < MAX_REPEATS:
        variant = template.variant(rng.getrandbits(48))
        if not template.varies:
            return [variant]
        if (fingerprint := likeness.fingerprint(variant)) in known:
            repeats += 1
            continue
        repeats, signature, is_twin = 0, likeness.signature(variant), False
        if twins_in_a_row < MAX_TWINS:
            is_twin = any(likeness.are_twins(signature, other) for other in known.values())
            twins_in_a_row = twins_in_a_row + 1 if is_twin else 0
        known[fingerprint] = signature
        (twins if is_twin else apart).append(variant)
    return (apart + twins)[:size]


def _misread(
    template: problems.Template, variant: problems.Variant, others: list[problems.Variant], rng: random.Random
) -> dict[str, str]:
    """One value is read as another of the template's own grid, or two change places: the hardest honest case."""
    for _ in range(8):
        given, other = dict(variant.given), rng.choice(others).given
        unlike = [name for name in given if other.get(name, given[name]) != given[name]]
        swaps = [(a, b) for a, b in itertools.combinations(unlike, 2) if given[a].split()[1:] == given[b].split()[1:]]
        if swaps and rng.random() < 0.25:
            a, b = rng.choice(swaps)
            given[a], given[b] = given[b], given[a]
        elif unlike:
            name = rng.choice(unlike)
            given[name] = other[name]
        if answers := _solved(template, variant, given):
            return answers
    return {}


def _garbled(
    template: problems.Template, variant: problems.Variant, others: list[problems.Variant], rng: random.Random
) -> dict[str, str]:
    """One, two or three values are read as others of the grid, or are doubled, halved or mistyped."""
    varying = [name for name, text in variant.given.items() if any(one.given[name] != text for one in others)]
    for _ in range(8):
        given = dict(variant.given)
        for name in rng.sample(varying, min(rng.choice((1, 1, 2, 2, 2, 3)), len(varying))):
            number, _, unit = given[name].partition(" ")
            # Each from a draw of its own: to take them all from one classmate would be a copy.
            given[name] = rng.choice([one.given[name] for one in others if one.given[name] != given[name]])
            if rng.random() < 0.5:
                with suppress(ValueError):
                    given[name] = f"{float(number) * rng.choice((2, 0.5, rng.uniform(0.7, 1.4))):.3g} {unit}".strip()
        if answers := _solved(template, variant, given):
            return answers
    return {}


def _solved(template: problems.Template, variant: problems.Variant, given: dict[str, str]) -> dict[str, str]:
    """Nothing if the template refuses these values, or they change no answer."""
    try:
        answers = {name: part.answer for name, part in template.variant(0, given).parts.items()}
    except problems.TemplateError:
        return {}
    return answers if answers != {name: part.answer for name, part in variant.parts.items()} else {}
