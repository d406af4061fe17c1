"""Finding an assignment or an exercise on someone's behalf. What they may not see does not exist for them."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Role
from grader.homework import dealing
from grader.homework.models import Assignment, Exercise


def assignment(user: User, pk: int) -> tuple[Assignment, Role]:
    found = get_object_or_404(Assignment.objects.select_related("course"), pk=pk)
    role = roles.role_in(found.course, user)
    if role == Role.STUDENT and not found.published_at:
        raise Http404
    return found, role


def exercise(user: User, pk: int) -> tuple[Exercise, Role]:
    """An exercise, for its student or for the course's staff."""
    related = Exercise.objects.select_related("problem__assignment__course", "problem__template", "variant", "student")
    found = get_object_or_404(related.defer("problem__template__source"), pk=pk)
    role = roles.role_in(found.assignment.course, user)
    if role == Role.STUDENT and found.student != user:
        raise Http404
    return found, role


def own_exercise(user: User, pk: int) -> Exercise:
    found, role = exercise(user, pk)
    if role != Role.STUDENT:
        raise PermissionDenied(_("Only the student may work on an exercise, so that staff never change a score."))
    return found


def students_exercise(user: User, pk: int) -> Exercise:
    """An exercise, for staff only."""
    found = exercise(user, pk)[0]
    roles.require_staff(found.assignment.course, user)
    return found


def exercises_of(student: User) -> QuerySet[Exercise]:
    """All of a student's exercises by due date, with any that they lack from having joined late."""
    dealing.catch_up(student)
    return (
        Exercise.objects.filter(
            student=student,
            problem__assignment__course__enrolments__user=student,
            problem__assignment__course__enrolments__role=Role.STUDENT,
        )
        .select_related("problem__assignment", "problem__template")
        .defer("problem__template__source")
        .order_by("problem__assignment__due_at", "problem__assignment", "problem__position")
    )
