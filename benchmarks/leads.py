"""How many copiers the leads find, and how many honest students they flag. Run: python -m benchmarks.leads

Each class has one assignment of bank problems, real variants and the real marking. The default assignments and seeds
are not those that the method was tuned on.
"""

from __future__ import annotations

import argparse
import random
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from benchmarks.leads_assignments import HELD_OUT, TUNED_ON, UNLIMITED
from benchmarks.leads_stock import Stock, careless, stock
from benchmarks.leads_students import Copier, Sheet, work_carelessly, work_honestly
from grader.leads.chance import weighing
from grader.leads.chance.keys import Keys
from grader.leads.chance.matches import Work
from grader.leads.chance.misreading import Given
from grader.leads.chance.tries import tries_of
from problems import likeness

EXTENTS = {"whole assignment": None, "two problems": 2, "one problem": 1}
FORMS = {"3 figures": 3, "4 figures": 4, "as accepted": None}
CHANCES = (1 / 10, 1 / 30, 1 / 100, weighing.THRESHOLD, weighing.RAREST_IN_ONE, 1 / 1000)


@dataclass
class Class:
    sheets: list[list[Sheet]]  # by problem, then by student
    copiers: dict[int, tuple[str, str, int]]  # how much each took, in what form, and from whom


def simulate(
    stocks: list[Stock], attempts: int | None, seed: str, each_kind: int, *, is_careless: bool = False
) -> Class:
    rng, size = random.Random(seed), len(stocks[0].variants)
    sheets = [
        [Sheet(one.variants[i], one.misread.get(i), attempts) for i in rng.sample(range(size), size)] for one in stocks
    ]
    kinds = [(extent, form) for extent in EXTENTS for form in FORMS] * each_kind
    honest = range(len(kinds), size)
    for student in honest:
        skill = rng.uniform(0.1, 0.8)
        for problem in sheets:
            (work_carelessly if is_careless else work_honestly)(problem[student], skill, rng)
    copiers = {}
    for student, (extent, form) in enumerate(kinds):
        copier, skill = Copier.drawn(FORMS[form], rng), rng.uniform(0.1, 0.6)
        # Any problem may be the one that is taken, even one that can give no lead.
        taken = rng.sample(range(len(sheets)), EXTENTS[extent] or len(sheets))
        able = [one for one in honest if all(sheets[n][one].solved.keys() == sheets[n][one].key.keys() for n in taken)]
        source = rng.choice(able or honest)
        for number, problem in enumerate(sheets):
            if number in taken:
                copier.copy(problem[student], problem[source], skill, rng)
            else:
                work_honestly(problem[student], skill, rng)
        copiers[student] = (extent, form, source)
    return Class(sheets, copiers)


def leads_in(group: Class, threshold: float) -> list[weighing.Lead]:
    def givens_of(copies: Collection[weighing.Copy]) -> dict[weighing.Copy, Given]:
        return {(problem, student): group.sheets[problem][student].variant.given for problem, student in copies}

    works = {
        number: Work(
            Keys({student: likeness.key_sizes(sheet.variant) for student, sheet in enumerate(problem)}),
            {student: tries_of(sheet.wrong) for student, sheet in enumerate(problem)},
        )
        for number, problem in enumerate(group.sheets)
    }
    return weighing.leads(works, givens_of, threshold)


def tally(group: Class) -> Counter[object]:
    """A copier is found only by a lead that names the classmate whom they copied."""
    leads = leads_in(group, max(CHANCES))
    shown = {(lead.student, lead.classmate) for lead in leads if lead.chance <= weighing.THRESHOLD}
    counts: Counter[object] = Counter(honest=len(group.sheets[0]) - len(group.copiers))
    for student, (extent, form, source) in group.copiers.items():
        counts["copiers", extent, form] += 1
        counts["found", extent, form] += (student, source) in shown
    counts["misnamed"] = sum(s in group.copiers and group.copiers[s][2] != classmate for s, classmate in shown)
    for chance in CHANCES:
        counts[chance] = len({lead.student for lead in leads if lead.chance <= chance} - group.copiers.keys())
    for problem in group.sheets:
        counts["wrong"] += sum(len({one.submission for one in sheet.wrong}) for sheet in problem[len(group.copiers) :])
    return counts


def found(counts: Counter[object], extents: Collection[str], forms: Collection[str] = FORMS) -> str:
    some, every = (sum(counts[what, e, f] for e in extents for f in forms) for what in ("found", "copiers"))
    return f"{some / every:.1%} ({some} of {every})"


def report(counts: Counter[object]) -> None:
    print(f"\n| Copied | {' | '.join(FORMS)} | All |")
    for extent in EXTENTS:
        cells = [found(counts, [extent], forms) for forms in (*([form] for form in FORMS), FORMS)]
        print(f"| {extent} | {' | '.join(cells)} |")
    print(f"All copiers: {found(counts, EXTENTS)}. Leads on a copier that name another classmate: {counts['misnamed']}")
    print(f"\n{counts['honest']} honest students, with {counts['wrong'] / counts['honest']:.1f} wrong submissions each")
    for chance in CHANCES:
        shown = "  <- shown as leads" * (chance == weighing.THRESHOLD)
        print(f"1 in {1 / chance:>6,.0f}: {counts[chance]:>4} = {counts[chance] / counts['honest']:.3%}{shown}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--assignments", nargs="+", choices=[*HELD_OUT, *TUNED_ON], default=list(HELD_OUT))
    parser.add_argument("--seeds", type=int, nargs="+", default=[201, 202, 203])
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the variants from one run to the next")
    parser.add_argument("--careless", action="store_true", help="honest students also go wrong in further ways")
    options = parser.parse_args()
    if options.cache:
        options.cache.mkdir(parents=True, exist_ok=True)
    total: Counter[object] = Counter()
    for title in options.assignments:
        names = (HELD_OUT | TUNED_ON)[title]
        stocks = [stock(name, options.students, options.cache) for name in names]
        if options.careless:
            stocks = [careless(name, one, options.cache) for name, one in zip(names, stocks, strict=True)]
        attempts = None if title in UNLIMITED else 5
        counts: Counter[object] = Counter()
        for seed in options.seeds:
            each_kind = max(options.students // 70, 1)
            counts += tally(simulate(stocks, attempts, f"{title}/{seed}", each_kind, is_careless=options.careless))
        each = "; ".join(f"{extent} {found(counts, [extent])}" for extent in EXTENTS)
        print(f"{title}: {each}; honest flagged {counts[weighing.THRESHOLD]} of {counts['honest']}", flush=True)
        total += counts
    report(total)


if __name__ == "__main__":
    main()
