"""Each expected score is by hand: the rod's parts are worth 1 and 3 points, and the lever 1."""

from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from grader.gradebook.book import State
from grader.homework import assigning, excusing, extending, overriding, releasing
from grader.homework.fixing import fixes
from tests.grader.cast import FORMULA, ROD, later, run_worker, submit
from tests.grader.gradebook.reckoning import cell_of, copy_of, solve, standing


def test_work_not_begun_is_a_zero_only_once_it_has_closed(cast):
    exercise = cast.exercise(closes_at=timezone.now() + timedelta(9))
    assignment, joiner = exercise.assignment, cast.enrol("joiner")
    submit(exercise, A="1")
    assert standing(assignment, cast.student) == (State.IN_PROGRESS, 0, 4, False)
    for student in (cast.classmate, joiner):
        assert standing(assignment, student) == (State.NOT_BEGUN, None, 4, False)
        with later(exercise, days=1):
            assert standing(assignment, student) == (State.MISSING, None, 4, False)
        with later(exercise, days=3):
            assert standing(assignment, student) == (State.MISSING, None, 4, True)
    with later(exercise, days=1):
        assert standing(assignment, cast.student) == (State.DONE, 0, 4, True)


def test_an_extension_takes_away_late_and_missing(cast):
    exercise = cast.exercise(closes_at=timezone.now() + timedelta(9))
    assignment = exercise.assignment
    with later(exercise, hours=1):
        solve(exercise, "sigma")
        assert standing(assignment, cast.student) == (State.LATE, pytest.approx(2.7), 4, True)
        for student in (cast.student, cast.classmate):
            extending.grant(cast.instructor, assignment, student, assignment.due_at + timedelta(1))
        assert standing(assignment, cast.student) == (State.IN_PROGRESS, 3, 4, False)
        assert standing(assignment, cast.classmate) == (State.NOT_BEGUN, None, 4, False)


def test_timed_work_counts_when_the_students_own_clock_runs_out(cast):
    exercise = cast.exercise(time_limit=30)
    assignment, absent = exercise.assignment, cast.enrol("absent")
    for student in (cast.student, cast.classmate):
        releasing.start(student, assignment.pk)
    solve(exercise, "A")
    extending.set_extra_time(cast.instructor, cast.course, cast.student, 50)
    with time_machine.travel(timezone.now() + timedelta(minutes=40)):
        assert standing(assignment, cast.student) == (State.IN_PROGRESS, 1, 4, False)
        assert standing(assignment, cast.classmate) == (State.MISSING, None, 4, True)
        assert standing(assignment, absent) == (State.NOT_BEGUN, None, 4, False)
    with time_machine.travel(timezone.now() + timedelta(minutes=46)):
        assert standing(assignment, cast.student) == (State.DONE, 1, 4, True)


def test_excusing_takes_out_both_what_was_earned_and_what_was_possible(cast):
    exercise = cast.exercise(ROD, FORMULA)
    assignment = exercise.assignment
    solve(exercise, "sigma")
    solve(copy_of(exercise, cast.student, 2))
    excusing.excuse(cast.ta, assignment, cast.student, "Ill", exercise.problem)
    assert standing(assignment, cast.student) == (State.DONE, 1, 1, True)
    assert cell_of(assignment, cast.student).is_partly_excused
    excusing.excuse(cast.ta, assignment, cast.student, "Ill")
    assert standing(assignment, cast.student) == (State.EXCUSED, None, 0, False)
    for problem in (None, exercise.problem):
        excusing.excuse(cast.ta, assignment, cast.student, "Well again", problem, undo=True)
    assert standing(assignment, cast.student) == (State.IN_PROGRESS, 4, 5, False)


def test_only_an_override_of_the_whole_finishes_a_problem(cast):
    exercise = cast.exercise()
    assignment = exercise.assignment
    overriding.override(cast.ta, exercise.pk, 1, "On paper", "A")
    assert standing(assignment, cast.student) == (State.IN_PROGRESS, 1, 4, False)
    overriding.override(cast.ta, exercise.pk, 2, "On paper", is_floor=True)
    assert standing(assignment, cast.student) == (State.IN_PROGRESS, 2, 4, False)
    overriding.override(cast.ta, exercise.pk, 0, "Copied")
    assert standing(assignment, cast.student) == (State.DONE, 0, 4, True)
    assert cell_of(assignment, cast.student).is_overridden
    overriding.remove(cast.ta, exercise.pk, "A mistake")
    assert standing(assignment, cast.student) == (State.IN_PROGRESS, 1, 4, False)


def test_full_credit_for_all_gives_points_but_does_not_hide_missing_work(cast):
    exercise = cast.exercise(ROD, FORMULA)
    assignment = exercise.assignment
    fixes.give_full_credit(cast.instructor, exercise.problem, "Faulty")
    joiner = cast.enrol("joiner")
    solve(copy_of(exercise, cast.student, 2))
    assert standing(assignment, cast.student) == (State.DONE, 5, 5, True)
    for student in (cast.classmate, joiner):
        assert standing(assignment, student) == (State.NOT_BEGUN, 4, 5, False)
        with later(exercise, days=1):
            assert standing(assignment, student) == (State.MISSING, 4, 5, True)
    overriding.override(cast.ta, exercise.pk, 1, "Copied")
    assert standing(assignment, cast.student) == (State.DONE, 2, 5, True)


def test_a_problem_with_no_points_is_not_owed(cast):
    exercise = cast.exercise(ROD, FORMULA)
    assignment, lever = exercise.assignment, copy_of(exercise, cast.student, 2)
    assigning.set_points(cast.instructor, assignment, {lever.problem_id: 0})
    solve(exercise)
    assert standing(assignment, cast.student) == (State.DONE, 4, 4, True)
    assigning.set_points(cast.instructor, assignment, {exercise.problem_id: 0})
    with later(exercise, days=1):
        assert standing(assignment, cast.classmate)[:3] == (State.NOT_BEGUN, None, 0)


def test_a_problem_is_not_owed_until_it_has_passed_its_check(cast):
    exercise = cast.exercise()
    solve(exercise)
    assigning.add_problem(cast.instructor, exercise.assignment, cast.own_version(FORMULA))
    assert standing(exercise.assignment, cast.student) == (State.DONE, 4, 4, True)
    run_worker()
    assert standing(exercise.assignment, cast.student) == (State.IN_PROGRESS, 4, 5, False)
