"""What someone may not know leaves no trace: their pages are the same whichever way it went."""

import re
from datetime import timedelta

import pytest
import time_machine
from django.db import transaction
from django.utils import timezone

from grader.courses import limiting
from grader.homework import excusing, extending, overriding
from grader.homework.models import Category, Exercise, Release
from grader.questions import threads
from tests.grader.cast import ROD, browser_of, key_of, submit, times


@pytest.fixture(autouse=True)
def still():
    with time_machine.travel(timezone.now(), tick=False):
        yield


def seen(user, paths):
    """Line by line, less the tokens that differ in every reply, and typed answers, which here end in 123."""
    client, pages = browser_of(user), {}
    for path in paths:
        reply = client.get(path)
        assert reply.status_code == 200, path
        text = re.sub(r"\b[A-Za-z0-9]{32,64}\b|\d+\.\d\d123", "", reply.getvalue().decode())
        pages[path] = text.splitlines()
    return pages


@pytest.mark.parametrize(
    ("show_marks", "override"),
    [
        (Release.AT_ONCE, None),  # the control
        (Release.BY_HAND, None),
        (Release.BY_HAND, {"is_floor": True}),
        (Release.BY_HAND, {"part": "A", "is_floor": True}),
    ],
)
def test_a_hidden_mark_and_a_reason_leave_no_trace_on_a_students_pages(cast, show_marks, override):
    category = Category.objects.create(course=cast.course, name="Sets", weight=100, drop_lowest=1)
    exercise = cast.exercise(ROD, ROD, show_marks=show_marks, category=category, attempts=2)
    assignment, course = exercise.assignment, f"/courses/{cast.course.pk}/"
    threads.ask(cast.student, exercise.pk, "Is it right?")
    paths = [course, f"{course}grades/", f"{course}questions/", f"/assignments/{assignment.pk}/"]
    outcomes = []
    for factor, reason in ((1, "A bereavement."), (4, "An illness.")):
        with transaction.atomic():
            if override is not None:
                overriding.override(cast.ta, exercise.pk, 0.2, reason, **override)
            excusing.excuse(cast.ta, assignment, cast.student, reason, assignment.problems.last())
            keys = {part: float(key.split()[0]) for part, key in key_of(exercise).items()}
            submit(exercise, **{part: f"{factor * key:.2f}123" for part, key in keys.items()})
            outcomes.append(seen(cast.student, [*paths, f"/exercises/{exercise.pk}/"]))
            transaction.set_rollback(True)
    assert (outcomes[0] == outcomes[1]) == (show_marks == Release.BY_HAND)


def test_another_sections_work_leaves_no_trace_in_a_limited_tas_figures(cast):
    theirs = cast.course.sections.create(name="Tuesday")
    cast.student.enrolments.update(section=theirs)
    limiting.limit(cast.instructor, cast.course, cast.ta.enrolments.get().pk, [theirs.pk])
    exercise = cast.exercise()
    assignment, other = exercise.assignment, Exercise.objects.get(student=cast.classmate)
    submit(exercise, A=times(4, key_of(exercise)["A"]))
    of_course = "gradebook/ misconceptions/ misconceptions/answers/ mastery/ mastery/?show=students questions/ exports/"
    paths = [f"/courses/{cast.course.pk}/{page}" for page in ["", "exports/moodle/", *of_course.split()]]
    of_assignment = ["", "scores/", "report/", "misconceptions/", "leads/", "extensions/"]
    paths += [f"/assignments/{assignment.pk}/{page}" for page in of_assignment]
    paths.append(f"/problems/{exercise.problem_id}/parts/a/")
    before = seen(cast.ta, paths)

    submit(other, A=times(4, key_of(other)["A"]), sigma="1")
    submit(other, **key_of(other))
    threads.ask(cast.classmate, other.pk, "Why?")
    overriding.override(cast.instructor, other.pk, 0, "Copied.")
    excusing.excuse(cast.instructor, assignment, cast.classmate, "Ill.")
    extending.grant(cast.instructor, assignment, cast.classmate, assignment.close + timedelta(days=9))
    assert seen(cast.ta, paths) == before
    submit(exercise, **key_of(exercise))
    assert seen(cast.ta, paths) != before
