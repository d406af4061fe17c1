"""Marks that students may not see here yet, but that an LMS would show them."""

from django.db.models import Q
from django.utils import timezone

from grader.exports.scopes import Scope
from grader.homework import policy
from grader.homework.models import Assignment, Exercise, Release
from grader.homework.terms import Timetable


def assignments(scope: Scope) -> list[Assignment]:
    """Those in which some student has a score that is still hidden from them."""
    now, covered = timezone.now(), (column.assignment for column in scope.columns)
    held = {one.pk: one for one in covered if one.show_marks != Release.AT_ONCE and not one.marks_released}
    timetable = Timetable(held.values())
    has_score = Q(started=True) | Q(overridden=True) | Q(score__gt=0)
    scored = Exercise.objects.filter(has_score, problem__assignment__in=held, student__in=scope.cohort.student_ids)
    cases = scored.filter(solution_shown_at=None).values_list("problem__assignment", "student", "spent").distinct()
    like, found = {spent: Exercise(spent=spent) for spent in (False, True)}, set()
    for pk, student, spent in cases:
        if pk not in found and not policy.marks_are_shown(like[spent], timetable.of(held[pk], student), now):
            found.add(pk)
    return [one for pk, one in held.items() if pk in found]
