"""How each part went: success, attempts and discrimination."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

import problems
from grader.courses.cohorts import Cohort
from grader.homework import sheet
from grader.homework.models import Grade, Problem
from grader.reports.assignment import flags
from grader.reports.assignment.loading import Work
from grader.reports.assignment.strengths import Strengths
from grader.reports.assignment.tries import Tries

# With fewer, a correlation's standard error is as large as a good value.
FEWEST_TO_CORRELATE = 20


@dataclass
class Outcome:
    """Of one part, among the students who have a marked answer to it."""

    problem: Problem
    letter: str
    part: problems.Part
    tries: list[Tries]
    finding: flags.Finding | None
    example: Grade | None = None  # of the finding
    discrimination: float | None = None

    @property
    def name(self) -> str:
        return f"{self.problem.position}({self.letter})"

    @property
    def is_flagged(self) -> bool:
        return self.finding is not None and self.finding.is_flag

    @cached_property
    def first_right(self) -> int:
        return sum(one.first_right for one in self.tries)

    @cached_property
    def first_carried(self) -> int:
        return sum(one.first_carried for one in self.tries)

    @cached_property
    def solved(self) -> int:
        return sum(one.solved for one in self.tries)

    @property
    def first_share(self) -> float:
        return self.first_right / (len(self.tries) or 1)

    @property
    def solved_share(self) -> float:
        return self.solved / (len(self.tries) or 1)

    @cached_property
    def mean_attempts(self) -> float:
        return sum(one.attempts for one in self.tries) / (len(self.tries) or 1)

    @property
    def solved_at(self) -> list[int]:
        """How many were right at the second attempt, at the third, and later."""
        counts = Counter(min(one.attempts, 4) for one in self.tries if one.solved)
        return [counts[2], counts[3], counts[4]]

    @property
    def unsolved(self) -> int:
        return len(self.tries) - self.solved


@dataclass
class Chapter:
    """A problem, with its parts."""

    problem: Problem
    outcomes: list[Outcome]
    left_behind: int  # students on an earlier version, who are not counted


def chapters_of(works: Sequence[Work], cohort: Cohort) -> list[Chapter]:
    strengths = Strengths(cohort)
    chapters = [Chapter(w.problem, _outcomes(w, strengths), len(w.copies) - len(w.present)) for w in works]
    found = (outcome for chapter in chapters for outcome in chapter.outcomes)
    wanted = {outcome.finding.group.typical.answer.grade: outcome for outcome in found if outcome.finding}
    for grade in Grade.objects.filter(pk__in=wanted):
        wanted[grade.pk].example = grade
    return chapters


def _outcomes(work: Work, strengths: Strengths) -> list[Outcome]:
    parts = list(work.specimen.content.parts.values()) if work.specimen else []
    copies, total, found = work.present, sum(part.points for part in parts) or 1, []
    for index, part in enumerate(parts):
        everyone = [copy.tries[part.id] for copy in copies if part.id in copy.tries]
        for tries in everyone:
            tries.strength = strengths.apart_from(tries, part.points / total)
        found.append(Outcome(work.problem, sheet.letter(index), part, everyone, flags.examine(everyone)))
    return found


def discriminate(outcomes: Sequence[Outcome]) -> None:
    """Correlate each part's first tries with those on the rest.

    The rest is a share of the other parts that the student has answered, or those who are half way would seem weak.
    """
    answered = Counter(one.student for outcome in outcomes for one in outcome.tries)
    right = Counter(one.student for outcome in outcomes for one in outcome.tries if one.first_right)
    for outcome in outcomes:
        known = [one for one in outcome.tries if answered[one.student] > 1]
        here = [float(one.first_right) for one in known]
        rest = [(right[one.student] - one.first_right) / (answered[one.student] - 1) for one in known]
        if len(known) >= FEWEST_TO_CORRELATE and len(set(here)) > 1 and len(set(rest)) > 1:
            outcome.discrimination = float(np.corrcoef(here, rest)[0, 1])


def hardest(chapters: Sequence[Chapter], most: int = 3) -> list[Outcome]:
    """By first tries. A part that may be faulty is not known to be hard, nor is one that follows from it."""
    found = []
    for chapter in chapters:
        is_in_doubt = False
        for one in chapter.outcomes:
            is_spoilt = one.is_flagged or (is_in_doubt and one.first_carried > one.first_right)
            is_in_doubt |= one.is_flagged
            if not is_spoilt and len(one.tries) >= flags.FEWEST and one.first_share < 0.8:
                found.append(one)
    return sorted(found, key=lambda one: (one.first_share, one.solved_share))[:most]
