"""How well a student does on everything but one part: their first-try success over the whole course."""

from django.db.models import Sum

from grader.courses.cohorts import Cohort
from grader.homework.models import Exercise
from grader.reports.assignment.tries import Tries, strength


class Strengths:
    def __init__(self, cohort: Cohort) -> None:
        begun = Exercise.objects.filter(problem__assignment__course=cohort.course, student__in=cohort.student_ids)
        sums = begun.values("student").annotate(right=Sum("first_try"), of=Sum("tried"))
        self._sums = {student: (right, of) for student, right, of in sums.values_list("student", "right", "of")}

    def apart_from(self, tries: Tries, weight: float) -> float | None:
        """`weight` is the part's share of its problem."""
        right, tried = self._sums.get(tries.student, (0, 0))
        return strength(right - weight * tries.first_right, tried - weight)
