"""Putting an assignment before the class, taking it back, and releasing its marks and solutions by hand."""

from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log
from grader.homework import access, assigning, dealing, wording
from grader.homework.models import Assignment, Exercise, Fix, Supply
from grader.refusals import RefusedError


@transaction.atomic
def publish(user: User, assignment: Assignment) -> None:
    """Publish now or, if a template is still being checked, as soon as it passes."""
    access.lock_as_instructor(user, assignment)
    if not assignment.published_at:
        _require_fit(assignment)
        assignment.publisher = user
        _publish_if_checked(assignment, user)


def settle() -> None:
    """Go on with each publishing that waits for a check."""
    waiting = Assignment.objects.exclude(publisher=None)
    for pk in waiting.values_list("pk", flat=True):
        with transaction.atomic():
            assignment = waiting.select_for_update(no_key=True).filter(pk=pk).first()
            if assignment is None or assignment.publisher is None:
                continue
            try:
                _require_fit(assignment)
            except RefusedError:  # its page shows the cause
                waiting.filter(pk=pk).update(publisher=None)
            else:
                _publish_if_checked(assignment, assignment.publisher)


def _require_fit(assignment: Assignment) -> None:
    if not assignment.problems.exists():
        raise RefusedError(_("Add a problem, then publish."))
    if timezone.now() >= assignment.due_at:
        raise RefusedError(_("The due date has passed. Set a later one, then publish."))
    if faulty := assignment.problems.exclude(supply__error="").first():
        message = _("It cannot be published, because problem %(number)d (%(title)s) has an error. %(error)s")
        raise RefusedError(message % {"number": faulty.position, "title": faulty, "error": faulty.supply.error})


def _publish_if_checked(assignment: Assignment, user: User) -> None:
    if not assignment.problems.filter(supply__is_checked=False).exists():
        assignment.publisher, assignment.published_at = None, timezone.now()
        words = {"title": assignment, "due": wording.when(assignment.due_at, assignment.course)}
        log.note(assignment.course, user, _("Published %(title)s, due %(due)s.") % words)
    assignment.save(update_fields=["publisher", "published_at"])
    dealing.deal_and_order(assignment.problems.all())


@transaction.atomic
def retry(user: User, assignment: Assignment) -> None:
    """Send again the problems that the worker gave up on."""
    access.lock_as_instructor(user, assignment)
    Supply.objects.filter(problem__assignment=assignment).exclude(error="").update(error="", tries=0)
    dealing.deal_and_order(assignment.problems.all())


@transaction.atomic
def withdraw(user: User, assignment: Assignment) -> None:
    """Make it a draft again, while nobody has answered."""
    access.lock_as_instructor(user, assignment)
    refusal = _("Students have answered, so it cannot be withdrawn. Change its dates or its problems instead.")
    assigning.require_no_work(Q(problem__assignment=assignment), refusal)
    exercises = Exercise.objects.filter(problem__assignment=assignment)
    if exercises.exclude(solution_shown_at=None).exists():
        raise RefusedError(_("A student has seen a solution, so it cannot be withdrawn. Change its dates instead."))
    if assignment.published_at:
        log.note(assignment.course, user, _("Withdrew %(title)s.") % {"title": assignment})
    exercises.delete()
    Fix.objects.filter(problem__assignment=assignment).delete()
    assignment.sittings.all().delete()
    assignment.problems.update(full_credit=False)
    assignment.published_at = assignment.publisher = None
    assignment.marks_released = assignment.solutions_released = False
    assignment.save()
    for problem in assignment.problems.select_related("template", "supply"):
        dealing.supply_afresh(problem, problem.template, problem.supply.is_checked)


@transaction.atomic
def release(user: User, assignment: Assignment, *, marks: bool, solutions: bool) -> None:
    """Show these to everyone now, or leave them to the assignment's rules again. A solution once seen stays seen."""
    access.lock_as_instructor(user, assignment)
    if not assignment.published_at:
        raise RefusedError(_("Publish the assignment first."))
    if (assignment.marks_released, assignment.solutions_released) != (marks, solutions):
        assignment.marks_released, assignment.solutions_released = marks, solutions
        assignment.save(update_fields=["marks_released", "solutions_released"])
        if solutions:
            text = _("Released the marks and solutions of %(title)s.")
        elif marks:
            text = _("Released the marks of %(title)s.")
        else:
            text = _("Took back the release of %(title)s.")
        log.note(assignment.course, user, text % {"title": assignment})
