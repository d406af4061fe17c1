"""Writing and publishing assignments."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses import roles
from grader.courses.models import Course
from grader.homework import dealing
from grader.homework.models import Assignment, Problem, Supply
from grader.refusals import RefusedError


@transaction.atomic
def create(
    user: User, course: Course, title: str, due_at: datetime, attempts: int | None, templates: Sequence[TemplateVersion]
) -> Assignment:
    """A new draft, which students cannot see."""
    roles.require_instructor(course, user)
    assignment = Assignment.objects.create(course=course, title=title, due_at=due_at)
    set_work(user, assignment, attempts, templates)
    return assignment


@transaction.atomic
def set_work(user: User, assignment: Assignment, attempts: int | None, templates: Sequence[TemplateVersion]) -> None:
    """Replace a draft's problems and attempt limit."""
    _lock(user, assignment)
    if assignment.published_at:
        raise RefusedError(_("This assignment is published, so its problems and attempt limit can no longer change."))
    assignment.attempts = attempts
    assignment.save(update_fields=["attempts"])
    assignment.problems.all().delete()
    Problem.objects.bulk_create(
        Problem(assignment=assignment, template=template, position=position, points=template.points)
        for position, template in enumerate(templates, 1)
    )


@transaction.atomic
def add_problem(user: User, assignment: Assignment, template: TemplateVersion) -> Problem:
    _lock(user, assignment)
    position = assignment.problems.count() + 1
    return Problem.objects.create(assignment=assignment, template=template, position=position, points=template.points)


@transaction.atomic
def reschedule(user: User, assignment: Assignment, title: str, due_at: datetime) -> None:
    _lock(user, assignment)
    assignment.title, assignment.due_at = title, due_at
    assignment.save(update_fields=["title", "due_at"])


@transaction.atomic
def publish(user: User, assignment: Assignment) -> None:
    """Open an assignment to the class. Publishing again only retries problems that the worker gave up on."""
    _lock(user, assignment)
    if not assignment.published_at:
        if assignment.is_closed:
            raise RefusedError(_("The due date has passed. Set a later one, then publish."))
        assignment.published_at = timezone.now()
        assignment.save(update_fields=["published_at"])
        Supply.objects.bulk_create(Supply(problem=problem) for problem in assignment.problems.all())
    Supply.objects.filter(problem__assignment=assignment).exclude(error="").update(error="", tries=0)
    dealing.deal_and_order(assignment.problems.all())


@transaction.atomic
def delete_draft(user: User, assignment: Assignment) -> None:
    _lock(user, assignment)
    if assignment.published_at:
        raise RefusedError(_("A published assignment holds students' work, so it cannot be deleted."))
    assignment.delete()


def _lock(user: User, assignment: Assignment) -> None:
    roles.require_instructor(assignment.course, user)
    assignment.refresh_from_db(from_queryset=Assignment.objects.select_for_update())
