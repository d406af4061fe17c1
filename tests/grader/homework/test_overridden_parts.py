"""An override of a part, when a move changes the parts. ROD is worth 4 points: 1 for A, and 3 for sigma."""

import pytest

from grader.homework import overriding
from grader.homework.fixing import fixes
from tests.grader.cast import ROD, carry_out, fresh, key_of, move, page_of, submit

RENAMED = ROD.replace("  sigma:\n    ask", "  stress:\n    ask")
REWEIGHED = ROD.replace("points: 3", "points: 1")
LONGER = ROD.replace("solution:", "  F:\n    ask: Force\n    answer: P\n    unit: kN\nsolution:")


def has(exercise, points):
    return fresh(exercise).points == pytest.approx(points)


def solve(exercise, *parts):
    key = key_of(fresh(exercise))
    submit(exercise, **{part: key[part] for part in parts})


@pytest.mark.parametrize(("is_floor", "expected"), [(True, 3), (False, 2)])
def test_a_renamed_part_keeps_what_its_override_was_worth_at_the_move(cast, is_floor, expected):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 2, "Right method", "sigma", is_floor=is_floor)
    solve(exercise, "sigma")
    assert has(exercise, expected)
    move(cast, exercise.problem, RENAMED)
    assert has(exercise, expected)


@pytest.mark.parametrize("never_lower", [True, False])
def test_points_that_an_override_took_are_not_taken_twice(cast, never_lower):
    exercise = cast.exercise()
    solve(exercise, "A", "sigma")
    overriding.override(cast.ta, exercise.pk, 0, "Copied", "sigma")
    move(cast, exercise.problem, RENAMED, never_lower=never_lower)
    assert has(exercise, 1)


@pytest.mark.parametrize(("source", "without"), [(LONGER, 0.6), (REWEIGHED, 1)], ids=["added", "reweighed"])
def test_a_move_that_never_lowers_a_score_keeps_what_an_override_gave(cast, source, without):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 3, "On paper", "sigma")
    fix = move(cast, exercise.problem, source)
    assert has(exercise, 3)
    assert f"also keeps {without} point" in page_of(exercise)
    carry_out(cast, fixes.undo(cast.instructor, fix))
    assert has(exercise, 3)
    move(cast, exercise.problem, source)
    overriding.remove(cast.ta, exercise.pk, "The wrong student", "sigma")
    overriding.override(cast.ta, exercise.pk, 0, "A blank page", "sigma")
    assert has(exercise, 0)


def test_a_part_that_comes_back_is_paid_once(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 1.5, "Right method", "sigma")
    for source in (RENAMED, ROD, RENAMED):
        move(cast, exercise.problem, source)
        assert has(exercise, 1.5)


def test_a_right_answer_never_lowers_a_score_that_was_kept_as_a_whole(cast):
    exercise = cast.exercise()
    solve(exercise, "sigma")
    overriding.override(cast.ta, exercise.pk, 0, "Left blank", "A")
    move(cast, exercise.problem, RENAMED)
    solve(exercise, "A")
    assert has(exercise, 3)


def test_undoing_the_return_of_a_part_gives_back_what_its_override_was_worth(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 1, "Right method", "A")
    move(cast, exercise.problem, ROD.replace("  A:\n    ask", "  area:\n    ask").replace("points: 3", "points: 1"))
    solve(exercise, "area")
    assert has(exercise, 3)  # half of the problem, and the point that was given
    carry_out(cast, fixes.undo(cast.instructor, move(cast, exercise.problem, ROD)))
    assert has(exercise, 3)
