"""How often the report flags a sound part, and how often it catches a wrong key. Run: python benchmarks/flags.py

The students are a model, not a record. Each has an ability, and works a part out rightly with a chance that is logistic
in it. Their wrong answers are sign slips, powers of ten, a declared mistake, one undeclared slip that is popular on
that part, and scatter. The report's own rules judge the result.
"""

from __future__ import annotations

import argparse
import math
import random
from collections.abc import Callable
from dataclasses import dataclass

from grader.reports.assignment import flags
from grader.reports.assignment.tries import Key, Tries, Wrong, strength

DECLARED, POPULAR = 0.125, 1.5  # as multiples of the true answer
OTHER_PARTS = 12  # a first assignment, where least is known of who is strong

# A student's key, as a multiple of their true answer.
Fault = Callable[[random.Random], float]


@dataclass(frozen=True)
class Case:
    name: str
    fault: Fault | None = None
    ease: tuple[float, float] = (0.3, 0.9)  # the middling student's chance at a first try
    popular: tuple[float, float] = (0.0, 0.4)  # the share of wrong answers that are the one popular slip
    options: int = 0


SOUND = [
    Case("Number"),
    Case("Number, hard, with a popular slip", ease=(0.1, 0.3), popular=(0.3, 0.7)),
    Case("Choice of four", options=4),
    Case("Choice of four, hard, with a popular option", ease=(0.1, 0.3), popular=(0.3, 0.7), options=4),
]
FAULTY = [
    Case("Out by a factor of 3", lambda _rng: 3),
    Case("Wrong sign", lambda _rng: -1),
    Case("Out by 1,000", lambda _rng: 1000),
    Case("Out by 2%", lambda _rng: 1.02),
    Case("Wrong formula, so that each student's ratio differs", lambda rng: rng.uniform(1.2, 3)),
    Case("Out by a factor of 3 for half the students", lambda rng: rng.choice([1, 3])),
    Case("Wrong formula for half the students", lambda rng: rng.choice([1, rng.uniform(1.2, 3)])),
    Case("Wrong option of four", lambda _rng: 2, options=4),
    Case("Wrong option of two", lambda _rng: 1, options=2),
]


def chance(ability: float, ease: float) -> float:
    return 1 / (1 + (1 / ease - 1) * math.exp(-1.2 * ability))


def slip(rng: random.Random, popular: float) -> float:
    if rng.random() < popular:
        return POPULAR
    return rng.choices([-1, rng.choice([1e-3, 1e3]), DECLARED, math.exp(rng.gauss(0, 1))], [2, 2, 3, 3])[0]


def diagnosis(ratio: float) -> str:
    known = {"sign": [-1.0], "declared": [DECLARED], "power-of-ten": [10.0**n for n in range(-6, 7) if n]}
    near = "near-miss" if abs(ratio - 1) < 0.03 else ""
    return next((name for name, ks in known.items() if any(abs(ratio / k - 1) < 0.01 for k in ks)), near)


def answer_number(rng: random.Random, student: int, p: float, popular: float, key: float, limit: int) -> Tries:
    tries, answer, mistake = Tries(student, Key("number", key), 0, False, False), 0.0, ""
    while not tries.solved and tries.attempts < limit and (not tries.attempts or rng.random() < 0.85):
        if mistake in ("sign", "power-of-ten") and rng.random() < 0.7:
            answer = key  # they do as they are told, whoever is at fault
        else:
            answer = (1 if rng.random() < p else slip(rng, popular)) * rng.gauss(1, 0.003)
        tries.attempts += 1
        tries.solved = abs(answer / key - 1) <= 0.01
        if not tries.solved:
            mistake = diagnosis(answer / key)
            tries.wrong += (Wrong(0, answer, mistake, ""),)
    return tries


def answer_choice(rng: random.Random, student: int, p: float, popular: float, key: float, options: int) -> Tries:
    """Option 0 is the true one. Those who do not know take the popular option, or guess."""
    chosen = 0 if rng.random() < p else 1 if rng.random() < popular else rng.randrange(options)
    wrong = () if chosen == key else (Wrong(0, None, "", str(chosen)),)
    return Tries(student, Key(), 0, not wrong, False, 1, not wrong, wrong)


def is_flagged(rng: random.Random, case: Case, size: int) -> bool:
    ease, popular, limit = rng.uniform(*case.ease), rng.uniform(*case.popular), rng.choice([1, 3, 10])
    others, everyone = [rng.uniform(0.3, 0.9) for _ in range(OTHER_PARTS)], []
    for student in range(size):
        ability = rng.gauss(0, 1)
        p = chance(ability, ease)
        if case.options:
            tries = answer_choice(rng, student, p, popular, case.fault(rng) if case.fault else 0, case.options)
        else:
            tries = answer_number(rng, student, p, popular, case.fault(rng) if case.fault else 1, limit)
        right = sum(rng.random() < chance(ability, one) for one in others)
        tries.strength = strength(right / 3, OTHER_PARTS / 3)  # three parts to a problem
        everyone.append(tries)
    finding = flags.examine(everyone)
    return finding is not None and finding.is_flag


def rate(case: Case, size: int, classes: int) -> float:
    rng = random.Random(f"{case.name} {size}")
    return sum(is_flagged(rng, case, size) for _ in range(classes)) / classes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=30_000, help="for each figure, in classes of its size")
    students = parser.parse_args().students
    for heading, cases in (("Sound part: flagged", SOUND), ("Wrong key: caught", FAULTY)):
        print(f"\n| {heading} | Class of 30 | Class of 300 |\n|---|---|---|")
        for case in cases:
            print(f"| {case.name} |", " | ".join(f"{rate(case, n, students // n):.1%}" for n in (30, 300)), "|")


if __name__ == "__main__":
    main()
