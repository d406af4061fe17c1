"""Requests that arrive together, on threads with their own connections to a real database."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext, suppress
from types import SimpleNamespace

import pytest
from django.db import connection

from grader.homework import access, assigning, computing, publishing, submitting
from grader.homework.fixing import fixes, moving
from grader.homework.models import Assignment, Exercise
from tests.grader.cast import ROD, Cast, built_in, fresh, key_of, run_worker, submit, times, used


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
