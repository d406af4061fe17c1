"""When marks and solutions are shown."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from grader.homework import extending, publishing, releasing
from grader.refusals import RefusedError
from tests.grader.cast import FORMULA, api_of, browser_of, fresh, key_of, later, page_of, submit

SOLVED = "the rod is solved"


def seen(exercise):
    text = page_of(exercise)
    return {word for word, sign in (("marks", 'class="mark correct"'), ("solution", SOLVED)) if sign in text}


@pytest.mark.parametrize(
    ("marks", "solutions", "when_right", "after_due"),
    [
        ("at-once", "at-once", {"marks", "solution"}, {"marks", "solution"}),
        ("at-once", "finished", {"marks", "solution"}, {"marks", "solution"}),
        ("at-once", "after-due", {"marks"}, {"marks", "solution"}),
        ("at-once", "by-hand", {"marks"}, {"marks"}),
        ("finished", "finished", set(), {"marks", "solution"}),
        ("after-due", "at-once", set(), {"marks", "solution"}),
        ("after-due", "by-hand", set(), {"marks"}),
        ("by-hand", "finished", set(), set()),
    ],
)
def test_each_rule(cast, marks, solutions, when_right, after_due):
    exercise = cast.exercise(show_marks=marks, show_solutions=solutions)
    submit(exercise, **key_of(exercise))
    assert seen(exercise) == when_right
    with later(exercise, seconds=1):
        assert seen(exercise) == after_due


def test_release_by_hand_and_taking_it_back(cast):
    exercise = cast.exercise(show_marks="by-hand", show_solutions="by-hand")
    submit(exercise, **key_of(exercise))
    steps = [
        ("marks", {"marks"}),
        ("nothing", set()),
        ("solutions", {"marks", "solution"}),
        ("nothing", {"marks", "solution"}),
    ]
    for release, expected in steps:
        browser_of(cast.instructor).post(f"/assignments/{exercise.assignment.pk}/release/", {"release": release})
        assert seen(exercise) == expected


@pytest.mark.parametrize("marks", ["finished", "after-due", "by-hand"])
def test_while_marks_are_hidden_right_and_wrong_answers_look_just_alike(cast, marks):
    """Two students with the same problem give as many answers, one all wrong and one right from the first."""
    exercise = cast.exercise(FORMULA, show_marks=marks, attempts=3, attempt_cost=10, practice="any-time")
    assignment = exercise.assignment

    def everything(student, *answers):
        pk = student.exercises.get().pk
        client, api, pages = browser_of(student), api_of(student), []
        for answer in answers:
            pages.append(client.post(f"/exercises/{pk}/", {"answer-M": answer}, follow=True).text)
        paths = (
            f"/courses/{cast.course.pk}/",
            f"/assignments/{assignment.pk}/",
            f"/assignments/{assignment.pk}/print/",
        )
        pages += [client.get(path).text for path in paths]
        pages += [api.get(f"/api/v1/exercises{route}").text for route in ("", f"/{pk}", f"/{pk}/submissions")]
        text = "\n".join(pages).replace(student.name, "").replace(f"({student.username})", "")
        text = re.sub(
            r'<time.*?</time>|"(id|received_at)": [^,]+|value="\w{32,}"|data-(drafts|message)="[^"]+"|exercises/\d+',
            "",
            text,
        )
        return re.sub(r"\b[1-9] ?P L|<mn>\d</mn>", "", text)

    right, wrong = everything(cast.student, "1 P L", "2 P L"), everything(cast.classmate, "3 P L", "4 P L")
    assert right == wrong
    assert "1 attempt left" in right
    assert '"verdict": "hidden"' in right
    assert [one.exercises.get().score for one in (cast.student, cast.classmate)] == [1, 0]


def test_finishing_shows_hidden_marks_and_ends_the_work(cast):
    exercise = cast.exercise(show_marks="finished", show_solutions="after-due")
    submit(exercise, A=key_of(exercise)["A"])
    assert "Finish and show my marks" in page_of(exercise)
    for _ in range(2):
        assert browser_of(cast.student).post(f"/exercises/{exercise.pk}/finish/").status_code == 302
    assert seen(exercise) == {"marks"}
    assert submit(exercise, sigma=key_of(exercise)["sigma"])["sigma"].verdict == "closed"
    assert fresh(exercise).score == 0.25


def test_a_student_may_give_up_for_the_solution_only_where_it_is_shown_at_once(cast):
    ordinary, lenient = cast.exercise(), cast.exercise(show_solutions="at-once")
    with pytest.raises(RefusedError, match="would show you nothing"):
        releasing.hand_in(cast.student, ordinary.pk)
    assert seen(lenient) == set()
    releasing.hand_in(cast.student, lenient.pk)
    assert (seen(ordinary), seen(lenient)) == (set(), {"solution"})


def test_looking_at_unfinished_work_after_the_due_date_does_not_spoil_late_work_or_an_extension(cast):
    due_at = timezone.now() + timedelta(7)
    exercise = cast.exercise(due_at=due_at, closes_at=due_at + timedelta(1))
    for days, button in ((0.5, "Give up and show the solution"), (2, "Show the solution")):
        with later(exercise, days=days):
            assert button in page_of(exercise)
            assert SOLVED not in page_of(exercise)
    with later(exercise, days=3):
        extending.grant(cast.instructor, exercise.assignment, cast.student, due_at + timedelta(4))
        submit(exercise, **key_of(exercise))
    assert fresh(exercise).score == 1


def test_a_solution_that_is_the_same_for_everyone_waits_for_the_last_extension_unless_released(cast):
    exercise = cast.exercise(FORMULA)
    assignment = exercise.assignment
    submit(exercise, M="P L")
    extending.grant(cast.instructor, assignment, cast.classmate, assignment.due_at + timedelta(2))
    with later(exercise, days=1):
        assert "closed for everyone" in page_of(exercise)
        assert "the lever is solved" not in page_of(exercise)
        publishing.release(cast.instructor, assignment, marks=True, solutions=True)
        assert "the lever is solved" in page_of(exercise)


def test_staff_always_see_the_marks(cast):
    exercise = cast.exercise(show_marks="by-hand")
    submit(exercise, **key_of(exercise))
    assert "4 of 4 points" in page_of(exercise, cast.ta)
    assert api_of(cast.ta).get(f"/api/v1/exercises/{exercise.pk}").json()["score"] == 1
