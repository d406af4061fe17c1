"""Threads on a problem's page, on the page of a student's work, and in the lists."""

import re
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.courses import limiting, staff, students
from grader.courses.models import Role
from grader.homework import assigning, publishing
from grader.homework.fixing import fixes
from grader.homework.models import Assignment, Exercise
from grader.questions import inbox, threads
from grader.questions.models import Question
from tests.grader.cast import FORMULA, ROD, browser_of, page_of, run_worker

SCRIPTED = {"HX-Request": "true"}


def listed(cast, user, query=""):
    page = browser_of(user).get(f"/courses/{cast.course.pk}/questions/?{query}").text
    return [int(pk) for pk in re.findall(r'class="entry-title" href="/questions/(\d+)/"', page)]


def test_a_dispute_without_script(cast):
    exercise, student, ta = cast.exercise(), browser_of(cast.student), browser_of(cast.ta)
    course, work = f"/courses/{cast.course.pk}/", f"/exercises/{exercise.pk}/work/"
    assert 'id="questions"' not in ta.get(work).text
    assert 'target="_blank" hx-post' in page_of(exercise)  # so the answer boxes stay as they are
    form = {"text": "<b>Mine</b>\r\nis right", "kind": "regrade", "part": "sigma", "nonce": "n"}
    for _click in range(2):
        assert student.post(f"/exercises/{exercise.pk}/questions/", form).url == f"{course}questions/"
    pk = Question.objects.get().pk
    assert '>1<span class="unseen"> waiting' in ta.get(course).text
    assert ta.get(f"/questions/{pk}/").url == f"{work}#question-{pk}"
    page = ta.get(work).text
    assert "Regrade request about part (b)" in page
    assert "&lt;b&gt;Mine&lt;/b&gt;\nis right" in page

    assert ta.post(f"/questions/{pk}/", {"text": "It is.", "do": "close", "seen": 1}).url == f"{work}#question-{pk}"
    assert "waiting" not in ta.get(course).text
    # None of these puts the reply before their eyes.
    student.post(f"/exercises/{exercise.pk}/", {"answer-A": "1"}, headers=SCRIPTED)
    student.head(f"/exercises/{exercise.pk}/")
    ta.get(f"/exercises/{exercise.pk}/as-student/")
    assert "New reply" in student.get(f"{course}questions/").text
    assert "There is a new reply" in student.get(course).text
    page = student.get(f"/questions/{pk}/", follow=True).text
    assert ["It is." in page, "Staff have answered" in page] == [True, True]
    assert "There is a new reply" not in student.get(course).text
    assert listed(cast, cast.classmate) == []


def test_a_refused_message_keeps_what_was_typed(cast):
    exercise, long = cast.exercise(), "<i>" + "x" * 4000
    path, form = f"/exercises/{exercise.pk}/questions/", {"text": long, "kind": "regrade", "part": "sigma"}
    reply = browser_of(cast.student).post(path, form)
    assert reply.status_code == 422
    for kept in ("this has 4003", f"&lt;i&gt;{'x' * 4000}</textarea>", '"regrade" selected', '"sigma" selected'):
        assert kept in reply.text
    pk = threads.ask(cast.student, exercise.pk, "Why?").pk
    for user in (cast.student, cast.ta):
        assert f"{'x' * 4000}</textarea>" in browser_of(user).post(f"/questions/{pk}/", form).text


def test_the_later_of_two_writers_is_told(cast):
    pk = threads.ask(cast.student, cast.exercise().pk, "Why?").pk
    form = {"text": "So.", "seen": 1}
    pages = [
        browser_of(one).post(f"/questions/{pk}/", form, headers=SCRIPTED).text for one in (cast.ta, cast.instructor)
    ]
    assert ["Someone else wrote" in page for page in pages] == [False, True]


def test_staff_see_the_key_that_was_asked_about_and_the_student_does_not(cast):
    exercise = cast.exercise(show_marks="by-hand")
    threads.ask(cast.student, exercise.pk, "Why?")
    page = page_of(exercise, cast.ta)
    assert ["cannot see their marks yet" in page, "have changed since they asked" in page] == [True, False]
    fixes.give_new_values(cast.instructor, exercise)
    run_worker()
    former_key = exercise.variant.content.parts["sigma"].answer_html
    page = page_of(exercise, cast.ta)
    assert ["have changed since they asked" in page, former_key in page] == [True, True]
    page = page_of(exercise)
    assert ["has changed since you asked" in page, former_key in page] == [True, False]


@pytest.mark.parametrize("change", ["remove", "withdraw", "delete"])
def test_a_thread_outlives_its_problem(cast, change):
    exercise = cast.exercise(ROD, FORMULA)
    pk = threads.ask(cast.student, exercise.pk, "Is this a misprint?", part="A").pk
    key = exercise.variant.content.parts["A"].answer_html
    if change == "remove":
        assigning.remove_problem(cast.instructor, exercise.problem)
    else:
        publishing.withdraw(cast.instructor, exercise.assignment)
    if change == "delete":
        assigning.delete_draft(cast.instructor, exercise.assignment)
    assert listed(cast, cast.ta) == listed(cast, cast.student) == [pk]
    assert browser_of(cast.ta).post(f"/questions/{pk}/", {"text": "It was."}, follow=True).status_code == 200
    page = browser_of(cast.student).get(f"/questions/{pk}/").text
    for shown in ("Homework, problem 1 (Rod)", "Is this a misprint?", "It was.", "was removed"):
        assert shown in page
    assert key not in page
    assert not Question.objects.get().is_unread


def test_a_thread_can_be_read_while_its_problem_is_out_of_sight(cast):
    exercise = cast.exercise()
    pk = threads.ask(cast.student, exercise.pk, "Is this a misprint?").pk
    Assignment.objects.update(time_limit=30)
    page = browser_of(cast.student).get(f"/questions/{pk}/").text
    assert ["Is this a misprint?" in page, "A rod" in page] == [True, False]


def test_a_thread_stays_with_the_staff_when_its_student_leaves(cast):
    pk = threads.ask(cast.student, cast.exercise().pk, "Why?").pk
    enrolment, inbox_path = cast.student.enrolments.get().pk, f"/courses/{cast.course.pk}/questions/"
    students.drop(cast.instructor, cast.course, [enrolment])
    assert browser_of(cast.student).get(f"/questions/{pk}/").status_code == 404
    assert "No longer in the class" in browser_of(cast.ta).get(inbox_path).text
    assert "So." in browser_of(cast.ta).post(f"/questions/{pk}/", {"text": "So."}, follow=True).text
    students.restore(cast.instructor, cast.course, [enrolment])
    assert "So." in browser_of(cast.student).get(f"/questions/{pk}/", follow=True).text
    staff.add(cast.instructor, cast.course, "student", Role.TA)
    staff.remove(cast.instructor, cast.course, enrolment)
    assert listed(cast, cast.ta) == [pk]
    assert "So." in browser_of(cast.ta).get(f"/questions/{pk}/", follow=True).text


def test_the_inbox_orders_filters_and_pages(cast, monkeypatch):
    first, second = cast.exercise(), cast.exercise(title="Second")
    other = cast.classmate.exercises.get(problem=first.problem)
    section = cast.course.sections.create(name="Monday")
    cast.classmate.enrolments.update(section=section)

    def ask(exercise, hours, kind="question"):
        return threads.ask(exercise.student, exercise.pk, "Why?", kind, at=timezone.now() - timedelta(hours=hours)).pk

    new, old, middle, answered, closed = (
        ask(first, 1),
        ask(second, 9, "regrade"),
        ask(other, 5),
        ask(first, 20),
        ask(other, 30),
    )
    threads.reply(cast.ta, answered, "So.")
    threads.reply(cast.ta, closed, "", close=True)
    expected = {
        "": [old, middle, new, closed, answered],
        "state=waiting": [old, middle, new],
        "state=answered": [answered],
        "kind=regrade": [old],
        f"assignment={second.assignment.pk}": [old],
        f"section={section.pk}": [middle, closed],
        f"section={section.pk}&state=closed&kind=regrade": [],
    }
    assert {query: listed(cast, cast.ta, query) for query in expected} == expected
    for query in ("state=x", "kind=%00", "assignment=1e9", f"assignment={10**30}", "section=0"):
        assert browser_of(cast.ta).get(f"/courses/{cast.course.pk}/questions/?{query}").status_code == 422
    monkeypatch.setattr(inbox, "PAGE", 3)
    assert listed(cast, cast.ta, "page=2") == [closed, answered]

    limiting.limit(cast.instructor, cast.course, cast.ta.enrolments.get().pk, [section.pk])
    assert listed(cast, cast.ta) == [middle, closed]
    assert '>1<span class="unseen"> waiting' in browser_of(cast.ta).get(f"/courses/{cast.course.pk}/").text
    reply = browser_of(cast.ta).post(f"/questions/{middle}/", {"text": "So."}, headers=SCRIPTED)
    assert "Next waiting question" not in reply.text


def test_no_query_count_depends_on_the_class_size(cast):
    exercise = cast.exercise()
    threads.ask(cast.student, exercise.pk, "Why?")
    paths = (f"/courses/{cast.course.pk}/questions/", f"/exercises/{exercise.pk}/")
    clients = [browser_of(cast.ta), browser_of(cast.student)]

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert {client.get(path, follow=True).status_code for client in clients for path in paths} == {200}
        return len(captured)

    few = queries()
    for number in range(6):
        student = cast.enrol(f"more{number}")
        theirs = Exercise.objects.create(problem=exercise.problem, student=student, variant=exercise.variant)
        threads.reply(cast.instructor, threads.ask(student, theirs.pk, "Why?").pk, "So.")
    assert queries() == few
