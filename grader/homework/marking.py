"""Turning submissions into grades, for the first time or again. Nothing here stores them."""

import logging
from collections.abc import Iterable, Mapping
from typing import Any

from celery.exceptions import SoftTimeLimitExceeded
from django.utils.html import escape
from django.utils.translation import gettext as _

from grader.homework import policy
from grader.homework.models import Grade, Submission, Verdict
from grader.homework.progress import Progress
from problems import likeness

logger = logging.getLogger(__name__)


def mark(progress: Progress, submission: Submission, taken: Mapping[str, Grade] | None = None) -> list[Grade]:
    """The grades of a submission, which are also added to the progress.

    `taken` has the first grade of each answer that has been marked before. No later rule shuts such an answer out, or
    makes it cost an attempt that it did not cost then.
    """
    taken, at = taken or {}, submission.received_at
    names = [name for name in progress.parts if name in submission.answers]
    fields: dict[str, dict[str, Any]] = {}
    live, solved = {}, {}
    for name in names:
        part = progress.parts[name]
        if name not in taken and (reason := policy.why_closed(progress, part, at)):
            fields[name] = unmarked(Verdict.CLOSED, reason)
        elif part.solved:
            solved[name] = submission.answers[name]
        else:
            live[name] = submission.answers[name]
    # Solved parts are marked apart: a wrong answer given after the right one must not earn follow-through.
    fields |= _marks(progress, submission, solved) | _marks(progress, submission, live)

    # While marks are hidden, a free attempt would tell the student that the part is solved.
    is_blind = not policy.marks_are_shown(progress.exercise, progress.terms, at)
    grades = [Grade(exercise=progress.exercise, submission=submission, part=name, **fields[name]) for name in names]
    for grade in grades:
        counts = taken[grade.part].uses_attempt if grade.part in taken else grade.part in live or is_blind
        # An answer sent again is marked again, since an earlier part may have changed, but costs nothing.
        grade.uses_attempt = counts and grade.is_marked and not progress.parts[grade.part].has_tried(grade)
    progress.add(grades)
    return grades


def mark_again(progress: Progress, submissions: Iterable[Submission]) -> list[Grade]:
    """Replay stored submissions, in order, into a progress that has no grades. Gives the grades that differ."""
    changed = []
    for submission in submissions:
        stored = list(submission.grades.all())
        latest = {grade.part: grade for grade in stored}
        taken = {grade.part: grade for grade in reversed(stored) if grade.verdict != Verdict.CLOSED}
        for grade in mark(progress, submission, taken):
            old = latest.get(grade.part)
            if old and old.verdict == grade.verdict == Verdict.CLOSED:
                continue
            if not old or any(getattr(old, name) != getattr(grade, name) for name in Grade.MARK):
                grade.kind = Grade.Kind.REGRADE
                changed.append(grade)
    return changed


def unmarked(verdict: Verdict, message: str) -> dict[str, Any]:
    return {"verdict": verdict, "message": message, "message_html": escape(message)}


def _marks(progress: Progress, submission: Submission, answers: dict[str, str]) -> dict[str, dict[str, Any]]:
    if not answers:
        return {}
    try:
        marks = progress.content.grade(
            answers,
            earlier={name: grade.typed for name, part in progress.parts.items() if (grade := part.standing)},
            decimal_mark=submission.decimal_mark or None,  # type: ignore[arg-type]
            carried=progress.terms.assignment.carried_credit / 100,
        )
    except SoftTimeLimitExceeded:  # the worker's time is up, which says nothing of the answer
        raise
    except Exception:  # a fault in marking must cost neither the submission nor an attempt
        logger.exception("Submission %s could not be marked.", submission.pk)
        message = _("A fault of ours kept this answer from being marked. It is stored. Please tell your instructor.")
        return {name: unmarked(Verdict.INVALID, message) for name in answers}
    return {
        name: {
            "verdict": one.verdict,
            "score": one.score,
            "mistake": one.mistake or "",
            "size": likeness.size(one),
            "message": one.message,
            "message_html": one.message_html,
            "reading_html": one.reading_html,
        }
        for name, one in marks.items()
    }
