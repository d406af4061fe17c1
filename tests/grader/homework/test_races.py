"""Requests that arrive together, on threads with their own connections to a real database."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext, suppress
from datetime import timedelta
from functools import partial
from types import SimpleNamespace

import pytest
from django.db import connection

from grader.courses import students
from grader.homework import (
    access,
    assigning,
    computing,
    dealing,
    extending,
    overriding,
    publishing,
    rehearsing,
    submitting,
    wording,
)
from grader.homework.changes import Cause
from grader.homework.fixing import fixes, moving
from grader.homework.models import Assignment, Exercise, Problem, Supply, Variant
from grader.homework.progress import Progress
from grader.refusals import RefusedError
from tests.grader.cast import FORMULA, ROD, Cast, built_in, fresh, key_of, later, run_worker, submit, times, used


@pytest.fixture
def cast(transactional_db):
    return Cast()


def together(*jobs):
    line = threading.Barrier(len(jobs))

    def run(job):
        line.wait()
        try:
            return job()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


@pytest.mark.parametrize(("locked", "verdicts"), [(True, ["closed", "incorrect"]), (False, ["incorrect"] * 2)])
def test_two_last_attempts_at_once_count_as_one_unless_the_lock_is_off(cast, monkeypatch, locked, verdicts):
    exercise = cast.exercise(attempts=1)
    both_have_read, read = threading.Barrier(2), submitting.progress_of

    def read_then_wait(exercise):
        progress = read(exercise)
        with suppress(threading.BrokenBarrierError):  # the lock keeps the other thread from coming
            both_have_read.wait(0.3 if locked else 60)
        return progress

    monkeypatch.setattr(submitting, "progress_of", read_then_wait)
    if not locked:
        monkeypatch.setattr(submitting, "transaction", SimpleNamespace(atomic=nullcontext))
        monkeypatch.setattr(Exercise.objects, "select_for_update", Exercise.objects.all)
    grades = together(lambda: submit(exercise, A="1"), lambda: submit(exercise, A="2"))
    assert sorted(one["A"].verdict for one in grades) == verdicts


def test_a_double_click_is_one_submission(cast):
    exercise = cast.exercise(attempts=2)
    grades = together(*[lambda: submit(exercise, "key", A="1")] * 4)
    assert len({one["A"].pk for one in grades}) == exercise.submissions.count() == used(exercise, "A") == 1


def test_publishing_twice_and_two_workers_at_once_deal_each_student_one_variant_of_their_own(cast):
    draft = cast.draft()
    together(*[lambda: publishing.publish(cast.instructor, Assignment.objects.get())] * 2)
    problem = draft.problems.get().pk
    together(*[lambda: computing.compute(problem)] * 2)
    late = [cast.enrol(f"late{number}") for number in range(2)]
    together(*(lambda user=user: access.exercises_of(user) for user in late * 2))
    variants = list(Exercise.objects.values_list("variant", flat=True))
    assert len(variants) == len(set(variants) - {None}) == 4


def test_an_answer_that_arrives_during_a_move_is_neither_lost_nor_left_on_the_old_key(cast):
    exercise = cast.exercise(ROD.replace("sigma: P / A", "sigma: 3 * P / A"))
    fix = fixes.propose_move(cast.instructor, exercise.problem, built_in(ROD))
    run_worker()
    fixes.apply_move(cast.instructor, fix)
    right = times(1 / 3, key_of(exercise)["sigma"])
    together(lambda: moving.advance(fix.pk), lambda: moving.advance(fix.pk), lambda: submit(exercise, sigma=right))
    run_worker()
    assert (fresh(exercise).score, used(exercise, "sigma"), exercise.shifts.count()) == (0.75, 1, 1)


def test_an_answer_that_arrives_with_a_change_of_rules_is_scored_by_the_new_ones(cast):
    exercise = cast.exercise()
    submit(exercise, sigma="1")
    together(
        lambda: submit(exercise, sigma=key_of(exercise)["sigma"]),
        lambda: assigning.configure(cast.instructor, Assignment.objects.get(), attempt_cost=20),
    )
    assert fresh(exercise).score == pytest.approx(0.75 * 0.8)


def overtake(monkeypatch, module, name, paused, other):
    """Run `paused` up to its call of that function, and hold it there until `other` has finished or waits on a lock."""
    arrived, finished, real = threading.Event(), threading.Event(), getattr(module, name)

    def pause(*args, **kwargs):
        if not arrived.is_set():
            arrived.set()
            finished.wait(0.5)
        return real(*args, **kwargs)

    def follow():
        assert arrived.wait(60)
        other()
        finished.set()

    monkeypatch.setattr(module, name, pause)
    together(paused, follow)


def test_a_problem_can_be_removed_while_it_is_being_dealt(cast, monkeypatch):
    problem = cast.published(ROD, FORMULA).problems.first()
    removal = partial(assigning.remove_problem, cast.instructor, problem)
    overtake(monkeypatch, dealing, "_stock", partial(computing.compute, problem.pk), removal)
    assert (Problem.objects.count(), Supply.objects.count(), Variant.objects.count()) == (1, 1, 0)


def test_a_draft_can_be_deleted_while_its_preview_is_being_stored(cast, monkeypatch):
    draft = cast.draft()
    pk = rehearsing.of_problem(cast.instructor, draft.problems.get().pk).problem_id
    deletion = partial(assigning.delete_draft, cast.instructor, draft)
    overtake(monkeypatch, dealing, "deal", partial(computing.compute, pk), deletion)
    assert not Assignment.objects.exists()


def test_an_assignment_can_be_withdrawn_while_a_move_is_being_previewed(cast, monkeypatch, caplog):
    exercise = cast.exercise()
    fix = fixes.propose_move(cast.instructor, exercise.problem, built_in(ROD.replace("A rod", "A bar")))
    withdrawal = partial(publishing.withdraw, cast.instructor, exercise.assignment)
    overtake(monkeypatch, access, "locked", partial(moving.advance, fix.pk), withdrawal)
    assert not Exercise.objects.exists()
    assert "deadlock" not in caplog.text


def test_a_student_who_joins_a_section_as_it_is_extended_gets_the_extension(cast, monkeypatch):
    exercise, section = cast.exercise(), cast.course.sections.create(name="Tuesday")
    with later(exercise, hours=1):
        submit(exercise, **key_of(exercise))
    due_at, enrolment = exercise.assignment.due_at + timedelta(1), cast.student.enrolments.get()
    extension = partial(extending.grant, cast.instructor, exercise.assignment, section, due_at)
    joining = partial(students.move, cast.instructor, cast.course, [enrolment.pk], section)
    overtake(monkeypatch, wording, "movement", extension, joining)
    assert fresh(exercise).score == 1


@pytest.mark.parametrize("override_first", [True, False])
@pytest.mark.parametrize(("rival", "expected"), [("answer", 2.5), ("move", 1.5), ("credit", 4), ("points", None)])
def test_an_override_is_wholly_before_or_after_another_change(cast, monkeypatch, rival, expected, override_first):
    exercise = cast.exercise()
    fix = fixes.propose_move(cast.instructor, exercise.problem, built_in(ROD.replace("A rod", "A bar")))
    run_worker()
    if rival == "move":
        fixes.apply_move(cast.instructor, fix)
    other, pause = {
        "answer": (partial(submit, exercise, A=key_of(exercise)["A"]), (Progress, "derive")),
        "move": (partial(moving.advance, fix.pk), (Cause, "of")),
        "credit": (partial(fixes.give_full_credit, cast.instructor, exercise.problem), (wording, "movement")),
        "points": (
            partial(assigning.set_points, cast.instructor, exercise.assignment, {exercise.problem_id: 8}),
            (assigning, "Cause"),
        ),
    }[rival]

    def override():
        with suppress(RefusedError):  # once everyone has full credit
            overriding.override(cast.ta, exercise.pk, 1.5, "Right method", "sigma")

    if override_first:
        overtake(monkeypatch, Cause, "of", override, other)
    else:
        overtake(monkeypatch, *pause, other, override)
    points = fresh(exercise).points
    assert points == pytest.approx(expected or (3 if override_first else 1.5))
    assert rival == "answer" or exercise.changes.last().after == pytest.approx(points)
