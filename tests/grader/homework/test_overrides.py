"""ROD is worth 4 points: 1 for the area, A, and 3 for the stress, sigma."""

from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied

from grader.homework import assigning, excusing, extending, overriding, publishing
from grader.homework.fixing import fixes
from grader.homework.models import Override, Release
from grader.refusals import BadInputError, RefusedError
from tests.grader.cast import FORMULA, ROD, api_of, carry_out, fresh, key_of, later, move, page_of, submit, times

DOUBLED = ROD.replace("sigma: P / A", "sigma: 2 * P / A")


def points(exercise):
    return fresh(exercise).points


def late_rules(cast):
    exercise = cast.exercise(late_penalty=20)
    assigning.configure(cast.instructor, exercise.assignment, closes_at=exercise.assignment.due_at + timedelta(days=3))
    return exercise


def test_an_override_of_a_part_leaves_the_others_to_the_student(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 1.5, "Right method", "sigma")
    assert points(exercise) == pytest.approx(1.5)
    submit(exercise, **key_of(exercise))
    assert points(exercise) == pytest.approx(2.5)
    overriding.remove(cast.ta, exercise.pk, "They have solved it", "sigma")
    assert (points(exercise), fresh(exercise).overridden) == (4, False)


def test_an_override_of_zero_is_a_score_and_its_removal_leaves_none(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 0, "Handed in a blank page")
    assert points(exercise) == 0
    overriding.remove(cast.ta, exercise.pk, "The wrong student")
    assert points(exercise) is None
    assert [(one.before, one.after) for one in exercise.changes.all()] == [(None, 0), (0, None)]


def test_a_floor_lets_better_work_count_but_cannot_lower_a_score(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 2, "Half for the sketch", is_floor=True)
    submit(exercise, A=key_of(exercise)["A"])
    assert points(exercise) == 2
    submit(exercise, sigma=key_of(exercise)["sigma"])
    assert points(exercise) == 4
    with pytest.raises(BadInputError, match="already give 4"):
        overriding.override(cast.ta, exercise.pk, 1, "Copied", is_floor=True)


@pytest.mark.parametrize(("part", "expected"), [("", 2), ("sigma", 3)])
@pytest.mark.parametrize("never_lower", [True, False])
def test_an_override_survives_a_regrade_and_its_undoing(cast, part, expected, never_lower):
    exercise = cast.exercise(DOUBLED)
    submit(exercise, A=key_of(exercise)["A"], sigma=times(0.5, key_of(exercise)["sigma"]))
    overriding.override(cast.ta, exercise.pk, 2, "Looks sound", part)
    fix = move(cast, exercise.problem, ROD, never_lower=never_lower)
    assert exercise.grades.last().verdict == "correct"
    assert points(exercise) == pytest.approx(expected)
    carry_out(cast, fixes.undo(cast.instructor, fix))
    assert points(exercise) == pytest.approx(expected)
    # Nothing of it was baked into the marks that a move keeps.
    overriding.remove(cast.ta, exercise.pk, "No longer wanted", part)
    assert points(exercise) == 1


def test_an_override_survives_a_move_that_renames_its_part(cast):
    exercise = cast.exercise()
    submit(exercise, A=key_of(exercise)["A"], sigma="1")
    overriding.override(cast.ta, exercise.pk, 2, "Looks sound", "sigma")
    move(cast, exercise.problem, ROD.replace("  sigma:\n    ask", "  stress:\n    ask"))
    assert points(exercise) == pytest.approx(3)
    assert "former part sigma still changes the points by +2" in page_of(exercise, cast.ta)
    submit(exercise, stress=key_of(fresh(exercise))["stress"])
    assert points(exercise) == 4


def test_an_override_survives_new_values_new_rules_and_full_credit(cast):
    exercise = cast.exercise()
    submit(exercise, **key_of(exercise))
    overriding.override(cast.ta, exercise.pk, 1, "Not their own work")
    fixes.give_new_values(cast.instructor, fresh(exercise))
    assigning.configure(cast.instructor, exercise.assignment, attempt_cost=50)
    fixes.give_full_credit(cast.instructor, exercise.problem)
    assert points(exercise) == 1
    assigning.set_points(cast.instructor, exercise.assignment, {exercise.problem_id: 10})
    assert points(exercise) == 2.5


def test_full_credit_for_all_outranks_an_override_of_a_part(cast):
    exercise = cast.exercise()
    overriding.override(cast.ta, exercise.pk, 1, "Right method", "sigma")
    fixes.give_full_credit(cast.instructor, exercise.problem)
    assert points(exercise) == 4
    assert "is fixed at 1" not in page_of(exercise)
    with pytest.raises(RefusedError, match="full credit"):
        overriding.override(cast.ta, exercise.pk, 0, "Why not", "A")


def test_marking_late_work_by_hand_keeps_its_penalty_unless_that_is_waived(cast):
    exercise = late_rules(cast)
    with later(exercise, hours=30):
        submit(exercise, sigma="1")
        overriding.override(cast.ta, exercise.pk, 3, "A slip of the finger", "sigma")
    assert (points(exercise), fresh(exercise).late) == (pytest.approx(3 * 0.6), True)
    extending.grant(cast.instructor, exercise.assignment, cast.student, exercise.assignment.due_at + timedelta(days=1))
    assert points(exercise) == pytest.approx(3 * 0.8)
    overriding.override(cast.ta, exercise.pk, 3, "The library was shut", "sigma", waive_penalty=True)
    assert (points(exercise), fresh(exercise).late) == (3, False)


def test_an_answer_that_the_page_sends_again_does_not_make_an_override_late(cast):
    exercise = late_rules(cast)
    submit(exercise, sigma="1")
    with later(exercise, hours=1):
        submit(exercise, sigma="1", A="2")
        overriding.override(cast.ta, exercise.pk, 3, "A slip of the finger", "sigma")
    assert points(exercise) == 3


def test_work_is_late_only_if_what_counts_came_late(cast):
    exercise = late_rules(cast)
    submit(exercise, A=key_of(exercise)["A"])
    with later(exercise, hours=1):
        submit(exercise, A=key_of(exercise)["A"], sigma="1")
        assert not fresh(exercise).late
        submit(exercise, sigma=key_of(exercise)["sigma"])
    assert fresh(exercise).late
    extending.grant(cast.instructor, exercise.assignment, cast.student, exercise.assignment.due_at + timedelta(days=1))
    assert not fresh(exercise).late


def test_points_as_shown_to_two_decimals_are_the_whole(cast):
    exercise = cast.exercise()
    assigning.set_points(cast.instructor, exercise.assignment, {exercise.problem_id: 10 / 3})
    overriding.override(cast.ta, exercise.pk, 3.33, "All right")
    assert fresh(exercise).score == 1


@pytest.mark.parametrize(
    ("given", "reason", "part", "message"),
    [
        (4.01, "Why", "", "from 0 to 4"),
        (-1, "Why", "", "from 0 to 4"),
        (float("nan"), "Why", "A", "from 0 to 1"),
        (1, " \0 ", "", "Give a reason"),
        (1, "x" * 501, "", "500 characters"),
        (1, "Why", "nothing", "no longer has that part"),
    ],
)
def test_a_bad_override_is_refused(cast, given, reason, part, message):
    exercise = cast.exercise()
    with pytest.raises(BadInputError, match=message):
        overriding.override(cast.ta, exercise.pk, given, reason, part)
    assert not Override.objects.exists()


def test_a_student_cannot_override_their_own_score(cast):
    exercise = cast.exercise()
    with pytest.raises(PermissionDenied):
        overriding.override(cast.student, exercise.pk, 4, "I deserve it")
    with pytest.raises(PermissionDenied):
        overriding.override_all(cast.student, exercise.assignment, cast.student, 4, "I deserve it")


def test_a_second_click_writes_nothing(cast):
    exercise = cast.exercise()
    for _ in range(2):
        overriding.override(cast.ta, exercise.pk, 2, "Sound")
    for _ in range(2):
        overriding.remove(cast.ta, exercise.pk, "Not sound")
    assert exercise.overrides.count() == exercise.changes.count() == 2


def test_a_whole_assignment_is_overridden_in_proportion(cast):
    rod = cast.exercise(ROD, FORMULA)
    lever = cast.student.exercises.get(problem__position=2)
    overriding.override_all(cast.ta, rod.assignment, cast.student, 4, "Done on paper")
    assert (points(rod), points(lever)) == pytest.approx((3.2, 0.8))
    assert not cast.classmate.exercises.filter(overridden=True).exists()
    overriding.remove_all(cast.ta, rod.assignment, cast.student, "The wrong student")
    assert (points(rod), points(lever)) == (None, None)


def test_work_with_an_override_cannot_be_removed_or_withdrawn(cast):
    exercise = cast.exercise(ROD, FORMULA)
    overriding.override(cast.ta, exercise.pk, 2, "Done on paper")
    with pytest.raises(RefusedError, match="by hand"):
        assigning.remove_problem(cast.instructor, exercise.problem)
    with pytest.raises(RefusedError, match="by hand"):
        publishing.withdraw(cast.instructor, exercise.assignment)


def test_the_student_sees_an_override_and_its_reason_once_marks_are_shown(cast):
    exercise = cast.exercise(show_marks=Release.BY_HAND)
    overriding.override(cast.ta, exercise.pk, 3, "Good <b>sketch</b>")
    assert "sketch" not in page_of(exercise)
    assert "3 of 4" not in page_of(exercise)
    assert api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}").json()["score"] is None
    publishing.release(cast.instructor, exercise.assignment, marks=True, solutions=False)
    assert "is fixed at 3 of 4 points. <q><bdi>Good &lt;b&gt;sketch" in page_of(exercise)
    assert api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}").json()["score"] == 0.75


def test_the_late_penalty_cannot_turn_a_raise_into_a_cut_of_what_was_earned_in_time(cast):
    exercise = late_rules(cast)
    submit(exercise, sigma=key_of(exercise)["sigma"])
    with later(exercise, hours=30):
        submit(exercise, A="1")
        for is_floor in (False, True):
            with pytest.raises(BadInputError, match=r"comes to 2\.1, less than the 3 that they earned in time"):
                overriding.override(cast.ta, exercise.pk, 3.5, "Half for the area", is_floor=is_floor)
        overriding.override(cast.ta, exercise.pk, 2, "Copied in part")
    assert points(exercise) == pytest.approx(2 * 0.6)


def test_work_with_full_credit_for_all_is_not_late(cast):
    exercise = late_rules(cast)
    with later(exercise, hours=1):
        submit(exercise, **key_of(exercise))
        fixes.give_full_credit(cast.instructor, exercise.problem)
        assert not fresh(exercise).late
        fixes.undo(cast.instructor, exercise.problem.fixes.get())
    assert fresh(exercise).late


def test_a_part_shows_its_own_marks_while_its_override_has_no_effect(cast):
    exercise = cast.exercise()
    submit(exercise, sigma=key_of(exercise)["sigma"])
    overriding.override(cast.ta, exercise.pk, 1, "No working", "sigma")
    assert "1 of 3 points" in page_of(exercise)
    overriding.override(cast.ta, exercise.pk, 4, "The working was overleaf")
    assert "1 of 3 points" not in page_of(exercise)
    assert "3 of 3 points" in page_of(exercise)


def test_a_whole_assignment_is_overridden_out_of_the_points_that_its_page_shows(cast):
    rod = cast.exercise(ROD, FORMULA)
    assigning.add_problem(cast.instructor, rod.assignment, cast.own_version(FORMULA))  # held back by its check
    overriding.override_all(cast.ta, rod.assignment, cast.student, 2.5, "Done on paper")
    assert points(rod) == 2
    assigning.set_points(cast.instructor, rod.assignment, {rod.assignment.problems.get(position=2).pk: 0})
    excusing.excuse(cast.ta, rod.assignment, cast.student, "Ill", rod.problem)
    overriding.override_all(cast.ta, rod.assignment, cast.student, 3, "Done after all")
    assert points(rod) == 3


def test_full_credit_is_in_the_history_of_one_who_has_no_values_yet(cast):
    problem = cast.published().problems.get()
    fixes.give_full_credit(cast.instructor, problem)
    fixes.undo(cast.instructor, problem.fixes.get())
    changes = cast.student.exercises.get(variant=None).changes.all()
    assert [(one.before, one.after) for one in changes] == [(None, 4), (4, None)]
