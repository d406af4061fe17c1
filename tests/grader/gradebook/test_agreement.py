"""Pages that work out the same figure in their own ways must show the same. The rod is worth 4, and the lever 1."""

from grader.courses import cohorts
from grader.exports import scopes
from grader.exports.lms import SYSTEMS, uploads
from grader.gradebook import transcript
from grader.gradebook.book import State
from grader.homework import assigning, excusing, overriding, releasing, standing
from grader.homework.fixing import fixes
from grader.homework.models import Release
from grader.homework.templatetags.homework import number
from grader.reports.assignment import report
from tests.grader.cast import FORMULA, ROD, browser_of, later, submit
from tests.grader.gradebook.reckoning import cell_of, copy_of, solve


def test_the_course_page_leaves_out_a_problem_with_no_points_as_the_gradebook_does(cast):
    exercise = cast.exercise(ROD, FORMULA, show_marks=Release.FINISHED)
    assignment, lever = exercise.assignment, copy_of(exercise, cast.student, 2)
    assigning.set_points(cast.instructor, assignment, {lever.problem_id: 0})
    solve(lever)
    assert cell_of(assignment, cast.student).earned is None
    assert not standing.in_assignment(cast.student, assignment).has_score
    releasing.hand_in(cast.student, exercise.pk)
    assert not transcript.own(cast.student, cast.course).hidden
    assert standing.in_assignment(cast.student, assignment).shows_marks
    excusing.excuse(cast.ta, assignment, cast.student, "Ill", exercise.problem)
    assert cell_of(assignment, cast.student).state == State.EXCUSED
    assert standing.in_assignment(cast.student, assignment).is_excused


def test_a_sum_that_ends_in_half_a_hundredth_is_rounded_alike(cast):
    exercise = cast.exercise(FORMULA, FORMULA, FORMULA)
    for position, points in enumerate((0.1, 0.3, 0.675), 1):
        overriding.override(cast.ta, copy_of(exercise, cast.student, position).pk, points, "On paper")
    theirs = standing.in_assignment(cast.student, exercise.assignment)
    assert number(theirs.earned) == number(cell_of(exercise.assignment, cast.student).earned)


def test_missing_work_with_full_credit_for_a_problem_is_in_neither_average(cast):
    exercise = cast.exercise(ROD, FORMULA)
    fixes.give_full_credit(cast.instructor, copy_of(exercise, cast.student, 2).problem)
    solve(exercise, "sigma")
    submit(exercise, A="1")
    with later(exercise, days=1):
        table = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/gradebook/").context["table"]
        mean = report.of(exercise.assignment, cohorts.of(cast.ta, cast.course)).scores.mean
    assert (table.headings[-1].average, mean) == ("4", 0.8)


def test_full_credit_in_work_that_is_still_to_be_done_goes_to_an_lms_with_a_warning(cast):
    exercise = cast.exercise(ROD, FORMULA)
    fixes.give_full_credit(cast.instructor, copy_of(exercise, cast.student, 2).problem)
    upload = uploads.prepare(scopes.of(cast.ta, cast.course.pk, {}), SYSTEMS["canvas"])
    assert ([row.grades for row in upload.rows], upload.unfinished) == ([["1.00"]] * 2, 2)
