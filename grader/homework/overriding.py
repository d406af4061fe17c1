"""Setting a score by hand. The marks stay as they are beneath it, so no regrade can undo it."""

from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, roles
from grader.homework import access, dealing, overrides_wording, wording
from grader.homework.changes import Cause
from grader.homework.excusing import Excused
from grader.homework.models import Assignment, Exercise, Override, Verdict
from grader.homework.part_progress import overruled
from grader.homework.progress import Progress, progress_of
from grader.homework.reasons import checked_reason
from grader.homework.templatetags.homework import number
from grader.refusals import BadInputError, RefusedError

WHOLE = ""
# Pages show points to two decimals, so 3.33 is the whole of a part that is worth a third of ten.
_SHOWN = 0.00501


def answered_at(progress: Progress, part: str) -> datetime | None:
    """When the work that an override would reward came in: the latest answer that was not sent before."""
    firsts: dict[tuple[str, str], datetime] = {}
    for one in [progress.parts[part]] if part else progress.parts.values():
        for grade in one.grades:
            firsts.setdefault((grade.part, grade.typed), grade.submission.received_at)
            if grade.verdict == Verdict.CORRECT:
                break
    return max(firsts.values(), default=None)


@transaction.atomic
def override(
    user: User,
    exercise_id: int,
    points: float,
    reason: str,
    part: str = WHOLE,
    *,
    is_floor: bool = False,
    waive_penalty: bool = False,
    seen: float | None = None,
) -> None:
    """`points` are before the late penalty. With `is_floor`, a higher mark counts instead, now or later.

    `seen` is what the page said that they are out of.
    """
    progress = _locked(user, exercise_id)
    if part and part not in progress.parts:
        raise BadInputError(_("The problem no longer has that part. Reload the page."))
    if part and progress.exercise.problem.full_credit:
        raise RefusedError(_("Everyone has full credit for this problem. To give less, override the whole problem."))
    if part and not progress.parts_count:
        raise RefusedError(_("The whole problem has a fixed score, which would hide this one. Remove that first."))
    score = _share(points, progress.worth(part), seen)
    at = None if waive_penalty else answered_at(progress, part)
    new = Override(part=part, score=score, is_floor=is_floor, earned_at=at)
    _check_effect(progress, new, score)
    _set(user, progress, new, checked_reason(reason))


def _check_effect(progress: Progress, new: Override, score: float) -> None:
    """Refuse what would not do as it seems to."""
    part, worth, due = progress.parts.get(new.part), progress.worth(new.part), progress.terms.due_at
    marked = part.own_score if part else progress.score_by_parts
    if (marked - score) * worth > _SHOWN:
        if new.is_floor:
            message = _("Their marks already give %(points)s. To give less, do not let a higher mark count.")
            raise BadInputError(message % {"points": number(marked * worth)})
        return
    in_time = min(part.own_score_by(due) if part else progress.share(lambda one: one.own_score_by(due)), marked)
    net = overruled(0, new, progress.terms)
    if (in_time - net) * worth > _SHOWN:
        message = _(
            "With the late penalty that comes to %(net)s, less than the %(safe)s that they earned in time. "
            "Waive the penalty, or override only a part that was late."
        )
        raise BadInputError(message % {"net": number(net * worth), "safe": number(in_time * worth)})


@transaction.atomic
def override_all(
    user: User, assignment: Assignment, student: User, points: float, reason: str, seen: float | None = None
) -> None:
    """For work done elsewhere: each problem that they owe gets the same share, with no late penalty."""
    roles.require_care(assignment.course, user, student)
    access.lock(assignment)
    problems, excused = list(dealing.given().filter(assignment=assignment)), Excused([assignment], student)
    owed = [one for one in problems if not excused.covers(student.pk, one)]
    problems = owed if any(one.points for one in owed) else problems
    score, reason = _share(points, sum(problem.points for problem in problems), seen), checked_reason(reason)
    ready = Exercise.objects.filter(student=student, problem__in=problems).exclude(variant=None)
    ids = list(ready.order_by("pk").values_list("pk", flat=True))
    if len(ids) < len(problems):
        raise RefusedError(_("This student's values are still being prepared. Try again in a moment."))
    for pk in ids:
        _set(user, _locked(user, pk), Override(part=WHOLE, score=score), reason)


@transaction.atomic
def remove(user: User, exercise_id: int, reason: str, part: str = WHOLE) -> None:
    """Let the marks count again."""
    progress = _locked(user, exercise_id)
    reason = checked_reason(reason)
    if part in progress.overrides:
        _set(user, progress, Override(part=part, score=None), reason)


@transaction.atomic
def remove_all(user: User, assignment: Assignment, student: User, reason: str) -> None:
    roles.require_care(assignment.course, user, student)
    reason = checked_reason(reason)
    found = Exercise.objects.filter(student=student, problem__assignment=assignment, overridden=True)
    for pk in list(found.order_by("pk").values_list("pk", flat=True)):
        progress = _locked(user, pk)
        for part in list(progress.overrides):
            _set(user, progress, Override(part=part, score=None), reason)


def _locked(user: User, exercise_id: int) -> Progress:
    access.students_exercise(user, exercise_id)
    return progress_of(access.locked(exercise_id))


def _share(points: float, most: float, seen: float | None) -> float:
    if seen is not None and abs(seen - most) > _SHOWN:
        message = _("This is now out of %(most)s, not %(seen)s. Check the points, and save again.")
        raise RefusedError(message % {"most": number(most), "seen": number(seen)})
    if not most:
        raise BadInputError(_("That is worth no points, so there is nothing to override."))
    if not 0 <= points <= most + _SHOWN:
        raise BadInputError(_("Give a number of points from 0 to %(most)s.") % {"most": number(most)})
    return 1.0 if points and points > most - _SHOWN else points / most


def _set(user: User, progress: Progress, new: Override, reason: str) -> None:
    exercise, before, old = progress.exercise, progress.exercise.points, progress.overrides.get(new.part)
    new.exercise, new.user, new.reason = exercise, user, reason
    if old and all(getattr(old, name) == getattr(new, name) for name in ("score", "is_floor", "earned_at", "reason")):
        return  # a second click
    progress.overrule([new])
    new.save()
    progress.derive()
    exercise.save(update_fields=Exercise.DERIVED)
    text = overrides_wording.said(progress, new)
    Cause(text, user, reason).of(exercise, before).save()
    words = {"who": log.named(exercise.student), "work": wording.place(exercise.problem), "text": text, "why": reason}
    log.note(exercise.assignment.course, user, _("%(who)s, %(work)s. %(text)s Reason: %(why)s") % words)
