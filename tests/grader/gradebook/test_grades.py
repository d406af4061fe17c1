import re
from datetime import timedelta

import pytest
from django.utils import timezone

from grader.courses.models import Role
from grader.homework import overriding
from grader.homework.models import Assignment, Release
from tests.grader.cast import browser_of, later, submit
from tests.grader.gradebook.reckoning import assert_queries_ignore_class_size, copy_of, solve


def grades(cast, student, reader=None):
    """The words of the page's main part."""
    path = f"/courses/{cast.course.pk}/grades/" + (f"{student.pk}/" if reader else "")
    return browser_of(reader or student).get(path).text.split("<main")[1]


def words(page):
    return " ".join(re.sub("<[^>]*>", " ", page).split())


def test_a_student_sees_their_total_and_how_it_is_made(cast):
    homework = cast.course.categories.create(name="Homework", weight=30, drop_lowest=1)
    quizzes = cast.course.categories.create(name="Quizzes", weight=20)
    cast.course.categories.create(name="Exams", weight=50)
    low, high, quiz, _missed, loose = (cast.exercise(category=one) for one in (*[homework] * 2, *[quizzes] * 2, None))
    cast.draft(title="Secret", category=quizzes)
    for exercise, parts in ((low, ["A"]), (high, ["sigma"]), (quiz, []), (loose, [])):
        solve(exercise, *parts)
    with later(loose, days=1):
        text = words(grades(cast, cast.student))
    assert "Total so far 65.0% = ( 30 × 75.0% + 20 × 50.0% ) ÷ 50" in text
    for shown in (
        "1 of 4 points Lowest, dropped",
        "Missing Counts as 0 of 4 points",
        "4 of 8 points so far",
        "Not in the total",
    ):
        assert shown in text
    assert "Secret" not in text
    assert f'href="/courses/{cast.course.pk}/grades/"' in browser_of(cast.student).get("/", follow=True).text


@pytest.mark.parametrize("rule", [Release.FINISHED, Release.AFTER_DUE, Release.BY_HAND])
def test_the_page_is_the_same_whatever_a_hidden_mark_is(cast, rule):
    third = cast.enrol("third")
    category = cast.course.categories.create(name="Homework", weight=100, drop_lowest=1)
    shown = [cast.exercise(category=category) for _ in range(2)]
    hidden = cast.exercise(category=category, show_marks=rule, attempts=3)
    students = (cast.student, cast.classmate, third)
    for student in students:
        for exercise, points in zip(shown, (2, 3), strict=True):
            overriding.override(cast.ta, copy_of(exercise, student).pk, points, "On paper")
    solve(hidden)
    submit(copy_of(hidden, cast.classmate), A="1 mm^2", sigma="1 MPa")
    overriding.override(cast.ta, copy_of(hidden, third).pk, 0, "Copied")
    (page,) = {grades(cast, student) for student in students}
    assert "Total so far 75.0% This leaves out 1 assignment whose marks are not shown yet" in words(page)
    staff = words(grades(cast, cast.student, cast.ta))
    assert "Total so far 87.5% The student sees 75.0%" in staff
    assert "4 of 4 points Hidden from the student" in staff
    assert staff.count("Lowest, dropped") == 1
    Assignment.objects.update(marks_released=True)
    assert "Total so far 87.5%" in words(grades(cast, cast.student))


def test_late_does_not_say_whether_a_hidden_answer_was_right(cast):
    exercise = cast.exercise(show_marks=Release.BY_HAND, closes_at=timezone.now() + timedelta(9))
    theirs = copy_of(exercise, cast.classmate)
    solve(exercise, "A")
    solve(theirs, "A")
    with later(exercise, hours=1):
        solve(exercise, "sigma")
        submit(theirs, sigma="1 MPa")
        assert "Late" in words(grades(cast, cast.student, cast.ta))
        assert grades(cast, cast.student) == grades(cast, cast.classmate)


def test_staff_still_see_the_grades_of_a_dropped_student(cast):
    solve(cast.exercise())
    cast.student.enrolments.update(role=Role.DROPPED)
    text = words(grades(cast, cast.student, cast.ta))
    assert "was dropped from the course" in text
    assert "Total so far 100.0%" in text
    assert browser_of(cast.student).get(f"/courses/{cast.course.pk}/grades/").status_code == 404


@pytest.mark.parametrize("reader", ["student", "ta"])
def test_the_query_count_does_not_depend_on_the_class_size(cast, reader):
    cast.exercise(time_limit=30)
    path = f"/courses/{cast.course.pk}/grades/" + (f"{cast.student.pk}/" if reader == "ta" else "")
    assert_queries_ignore_class_size(cast, getattr(cast, reader), path)
