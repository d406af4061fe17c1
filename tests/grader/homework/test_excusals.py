import pytest
from django.core.exceptions import PermissionDenied
from django.http import Http404

from grader.homework import assigning, excusing, standing
from grader.refusals import BadInputError
from tests.grader.cast import FORMULA, ROD, browser_of, built_in, key_of, page_of, run_worker, submit


def totals(cast, assignment):
    theirs = standing.in_assignment(cast.student, assignment)
    return theirs.earned, theirs.total, theirs.is_excused


def test_an_excused_problem_is_left_out_until_it_counts_again(cast):
    exercise = cast.exercise(ROD, FORMULA)
    assignment = exercise.assignment
    submit(exercise, A=key_of(exercise)["A"])
    excusing.excuse(cast.ta, assignment, cast.student, "A private matter", exercise.problem)
    assert totals(cast, assignment) == (0, 1, False)
    assert standing.in_assignment(cast.classmate, assignment).total == 5
    assert "You are excused from this problem" in page_of(exercise)
    excusing.excuse(cast.ta, assignment, cast.student, "They asked", exercise.problem, undo=True)
    assert totals(cast, assignment) == (1, 5, False)


def test_an_excused_assignment_covers_problems_that_are_added_later(cast):
    assignment = cast.exercise().assignment
    for _ in range(2):
        excusing.excuse(cast.ta, assignment, cast.student, "A private matter")
    assigning.add_problem(cast.instructor, assignment, built_in(FORMULA))
    run_worker()
    assert totals(cast, assignment) == (0, 0, True)
    assert assignment.excusals.count() == 1


def test_the_reason_is_kept_from_the_student_and_from_the_log(cast):
    exercise = cast.exercise()
    excusing.excuse(cast.ta, exercise.assignment, cast.student, "A private matter")
    home = browser_of(cast.student).get(f"/courses/{cast.course.pk}/").text
    assert "Excused" in home
    assert "private matter" not in home + page_of(exercise) + cast.course.log.first().text
    assert "A private matter" in page_of(exercise, cast.ta)


def test_only_staff_excuse_and_only_their_students_with_a_reason(cast):
    assignment = cast.exercise().assignment
    with pytest.raises(PermissionDenied):
        excusing.excuse(cast.student, assignment, cast.student, "Busy")
    with pytest.raises(Http404):
        excusing.excuse(cast.ta, assignment, cast.outsider, "Busy")
    with pytest.raises(BadInputError, match="Give a reason"):
        excusing.excuse(cast.ta, assignment, cast.student, " ")
    assert not assignment.excusals.exists()
