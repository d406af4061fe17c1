"""Everything that the report says of one assignment, for the students of one cohort."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils import timezone

from grader.courses.cohorts import Cohort
from grader.gradebook import book
from grader.homework.models import Assignment, Problem
from grader.insights import misconceptions
from grader.reports.assignment import flags, loading, pace, parts
from grader.reports.assignment.distribution import Distribution
from grader.reports.assignment.parts import Chapter, Outcome
from grader.reports.assignment.timeline import Timeline


@dataclass
class Report:
    enrolled: int
    scores: Distribution
    pace: pace.Pace
    timeline: Timeline | None  # None until someone starts
    chapters: list[Chapter]
    outcomes: Sequence[Outcome]
    mistakes: list[misconceptions.Finding]

    @property
    def flagged(self) -> list[Outcome]:
        return [one for one in self.outcomes if one.is_flagged]

    @property
    def widespread(self) -> list[Outcome]:
        """Parts whose key seems sound, but where a third give one wrong answer that no diagnosis counts."""
        slips = ((one, one.finding) for one in self.outcomes if one.finding and not one.is_flagged)
        return [one for one, finding in slips if 3 * len(finding.group) >= finding.among]

    @property
    def hardest(self) -> list[Outcome]:
        return parts.hardest(self.chapters)

    @property
    def has_enough(self) -> bool:
        """To call any part hard, or faulty."""
        return any(len(one.tries) >= flags.FEWEST for one in self.outcomes)

    @property
    def most_attempts(self) -> float:
        """The end of the scale on which the parts' attempts are drawn."""
        return max([4.0, *(one.mean_attempts for one in self.outcomes)])


def of(assignment: Assignment, cohort: Cohort) -> Report | None:
    """None for a draft."""
    if not (columns := book.columns_of(cohort.course, assignment)):
        return None
    lines = list(book.lines_of(columns, cohort.enrolments))
    works = loading.work_on(columns[0].problems, cohort)
    chapters = parts.chapters_of(works, cohort)
    outcomes = [outcome for chapter in chapters for outcome in chapter.outcomes]
    parts.discriminate(outcomes)
    theirs = pace.of(works, lines)
    timeline = Timeline(theirs, assignment, timezone.now()) if theirs.starts else None
    scores, ranking = Distribution([line.cells[0] for line in lines]), misconceptions.of_assignment(cohort, assignment)
    # A named mistake says what to reteach, which a slip of sign or of rounding does not.
    return Report(len(lines), scores, theirs, timeline, chapters, outcomes, (ranking.named + ranking.general)[:3])


def on_part(problem: Problem, letter: str, cohort: Cohort) -> Outcome | None:
    (chapter,) = parts.chapters_of(loading.work_on([problem], cohort), cohort)
    return next((outcome for outcome in chapter.outcomes if outcome.letter == letter), None)
