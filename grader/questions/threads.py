"""Asking, replying, closing and reopening. Each adds a message, and none changes a score.

`nonce` names the form that was sent, so that a double click or a resend posts once. `at` is now unless it is given.
"""

import hashlib
import json
import secrets
from datetime import datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework import access as homework
from grader.homework import policy, terms, wording
from grader.homework.models import Exercise, Variant
from grader.homework.progress import variant_of
from grader.questions import access, limits, showing
from grader.questions.models import Kind, Message, Question, State
from grader.refusals import BadInputError


@transaction.atomic
def ask(
    user: User,
    exercise_id: int,
    text: str,
    kind: str = Kind.QUESTION,
    part: str = "",
    *,
    variant_id: int | None = None,
    nonce: str = "",
    at: datetime | None = None,
) -> Question:
    """`variant_id` is the variant that the student had before them, which a fix may have replaced since."""
    homework.own_exercise(user, exercise_id)
    exercise, at = homework.locked(exercise_id), at or timezone.now()
    policy.require_in_sight(terms.of_student(exercise.assignment, user))
    variant, text = _seen(exercise, variant_id), limits.checked_text(text)
    letters = showing.letters(variant.parts)
    if kind not in Kind.values:
        raise BadInputError(_("Choose whether this is a question or a regrade request."))
    if part and part not in letters:
        raise BadInputError(_("The problem has no such part. Choose another, or the whole problem."))
    _require(text)
    key = _key(user, nonce, text, kind, part)
    if former := Question.objects.filter(exercise=exercise, messages__key=key).first():
        return former
    limits.require_room_for_a_thread(exercise)
    limits.require_pace(user, at)
    question = Question.objects.create(
        course=exercise.assignment.course,
        student=user,
        kind=kind,
        assignment=exercise.assignment,
        exercise=exercise,
        variant=variant,
        place=wording.place(exercise.problem),
        part=part,
        letter=letters.get(part, ""),
        since=at,
    )
    _add(question, Message(author=user, is_from_staff=False, text=text, key=key, created_at=at), State.WAITING)
    return question


@transaction.atomic
def reply(
    user: User,
    question_id: int,
    text: str,
    *,
    close: bool = False,
    seen: int | None = None,
    nonce: str = "",
    at: datetime | None = None,
) -> Question:
    """From staff, or from the student, for whom it reopens the thread. To `close` it, either may leave out the text.

    `seen` is how many messages they had before them. What the student wrote after those is still to be answered.
    """
    question, is_staff = _locked(user, question_id)
    text, at = limits.checked_text(text), at or timezone.now()
    if not close:
        _require(text)
    key = _key(user, nonce, text, close)
    if question.messages.filter(key=key).exists():
        return question
    if not is_staff:
        state = State.CLOSED if close else State.WAITING
    elif seen is not None and question.messages.filter(number__gt=seen, is_from_staff=False).exclude(text="").exists():
        state = State(question.state)
    else:
        state = State.CLOSED if close or question.state == State.CLOSED else State.ANSWERED
    if text:
        limits.require_room_in(question, is_staff)
        if not is_staff:
            limits.require_pace(user, at)
    if text or state != question.state:
        _add(question, Message(author=user, is_from_staff=is_staff, text=text, key=key, created_at=at), state)
    return question


@transaction.atomic
def reopen(user: User, question_id: int, text: str = "", *, at: datetime | None = None, nonce: str = "") -> Question:
    """Put a closed thread back among those that wait."""
    question, is_staff = _locked(user, question_id)
    if not is_staff:
        raise PermissionDenied(_("To reopen your question, write back in it."))
    text = limits.checked_text(text)
    key = _key(user, nonce, text, "reopen")
    if (text or question.state == State.CLOSED) and not question.messages.filter(key=key).exists():
        limits.require_room_in(question, is_staff)
        message = Message(author=user, is_from_staff=True, text=text, key=key, created_at=at or timezone.now())
        _add(question, message, State.WAITING)
    return question


def mark_read(question: Question) -> None:
    """The student has been shown it as it was loaded. A reply that has come since stays unread."""
    if question.is_unread:
        Question.objects.filter(pk=question.pk, length=question.length).update(is_unread=False)


def _seen(exercise: Exercise, variant_id: int | None) -> Variant:
    if variant_id in (None, exercise.variant_id):
        return variant_of(exercise)
    left = exercise.shifts.filter(before=variant_id, applied_at__isnull=False).first()
    return left.before if left else variant_of(exercise)


def _require(text: str) -> None:
    if not text:
        raise BadInputError(_("The message is empty. Write something, then send it."))


def _key(user: User, nonce: str, *content: object) -> str:
    return hashlib.sha256(json.dumps([user.pk, nonce or secrets.token_hex(), *content]).encode()).hexdigest()


def _locked(user: User, question_id: int) -> tuple[Question, bool]:
    question, is_staff = access.question(user, question_id)
    question.refresh_from_db(from_queryset=Question.objects.select_for_update(no_key=True))
    return question, is_staff


def _add(question: Question, message: Message, state: State) -> None:
    was_closed, is_closed = question.state == State.CLOSED, state == State.CLOSED
    # Writing again does not send a student to the back of the queue.
    if not question.state == state == State.WAITING:
        question.since = message.created_at
    question.state, question.length = state, question.length + 1
    question.is_unread |= message.is_from_staff and (is_closed or bool(message.text))
    question.save(update_fields=["state", "since", "length", "is_unread"])
    message.question, message.number = question, question.length
    message.closes, message.reopens = is_closed and not was_closed, was_closed and not is_closed
    message.save()
