"""The students behind one part's figures, each with an answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.courses.cohorts import Cohort
from grader.folding import sort_key
from grader.homework.models import Exercise, Grade
from grader.reports.assignment.parts import Outcome
from grader.reports.assignment.tries import Tries


@dataclass
class Line:
    tries: Tries
    is_cited: bool  # by the part's finding
    grade_id: int  # the answer that the finding cites, or else the first


@dataclass
class Shown:
    line: Line
    exercise: Exercise
    grade: Grade
    key_html: str

    @property
    def ratio(self) -> float | None:
        """The mean of a formula tells formulas apart, but is no ratio that a reader could use."""
        key = self.line.tries.key
        return key.ratio(self.grade.size) if key.type == "number" else None


def lines_of(outcome: Outcome, cohort: Cohort) -> list[Line]:
    """Those whom the finding cites, and then the rest, each by name."""
    cited = {tries.student: wrong.grade for tries, wrong in outcome.finding.group.members} if outcome.finding else {}
    names = cohort.enrolments.values_list("user", "user__name", "user__username")
    by_name = {student: (sort_key(name or login), login) for student, name, login in names}
    lines = [Line(one, one.student in cited, cited.get(one.student, one.first_grade)) for one in outcome.tries]
    return sorted(lines, key=lambda line: (not line.is_cited, by_name.get(line.tries.student, ())))


def shown(lines: Sequence[Line]) -> list[Shown]:
    """For one page only, as a key in words needs the whole of its variant."""
    wanted = Grade.objects.filter(pk__in=[line.grade_id for line in lines])
    grades = wanted.select_related("submission", "exercise__student", "exercise__variant").in_bulk()
    found = []
    for line in lines:
        grade = grades[line.grade_id]
        part = grade.exercise.variant.content.parts.get(grade.part) if grade.exercise.variant else None
        found.append(Shown(line, grade.exercise, grade, part.answer_html if part else ""))
    return found
