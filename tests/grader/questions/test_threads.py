"""Asking, replying, closing and reopening."""

import itertools
from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.utils import timezone

from grader.homework import policy
from grader.homework.fixing import fixes
from grader.questions import threads
from grader.questions.models import Message, Question
from grader.refusals import BadInputError, RefusedError, TooFastError
from tests.grader.cast import Cast, fresh, later, run_worker
from tests.grader.homework.test_races import together


@pytest.fixture
def asked(cast):
    return threads.ask(cast.student, cast.exercise().pk, "Why?")


def hours():
    """Moments far enough apart that no rate is met."""
    return (timezone.now() + timedelta(hours=n) for n in itertools.count(1))


def texts(question):
    return [message.text for message in question.messages.all()]


def test_a_thread_records_what_was_asked_about_even_after_the_close(cast):
    exercise = cast.exercise()
    with later(exercise, days=30):
        question = threads.ask(cast.student, exercise.pk, " One\r\ntwo\0\ud800 ", "regrade", "sigma")
    assert (question.kind, question.state, question.letter) == ("regrade", "waiting", "b")
    assert (question.variant, question.place) == (exercise.variant, "Homework, problem 1 (Rod)")
    assert texts(question) == ["One\ntwo\ufffd\ufffd"]


@pytest.mark.parametrize("rules", [{"time_limit": 30}, {"opens_at": timezone.now() + timedelta(days=2)}])
def test_a_problem_out_of_sight_cannot_be_asked_about(cast, rules):
    with pytest.raises(policy.NotYetError):
        threads.ask(cast.student, cast.exercise(**rules).pk, "Why?")


def test_what_cannot_be_sent_says_what_to_change(cast):
    pk = cast.exercise().pk
    cases = {"is empty": [" \n"], "has 4001": ["x" * 4001], "Choose whether": ["x", "rant"]}
    for message, arguments in (cases | {"no such part": ["x", "question", "tau"]}).items():
        with pytest.raises(BadInputError, match=message):
            threads.ask(cast.student, pk, *arguments)
    assert not Question.objects.exists()
    assert len(texts(threads.ask(cast.student, pk, "x\r\n" * 1999 + "xx"))[0]) == 4000


def test_the_variant_is_the_one_that_their_page_showed(cast):
    exercise = cast.exercise()
    fixes.give_new_values(cast.instructor, exercise)
    run_worker()
    old, new = exercise.variant_id, fresh(exercise).variant_id
    classmates = cast.classmate.exercises.get().variant_id
    got = [threads.ask(cast.student, exercise.pk, "Why?", variant_id=one).variant_id for one in (old, new, classmates)]
    assert old != new
    assert got == [old, new, new]


def test_each_step_leaves_its_state(cast, asked):
    pk, student, ta = asked.pk, cast.student, cast.ta
    steps = [
        (lambda: threads.reply(ta, pk, "Because."), "answered", True),
        (lambda: threads.reply(student, pk, "But?"), "waiting", False),
        (lambda: threads.reply(ta, pk, "So.", close=True), "closed", True),
        (lambda: threads.reply(ta, pk, "One more thing."), "closed", True),
        (lambda: threads.reopen(ta, pk), "waiting", False),
        (lambda: threads.reply(ta, pk, "", close=True), "closed", True),
        (lambda: threads.reply(student, pk, "Still?"), "waiting", False),
        (lambda: threads.reply(student, pk, "", close=True), "closed", False),
    ]
    for step, state, is_unread in steps:
        step()
        asked.refresh_from_db()
        assert (asked.state, asked.is_unread) == (state, is_unread)
        threads.mark_read(asked)
    assert [one.number for one in asked.messages.filter(closes=True)] == [4, 7, 9]
    assert [one.number for one in asked.messages.filter(reopens=True)] == [6, 8]
    with pytest.raises(PermissionDenied):
        threads.reopen(student, pk)


def test_closing_or_reopening_twice_adds_one_line(cast, asked):
    for _click in range(2):
        threads.reply(cast.ta, asked.pk, "", close=True)
    for _click in range(2):
        threads.reopen(cast.ta, asked.pk)
    assert texts(asked) == ["Why?", "", ""]


def test_writing_again_keeps_their_place_in_the_queue(cast, asked):
    assert threads.reply(cast.student, asked.pk, "Anyone?", at=next(hours())).since == asked.since


def test_staff_cannot_close_over_a_message_that_they_have_not_seen(cast, asked):
    threads.reply(cast.student, asked.pk, "And part b?")
    assert threads.reply(cast.ta, asked.pk, "Because.", close=True, seen=1).state == "waiting"
    assert texts(asked) == ["Why?", "And part b?", "Because."]
    assert threads.reply(cast.ta, asked.pk, "Likewise.", close=True, seen=3).state == "closed"


def test_a_reply_that_comes_while_the_page_is_drawn_stays_unread(cast, asked):
    shown = threads.reply(cast.ta, asked.pk, "One.")
    threads.reply(cast.ta, asked.pk, "Two.")
    threads.mark_read(shown)
    assert Question.objects.get().is_unread


def test_the_limits_of_rate_and_number(cast, asked):
    student, clock = cast.student, hours()
    for _n in range(9):
        threads.ask(student, asked.exercise_id, "Again?")
    with pytest.raises(TooFastError, match="10 messages in 10 minutes"):
        threads.reply(student, asked.pk, "The eleventh.")
    with pytest.raises(RefusedError, match="10 times"):
        threads.ask(student, asked.exercise_id, "The eleventh.", at=next(clock))
    for _n in range(49):
        threads.reply(student, asked.pk, "More.", at=next(clock))
    with pytest.raises(RefusedError, match="its 50 messages"):
        threads.reply(student, asked.pk, "More.", at=next(clock))
    assert threads.reply(cast.ta, asked.pk, "Come and see me.", close=True).length == 51


def test_a_message_is_never_changed_or_deleted(asked):
    message = Message.objects.get()
    for change in (message.save, message.delete, asked.messages.all().delete):
        with pytest.raises(TypeError, match="never changed or deleted"):
            change()


def test_at_once_a_double_click_posts_once_and_two_replies_are_both_kept(transactional_db):
    cast = Cast()
    pk = cast.exercise().pk
    together(*[lambda: threads.ask(cast.student, pk, "Why?", nonce="n")] * 3)
    question = Question.objects.get()
    together(
        *[lambda: threads.reply(cast.ta, question.pk, "One.", seen=1, nonce="n")] * 2,
        lambda: threads.reply(cast.instructor, question.pk, "Two.", close=True, seen=1, nonce="n"),
    )
    question.refresh_from_db()
    assert (sorted(texts(question)), question.length, question.state) == (["One.", "Two.", "Why?"], 3, "closed")
