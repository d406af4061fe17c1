"""Leads: the matches of an assignment's problems, put together for each student and classmate.

There are two ways to a lead. One match may be too close for chance. Or the same classmate may turn up in several
problems, though who has which values is drawn afresh for each. The smaller chance is given as it is: the second is a
loose bound, which few honest students come near. `benchmarks/leads.py` checks the two together.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from grader.leads.chance import misreading
from grader.leads.chance.matches import Matches, Work
from grader.leads.chance.misreading import Given, Kinship
from grader.leads.chance.tries import Try

THRESHOLD = 1 / 200
# Several misread values can give a classmate's very problem, so one problem alone is never said to be rarer than this.
RAREST_IN_ONE = 1 / 300
ALONE = 0.9  # with a smaller share of the fit, other classmates match too, so the answers are not rare
BY_NAME = 0.9  # the weight of the evidence that rests only on who turns up, and not on how closely

Copy = tuple[int, int]  # a problem and a student
Entry = tuple[int, int]  # a problem and an entry of its matches


@dataclass(frozen=True)
class Match:
    problem: int
    answers: Try
    kinship: Kinship
    is_alone: bool


@dataclass(frozen=True)
class Lead:
    """`chance` is how often, at most, an honest student has as strong a lead on anyone in the whole assignment."""

    student: int
    classmate: int
    chance: float
    matches: list[Match]


def leads(
    works: Mapping[int, Work],
    givens_of: Callable[[Collection[Copy]], Mapping[Copy, Given]],
    threshold: float = THRESHOLD,
) -> list[Lead]:
    """The strongest first. Values cost much to read, so `givens_of` is asked once, for the few that matter."""
    scales = _Scales({problem: Matches(work) for problem, work in works.items() if len(work.keys.parts) > 1})
    likely = {
        pair: entries
        for pair, entries in scales.pairs.items()
        if (len(entries) > 1 or scales.odds(entries[0]) * threshold >= 1)
        and scales.chance(pair[0], dict.fromkeys(entries, misreading.MOST)) <= threshold
    }
    wanted = {(problem, student) for pair, entries in likely.items() for problem, _ in entries for student in pair}
    givens = givens_of(wanted)

    found = []
    for (student, classmate), entries in likely.items():
        matches, trusts = [], {}
        for problem, entry in entries:
            one = scales.matches[problem]
            kinship = misreading.kinship(givens[problem, student], givens[problem, classmate])
            trusts[problem, entry] = kinship.trust
            matches.append(Match(problem, one.answers(entry), kinship, bool(one.share[entry] >= ALONE)))
        if (chance := scales.chance(student, trusts)) <= threshold:
            found.append(Lead(student, classmate, chance, matches))
    return sorted(found, key=lambda lead: (lead.chance, lead.student, lead.classmate))


class _Scales:
    def __init__(self, matches: Mapping[int, Matches]) -> None:
        self.matches = matches
        self.classmates = len({student for one in matches.values() for student in one.keys.students}) - 1
        self.pairs: dict[tuple[int, int], list[Entry]] = defaultdict(list)
        self._figures: dict[Entry, tuple[float, float]] = {}
        self._reaches: dict[int, list[float]] = defaultdict(list)  # of each of a student's tries
        self._ratios: dict[int, dict[int, float]] = defaultdict(dict)  # of each problem that a student has a try at
        for problem, one in matches.items():
            students = one.keys.students
            for row, reach in zip(one.owner.tolist(), one.reach.tolist(), strict=True):
                self._reaches[students[row]].append(reach)
                self._ratios[students[row]][problem] = 0.0
            columns = (column.tolist() for column in (one.student, one.classmate, one.odds, one.share, one.ratio))
            for entry, (row, other, odds, share, ratio) in enumerate(zip(*columns, strict=True)):
                self.pairs[students[row], students[other]].append((problem, entry))
                self._figures[problem, entry] = odds, share
                self._ratios[students[row]][problem] = ratio

    def odds(self, entry: Entry) -> float:
        return self._figures[entry][0]

    def chance(self, student: int, trusts: Mapping[Entry, float]) -> float:
        """For a student's matches with one classmate, each with the most that its closeness may count for."""
        trusts = {entry: trust if self._figures[entry][1] >= ALONE else 1.0 for entry, trust in trusts.items()}
        odds = max(min(self.odds(entry), trust) for entry, trust in trusts.items())
        # Every try that could have come as close was another chance to.
        in_one = sum(reach >= odds * (1 - 1e-9) for reach in self._reaches[student]) / odds if odds > 1 else 1.0
        in_several = self._in_several(student, trusts) if len(trusts) > 1 else 1.0
        return min(max(in_one, RAREST_IN_ONE), in_several, 1.0)

    def _in_several(self, student: int, trusts: Mapping[Entry, float]) -> float:
        """By Markov's inequality, evidence that averages 1 by chance reaches E at most once in E times."""
        ratios = self._ratios[student]
        tried, plain, trusted = len(ratios), [], []
        for (problem, entry), trust in trusts.items():
            standing = self._figures[problem, entry][1] * self.matches[problem].classmates
            plain.append(standing * ratios[problem])
            trusted.append(standing * min(ratios[problem], trust))
        # Over every way of dealing the values, this first one averages 1 whatever the student did.
        by_name = mean_product(plain, tried) / mean_product(list(ratios.values()), tried)
        return self.classmates / (BY_NAME * by_name + (1 - BY_NAME) * mean_product(trusted, tried))


def mean_product(evidence: Sequence[float], tried: int) -> float:
    """Over the sets of two or more of `tried` problems, with each size of set counting alike. The rest have none."""
    sums = [1.0]  # of the products of none, one, two and so on
    for one in evidence:
        sums = [without + one * fewer for without, fewer in zip([*sums, 0.0], [0.0, *sums], strict=True)]
    return sum(total / math.comb(tried, size) for size, total in enumerate(sums) if size > 1) / (tried - 1)
