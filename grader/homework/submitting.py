"""Taking a submission: it is marked against the stored variant and committed before anyone is told."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework import access, marking, policy
from grader.homework.models import Exercise, Grade, Shift, Submission, Variant, Verdict
from grader.homework.progress import Progress, progress_of, variant_of
from grader.refusals import BadInputError, TooFastError

PER_MINUTE = 120
MAX_KEY_LENGTH = 200
# No database stores these. What replaces them is unreadable too, so the answer is refused, never misread.
UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def submit(user: User, exercise_id: int, answers: Mapping[str, str], key: str, seen: int | None = None) -> Submission:
    """Store and mark answers. The same key again gives the same submission, and stores nothing.

    `seen` is the id of the variant that the student had before them, which a fix may have replaced since.
    """
    # Taken before any wait for the lock, so that a busy server never makes a student late.
    return submit_at(timezone.now(), user, exercise_id, answers, key, seen)


def submit_at(
    received_at: datetime, user: User, exercise_id: int, answers: Mapping[str, str], key: str, seen: int | None = None
) -> Submission:
    access.own_exercise(user, exercise_id)
    if not 0 < len(key) <= MAX_KEY_LENGTH or not key.isprintable():
        raise BadInputError(_("An Idempotency-Key is 1 to %(most)d printable characters.") % {"most": MAX_KEY_LENGTH})
    with transaction.atomic():
        exercise = access.locked(exercise_id)
        progress = progress_of(exercise)
        policy.require_in_sight(progress.terms)
        left = _left_behind(exercise, seen)
        variant = left.before if left else variant_of(exercise)
        typed = checked(variant, answers)
        if former := exercise.submissions.filter(key=key).first():
            if former.answers != typed:
                raise BadInputError(_("That Idempotency-Key was used for other answers. Send a new key with these."))
            return former
        _check_rate(exercise, received_at)
        submission = Submission.objects.create(
            exercise=exercise,
            variant=variant,
            round=left.round if left else exercise.round,
            key=key,
            answers=typed,
            decimal_mark=exercise.assignment.course.decimal_mark,
            received_at=received_at,
        )
        Grade.objects.bulk_create(_grade_stale(progress, submission) if left else marking.mark(progress, submission))
        progress.derive()
        exercise.save(update_fields=Exercise.DERIVED)
    return submission


def checked(variant: Variant, answers: Mapping[str, str]) -> dict[str, str]:
    parts = [name for name, *_rest in variant.parts]
    if not answers:
        raise BadInputError(_("There was nothing to mark. Answer at least one part, then submit."))
    if unknown := [name for name in answers if name not in parts]:
        message = _("This exercise has no part %(name)r. Its parts are %(parts)s.")
        raise BadInputError(message % {"name": unknown[0][:40], "parts": ", ".join(parts)})
    return {name: UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", answers[name]) for name in parts if name in answers}


def _left_behind(exercise: Exercise, seen: int | None) -> Shift | None:
    """The fix that took the exercise off the variant that the student saw, if one did."""
    if seen in (None, exercise.variant_id):
        return None
    return exercise.shifts.filter(before=seen, applied_at__isnull=False).order_by("applied_at").last()


def _grade_stale(progress: Progress, submission: Submission) -> list[Grade]:
    """For answers to a page that a fix has overtaken."""
    exercise = progress.exercise
    if submission.round != exercise.round:
        fields = marking.unmarked(Verdict.CLOSED, _("This answer was for your former values, so it was not marked."))
        return [Grade(exercise=exercise, submission=submission, part=name, **fields) for name in submission.answers]
    grades = marking.mark(progress, submission)
    # Only the first is free: its reply shows the corrected problem.
    if exercise.submissions.filter(received_at__gte=exercise.fixed_at).exclude(pk=submission.pk).exists():
        return grades
    for grade in grades:
        grade.uses_attempt = False
    return grades


def _check_rate(exercise: Exercise, now: datetime) -> None:
    if exercise.submissions.filter(received_at__gt=now - timedelta(minutes=1)).count() >= PER_MINUTE:
        message = _("An exercise takes %(most)d submissions a minute. Wait a moment, then submit again.")
        raise TooFastError(message % {"most": PER_MINUTE})
