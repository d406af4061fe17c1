"""Adding templates to an assignment from the library, each of them once."""

from collections.abc import Sequence

from django.db import transaction

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.homework import access, assigning
from grader.homework.models import Assignment


def picked(assignment: Assignment) -> list[TemplateVersion]:
    return [problem.template for problem in assignment.problems.select_related("template").defer("template__source")]


def held(versions: Sequence[TemplateVersion], version: TemplateVersion) -> TemplateVersion | None:
    """The one among them that is this version, or another of the same template."""
    same = (one for one in versions if (one.template_id or one.name) == (version.template_id or version.name))
    return next(same, None)


def add(user: User, assignment: Assignment, version: TemplateVersion) -> None:
    """Does nothing where the assignment has the template already."""
    with transaction.atomic():
        access.lock_as_instructor(user, assignment)
        if not held(picked(assignment), version):
            assigning.add_problem(user, assignment, version)
