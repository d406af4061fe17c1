"""What a student does to see more: start the clock, take a hint, hand in, and read the worked solution."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses.models import Role
from grader.homework import access, policy, terms
from grader.homework.models import Exercise, Hint, Sitting
from grader.homework.progress import Progress, progress_of
from grader.refusals import BadInputError, RefusedError


def start(user: User, assignment_id: int) -> None:
    """Start the clock of a timed assignment. Doing so again changes nothing."""
    assignment, role = access.assignment(user, assignment_id)
    if role != Role.STUDENT:
        raise PermissionDenied(_("Only a student may start the clock."))
    theirs = terms.of_student(assignment, user)
    if theirs.is_upcoming:
        policy.require_in_sight(theirs)
    if theirs.needs_start:
        if (
            access.exercises_of(user)
            .filter(problem__assignment=assignment, variant=None, problem__supply__error="")
            .exists()
        ):
            raise RefusedError(_("Your values are still being prepared, so the clock has not started. Try again soon."))
        Sitting.objects.get_or_create(assignment=assignment, student=user, defaults={"started_at": timezone.now()})


def solution_is_due(progress: Progress) -> bool:
    """Unfinished work shows its solution only when asked, since an extension could not reopen it afterwards."""
    exercise = progress.exercise
    is_done = exercise.finished or exercise.solution_shown_at is not None
    return is_done and policy.solution_is_allowed(exercise, progress.terms, timezone.now())


def record_solution(progress: Progress) -> bool:
    """Whether to show the solution. It is recorded first, so that no other tab or later rule earns credit after it."""
    exercise = progress.exercise
    if not solution_is_due(progress):
        return False
    if not exercise.solution_shown_at:
        exercise.solution_shown_at = timezone.now()
        # A fix may have given them other values since this page was read.
        unseen = Exercise.objects.filter(pk=exercise.pk, round=exercise.round, solution_shown_at=None)
        unseen.update(solution_shown_at=exercise.solution_shown_at)
    return True


def check_hand_in(progress: Progress) -> bool:
    """Whether there is anything to do, as there is not on a second click."""
    exercise = progress.exercise
    if exercise.handed_in_at or exercise.solution_shown_at:
        return False
    if not policy.may_hand_in(exercise, progress.terms, timezone.now()):
        raise RefusedError(_("Finishing this problem now would show you nothing, so it is left as it was."))
    return True


@transaction.atomic
def hand_in(user: User, exercise_id: int, seen: int | None = None) -> None:
    """Give up any attempts that are left, to see the marks or the solution."""
    progress = _locked(user, exercise_id, seen)
    if check_hand_in(progress):
        progress.exercise.handed_in_at = timezone.now()
        progress.derive()
        progress.exercise.save(update_fields=["handed_in_at", *Exercise.DERIVED])


def check_hint(progress: Progress, part: str, number: int) -> None:
    """Hints go by number, from 1, so that a double click reveals one and not two."""
    parts = progress.content.parts
    if part not in parts or not 1 <= number <= min(len(parts[part].hints_html), len(progress.parts[part].hints) + 1):
        raise BadInputError(_("There is no such hint to show next. Reload the page."))


@transaction.atomic
def reveal_hint(user: User, exercise_id: int, part: str, number: int, seen: int | None = None) -> Exercise:
    progress = _locked(user, exercise_id, seen)
    check_hint(progress, part, number)
    Hint.objects.get_or_create(exercise=progress.exercise, round=progress.exercise.round, part=part, number=number)
    return progress.exercise


def require_current(variant_id: int | None, seen: int | None) -> None:
    if seen not in (None, variant_id):
        raise RefusedError(_("This problem has changed since the page was opened. Reload the page."))


def _locked(user: User, exercise_id: int, seen: int | None) -> Progress:
    access.own_exercise(user, exercise_id)
    progress = progress_of(access.locked(exercise_id))
    policy.require_in_sight(progress.terms)
    require_current(progress.exercise.variant_id, seen)
    return progress
