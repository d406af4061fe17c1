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
from grader.homework.models import Assignment, Exercise, Problem


def assignment(user: User, pk: int) -> tuple[Assignment, Role]:
    found = get_object_or_404(Assignment.objects.select_related("course"), pk=pk)
    return found, _role(user, found)


def problem(user: User, pk: int) -> tuple[Problem, Role]:
    found = get_object_or_404(Problem.objects.select_related("assignment__course", "template", "supply"), pk=pk)
    return found, _role(user, found.assignment)


def exercise(user: User, pk: int) -> tuple[Exercise, Role]:
    """An exercise, for its student or for the course's staff."""
    found = get_object_or_404(_exercises(), pk=pk)
    role = _role(user, found.assignment)
    if role == Role.STUDENT and found.student != user:
        raise Http404
    if role == Role.TA:
        roles.require_care(found.assignment.course, user, found.student, even_if_gone=True)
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
            problem__assignment__published_at__isnull=False,
            problem__assignment__course__enrolments__user=student,
            problem__assignment__course__enrolments__role=Role.STUDENT,
        )
        .select_related("problem__assignment", "problem__template")
        .defer("problem__template__source")
        .order_by("problem__assignment__due_at", "problem__assignment", "problem__position")
    )


def locked(exercise_id: int) -> Exercise:
    """Take an exercise's lock, and only then read it, so that no rule or variant read with it is out of date."""
    get_object_or_404(Exercise.objects.select_for_update().only("pk"), pk=exercise_id)
    return _exercises().get(pk=exercise_id)


def lock_as_instructor(user: User, assignment: Assignment) -> None:
    roles.require_instructor(assignment.course, user)
    lock(assignment)


def lock(assignment: Assignment) -> None:
    """An assignment's row is the lock for its rules and its list of problems. Take it before any other."""
    try:
        assignment.refresh_from_db(from_queryset=Assignment.objects.select_for_update(no_key=True))
    except Assignment.DoesNotExist:
        raise Http404 from None


def lock_problem(user: User, problem: Problem) -> None:
    held = problem.assignment
    lock_as_instructor(user, held)
    try:
        problem.refresh_from_db()
    except Problem.DoesNotExist:
        raise Http404 from None
    problem.assignment = held


def _exercises() -> QuerySet[Exercise]:
    related = Exercise.objects.select_related("problem__assignment__course", "problem__template", "variant", "student")
    return related.defer("problem__template__source")


def _role(user: User, assignment: Assignment) -> Role:
    role = roles.role_in(assignment.course, user)
    if role == Role.STUDENT and not assignment.published_at:
        raise Http404
    return role
