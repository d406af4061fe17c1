"""Writing an assignment: its rules and its list of problems. Changes reach work that has been started."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses import log, managing, roles
from grader.courses.models import Course
from grader.homework import access, dealing, rescoring, wording
from grader.homework.changes import Cause
from grader.homework.models import Assignment, Exercise, Fix, Override, Problem, ScoreChange, Submission, Supply
from grader.refusals import BadInputError, RefusedError

MAX_PROBLEMS = 50
MAX_POINTS = 1000
_NOT_IN_SCORES = {"title", "category", "opens_at", "show_marks", "show_solutions", "practice"}


@transaction.atomic
def create(user: User, course: Course, templates: Sequence[TemplateVersion] = (), **rules: Any) -> Assignment:
    """A new draft, which students cannot see. `rules` are of `Assignment.SETTINGS`."""
    roles.require_instructor(course, user)
    assignment = Assignment(course=course, **rules)
    check_dates(assignment)
    if assignment.category_id:
        managing.lock(course)  # so that the category cannot go meanwhile
    _check_category(assignment)
    assignment.save()
    for template in templates:
        add_problem(user, assignment, template)
    return assignment


def check_dates(assignment: Assignment) -> None:
    if assignment.opens_at and assignment.opens_at >= assignment.due_at:
        raise BadInputError(_("It must open before it is due."))
    if assignment.closes_at and assignment.closes_at < assignment.due_at:
        raise BadInputError(_("Late work cannot end before the due date. Move that date too, or leave it empty."))


def _check_category(assignment: Assignment) -> None:
    if assignment.category_id and not assignment.course.categories.filter(pk=assignment.category_id).exists():
        raise BadInputError(_("The course has no such category now. Choose another."))


@transaction.atomic
def configure(user: User, assignment: Assignment, **rules: Any) -> tuple[int, int]:
    """Change some of `Assignment.SETTINGS`. Gives how many scores rose, and how many fell."""
    access.lock_as_instructor(user, assignment)
    before = {name: wording.setting(assignment, name) for name in rules if getattr(assignment, name) != rules[name]}
    for name in before:
        setattr(assignment, name, rules[name])
    check_dates(assignment)
    _check_category(assignment)
    assignment.save(update_fields=before)
    assignment.refresh_from_db(fields=Assignment.DATES)  # in UTC: sums of times in one zone go by the wall clock
    if not before or not assignment.published_at:
        return 0, 0
    changes = "; ".join(f"{wording.label(n)}: {old} → {wording.setting(assignment, n)}" for n, old in before.items())
    moved = rescoring.rescore(assignment, Cause(f"{changes}.", user)) if before.keys() - _NOT_IN_SCORES else (0, 0)
    log.note(assignment.course, user, f"{assignment}. {changes}. {wording.movement(*moved)}")
    return moved


@transaction.atomic
def add_problem(user: User, assignment: Assignment, template: TemplateVersion) -> Problem:
    """The caller answers for their right to read the template. Students get it once it has passed its check."""
    access.lock_as_instructor(user, assignment)
    require_readable(template)
    position = assignment.problems.count() + 1
    if position > MAX_PROBLEMS:
        raise RefusedError(_("An assignment holds up to %(most)d problems.") % {"most": MAX_PROBLEMS})
    problem = Problem.objects.create(
        assignment=assignment, template=template, position=position, points=template.points
    )
    dealing.supply_afresh(problem, template)
    _note(user, assignment, _("Added %(problem)s.") % {"problem": wording.place(problem)})
    return problem


def require_readable(template: TemplateVersion) -> None:
    if template.error:
        message = _("%(title)s has an error at line %(line)s: %(error)s")
        raise RefusedError(message % {"title": template, "line": template.error_line, "error": template.error})


def is_dealt(problem: Problem) -> bool:
    """Whether any student has values for it. If so, only a move may change its version."""
    return problem.exercises.exclude(variant=None).exists()


@transaction.atomic
def replace_version(user: User, problem: Problem, template: TemplateVersion) -> None:
    access.lock_problem(user, problem)
    require_readable(template)
    dealing.deal(problem.pk)  # for its lock, so that no worker deals the former version meanwhile
    if is_dealt(problem):
        raise RefusedError(_("Students have this problem, so move it to the new version from its own page."))
    if problem.points == problem.template.points:
        problem.points = template.points
        problem.save(update_fields=["points"])
    dealing.supply_afresh(problem, template)


@transaction.atomic
def set_points(user: User, assignment: Assignment, points: Mapping[int, float]) -> None:
    """By problem id. A score is stored as a share, so no work needs marking again."""
    access.lock_as_instructor(user, assignment)
    if not all(0 <= value <= MAX_POINTS for value in points.values()):
        raise BadInputError(_("Points are a number from 0 to %(most)d.") % {"most": MAX_POINTS})
    if any(points.get(pk, old) != old for pk, old in assignment.problems.values_list("pk", "points")):
        # An override is given in points, and the history is kept in them.
        _lock_exercises(Exercise.objects.filter(problem__assignment=assignment))
    for problem in assignment.problems.select_related("template"):
        if (new := points.get(problem.pk, problem.points)) != problem.points:
            words = {"problem": wording.place(problem), "old": problem.points, "new": new}
            _note(user, assignment, _("Changed the points of %(problem)s from %(old)g to %(new)g.") % words)
            scored = [(one, one.points) for one in problem.exercises.all() if one.has_score]
            problem.points = new
            problem.save(update_fields=["points"])
            cause = Cause(_("Changed the problem's points from %(old)g to %(new)g.") % words, user)
            ScoreChange.objects.bulk_create(cause.of(one, before) for one, before in scored)


@transaction.atomic
def place(user: User, problem: Problem, position: int) -> None:
    access.lock_problem(user, problem)
    others = list(problem.assignment.problems.exclude(pk=problem.pk))
    others.insert(max(position, 1) - 1, problem)
    _number(others)


@transaction.atomic
def remove_problem(user: User, problem: Problem) -> None:
    access.lock_problem(user, problem)
    assignment = problem.assignment
    refusal = _("Students have answered this problem. Give it 0 points, or full credit for all, instead.")
    require_no_work(Q(problem=problem), refusal)
    if assignment.published_at and assignment.problems.count() == 1:
        raise RefusedError(_("A published assignment needs a problem. Add another first, or withdraw it."))
    _note(user, assignment, _("Removed %(problem)s.") % {"problem": wording.place(problem)})
    problem.delete()
    _number(list(assignment.problems.all()))


@transaction.atomic
def delete_draft(user: User, assignment: Assignment) -> None:
    access.lock_as_instructor(user, assignment)
    if assignment.published_at:
        raise RefusedError(_("A published assignment holds students' work, so it cannot be deleted."))
    _hold_workers(Q(problem__assignment=assignment))
    assignment.delete()


def require_no_work(which: Q, message: str) -> None:
    """Locks those exercises, so that no first answer slips in afterwards."""
    _hold_workers(which)
    exercises = Exercise.objects.filter(which)
    _lock_exercises(exercises)
    if Submission.objects.filter(exercise__in=exercises).exists():
        raise RefusedError(message)
    if Override.objects.filter(exercise__in=exercises).exists():
        raise RefusedError(_("Staff have set scores there by hand, which would be lost. Give it 0 points instead."))


def _lock_exercises(exercises: QuerySet[Exercise]) -> None:
    list(exercises.select_for_update(of=["self"]).order_by("pk").values_list("pk"))


def _hold_workers(which: Q) -> None:
    """A worker locks its job and then exercises, so these locks come before any exercise's."""
    for job in (Fix, Supply):
        list(job.objects.filter(which).select_for_update(of=["self"]).order_by("pk").values_list("pk"))


def _number(problems: list[Problem]) -> None:
    for position, problem in enumerate(problems, 1):
        problem.position = position
    Problem.objects.bulk_update(problems, ["position"])


def _note(user: User, assignment: Assignment, text: str) -> None:
    if assignment.published_at:
        log.note(assignment.course, user, text)
