"""Taking a submission: it is marked against the stored variant and committed before anyone is told."""

import logging
import re
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.html import escape
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework import access
from grader.homework.models import Exercise, Grade, Submission, Verdict
from grader.homework.progress import Progress, content_of, progress_of
from grader.refusals import BadInputError, TooFastError

PER_MINUTE = 120
MAX_KEY_LENGTH = 200
# No database stores these. What replaces them is unreadable too, so the answer is refused, never misread.
UNSTORABLE = re.compile("[\0\ud800-\udfff]")

logger = logging.getLogger(__name__)


def submit(user: User, exercise_id: int, answers: Mapping[str, str], key: str) -> Submission:
    """Store and mark answers. The same key again gives the same submission, and stores nothing."""
    # Taken before any wait for the lock, so that a busy server never makes a student late.
    received_at = timezone.now()
    exercise = access.own_exercise(user, exercise_id)
    typed = _checked(exercise, answers, key)
    with transaction.atomic():
        locked = Exercise.objects.select_for_update().only("solution_shown_at").get(pk=exercise.pk)
        exercise.solution_shown_at = locked.solution_shown_at
        if former := exercise.submissions.filter(key=key).first():
            if former.answers != typed:
                raise BadInputError(_("That Idempotency-Key was used for other answers. Send a new key with these."))
            return former
        _check_rate(exercise, received_at)
        progress = progress_of(exercise)
        submission = Submission.objects.create(
            exercise=exercise,
            variant_id=exercise.variant_id,  # type: ignore[misc]
            key=key,
            answers=typed,
            decimal_mark=exercise.assignment.course.decimal_mark,
            received_at=received_at,
        )
        for grade in Grade.objects.bulk_create(_grades(progress, submission)):
            progress.parts[grade.part].grades.append(grade)
        exercise.score, exercise.finished = progress.score, progress.finished
        exercise.started = any(grade.verdict != Verdict.CLOSED for p in progress.parts.values() for grade in p.grades)
        exercise.save(update_fields=["score", "finished", "started"])
    return submission


def _checked(exercise: Exercise, answers: Mapping[str, str], key: str) -> dict[str, str]:
    parts = content_of(exercise).parts
    if not answers:
        raise BadInputError(_("There was nothing to mark. Answer at least one part, then submit."))
    if unknown := [name for name in answers if name not in parts]:
        message = _("This exercise has no part %(name)r. Its parts are %(parts)s.")
        raise BadInputError(message % {"name": unknown[0][:40], "parts": ", ".join(parts)})
    if not 0 < len(key) <= MAX_KEY_LENGTH or not key.isprintable():
        raise BadInputError(_("An Idempotency-Key is 1 to %(most)d printable characters.") % {"most": MAX_KEY_LENGTH})
    return {name: UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", answers[name]) for name in parts if name in answers}


def _check_rate(exercise: Exercise, now: datetime) -> None:
    if exercise.submissions.filter(received_at__gt=now - timedelta(minutes=1)).count() >= PER_MINUTE:
        message = _("An exercise takes %(most)d submissions a minute. Wait a moment, then submit again.")
        raise TooFastError(message % {"most": PER_MINUTE})


def _grades(progress: Progress, submission: Submission) -> list[Grade]:
    fields: dict[str, dict[str, Any]] = {}
    live, solved = {}, {}
    for name, text in submission.answers.items():
        part = progress.parts[name]
        if reason := progress.why_closed(part, submission.received_at):
            fields[name] = _unmarked(Verdict.CLOSED, reason)
        elif part.solved:
            solved[name] = text
        else:
            live[name] = text
    # Solved parts are marked apart: a wrong answer given after the right one must not earn follow-through.
    fields |= _mark(progress, submission, solved) | _mark(progress, submission, live)

    grades = []
    for name in submission.answers:
        grade = Grade(exercise=submission.exercise, submission=submission, part=name, **fields[name])
        # An answer sent again is marked again, since an earlier part may have changed, but costs nothing.
        grade.uses_attempt = name in live and grade.is_marked and not progress.parts[name].has_tried(grade)
        grades.append(grade)
    return grades


def _mark(progress: Progress, submission: Submission, answers: dict[str, str]) -> dict[str, dict[str, Any]]:
    if not answers:
        return {}
    try:
        marks = progress.content.grade(
            answers,
            earlier={name: grade.typed for name, part in progress.parts.items() if (grade := part.standing)},
            decimal_mark=progress.exercise.assignment.course.declared_mark,
            carried=progress.exercise.assignment.carried_credit,
        )
    except Exception:  # a fault in marking must cost neither the submission nor an attempt
        logger.exception("Submission %s could not be marked.", submission.pk)
        message = _("A fault of ours kept this answer from being marked. It is stored. Please tell your instructor.")
        return {name: _unmarked(Verdict.INVALID, message) for name in answers}
    return {
        name: {
            "verdict": mark.verdict,
            "score": mark.score,
            "mistake": mark.mistake or "",
            "message": mark.message,
            "message_html": mark.message_html,
            "reading_html": mark.reading_html,
        }
        for name, mark in marks.items()
    }


def _unmarked(verdict: Verdict, message: str) -> dict[str, Any]:
    return {"verdict": verdict, "message": message, "message_html": escape(message)}
