"""Which other versions a problem could be put on."""

from dataclasses import dataclass

from django.db import transaction
from django.db.models import Q

import problems
from grader.accounts.models import User
from grader.authoring import access as banks
from grader.authoring import versions
from grader.authoring.models import Template, TemplateVersion
from grader.courses import roles
from grader.homework import access, assigning
from grader.homework.fixing import fixes
from grader.homework.models import Assignment, Fix, Problem

SHOWN = 20


@dataclass
class Taken:
    """What became of a version that was offered to an assignment."""

    problem: Problem
    is_new: bool = False
    move: Fix | None = None


def candidates(user: User, problem: Problem) -> list[TemplateVersion]:
    """Newest first: the template's own versions, its copies, and a built-in template's present text."""
    current = problem.template
    if current.template:
        kin = Q(template=current.template) | Q(template__origin__template=current.template)
    else:
        kin = Q(template__origin__template=None, template__origin__name=current.name)
    found = TemplateVersion.objects.filter(kin, template__bank__in=banks.banks(user), error="").exclude(pk=current.pk)
    listed = list(found.select_related("author").defer("source").order_by("-pk")[:SHOWN])
    if current.is_built_in and current.name in problems.bank():
        built_in = versions.pin(current.name, problems.bank()[current.name])
        listed += [built_in] if built_in != current else []
    return listed


def newer(user: User, problem: Problem) -> TemplateVersion | None:
    """Its template's latest version, if that is another, is sound, and is theirs to read."""
    template = problem.template.template
    if template is None or template.latest is None or template.latest_id == problem.template_id:
        return None
    return template.latest if not template.latest.error and banks.banks(user).filter(pk=template.bank_id) else None


@transaction.atomic
def to_edit(user: User, problem: Problem) -> Template:
    """The problem's own template if they may edit it, or else a copy in their bank."""
    roles.require_instructor(problem.assignment.course, user)
    current = problem.template
    editable = Template.objects.filter(bank__in=banks.editable_banks(user))
    own = editable.filter(pk=current.template_id).first() if current.template_id else None
    copied = editable.filter(origin=current, is_archived=False).order_by("pk").last()
    return own or copied or versions.copy(user, current, banks.home_bank(user))


@transaction.atomic
def take(user: User, assignment: Assignment, version: TemplateVersion, problem: Problem | None = None) -> Taken:
    """Put it in the place of the problem that it is an edit of, or else add it. Live work gets a preview first."""
    access.lock_as_instructor(user, assignment)
    problem = problem or _edited(assignment, version)
    if problem is None:
        return Taken(assigning.add_problem(user, assignment, version), is_new=True)
    if problem.template_id == version.pk and not fixes.left_behind(problem):
        return Taken(problem)
    if assigning.is_dealt(problem):
        return Taken(problem, move=fixes.propose_move(user, problem, version))
    assigning.replace_version(user, problem, version)
    return Taken(problem)


def _edited(assignment: Assignment, version: TemplateVersion) -> Problem | None:
    if version.template is None:
        return assignment.problems.filter(template=version).first()
    same = assignment.problems.filter(template__template=version.template).first()
    return same or assignment.problems.filter(template=version.template.origin).first()
