"""Every change to a student's score that was not their own doing, newest first."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from django.db.models import Q
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework.models import Assignment, Excusal, Exercise, Grade, Problem, ScoreChange


@dataclass
class Event:
    at: datetime
    user: User | None
    text: str
    reason: str
    problem: Problem | None
    change: ScoreChange | None = None
    marks: list[tuple[Grade | None, Grade]] = field(default_factory=list)  # as they were, and as they became


def of_exercise(exercise: Exercise) -> list[Event]:
    changes = _changes([exercise])
    latest: dict[tuple[int, str], Grade] = {}
    for grade in exercise.grades.select_related("submission"):
        old, latest[grade.submission_id, grade.part] = latest.get((grade.submission_id, grade.part)), grade
        is_news = old is None or (old.verdict, old.mistake) != (grade.verdict, grade.mistake)
        # New marks are written just before the change that they are part of.
        if grade.kind == Grade.Kind.REGRADE and is_news and (since := [e for e in changes if e.at >= grade.created_at]):
            since[0].marks.append((old, grade))
    theirs = Q(problem=None) | Q(problem=exercise.problem)
    return _newest_first(changes + _excusals(exercise.assignment, exercise.student, theirs))


def of_assignment(assignment: Assignment, student: User, exercises: Sequence[Exercise]) -> list[Event]:
    return _newest_first(_changes(exercises) + _excusals(assignment, student, Q()))


def _changes(exercises: Sequence[Exercise]) -> list[Event]:
    problems = {exercise.pk: exercise.problem for exercise in exercises}
    found = ScoreChange.objects.filter(exercise__in=exercises).select_related("user")
    return [Event(one.created_at, one.user, one.cause, one.reason, problems[one.exercise_id], one) for one in found]


def _excusals(assignment: Assignment, student: User, which: Q) -> list[Event]:
    found = assignment.excusals.filter(which, student=student).select_related("user", "problem")
    return [Event(one.created_at, one.user, _said(one), one.reason, one.problem) for one in found]


def _said(excusal: Excusal) -> str:
    if excusal.problem_id:
        return _("Excused the problem.") if excusal.is_excused else _("Stopped excusing the problem.")
    return _("Excused the whole assignment.") if excusal.is_excused else _("Stopped excusing the whole assignment.")


def _newest_first(events: list[Event]) -> list[Event]:
    return sorted(events, key=lambda event: event.at)[::-1]
