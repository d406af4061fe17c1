"""The sample class's history: what it holds, and what the reports make of it."""

import re
from datetime import timedelta

import pytest
from django.db.models import F
from django.urls import reverse
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Course
from grader.gradebook import book
from grader.homework import standing, submitting
from grader.homework.models import Assignment, Exercise, Grade, Submission, Variant
from grader.questions.models import Question
from grader.sample import course as sample


def states(login):
    course = Course.objects.get()
    (line,) = book.lines_of(book.columns_of(course), course.enrolments.filter(user__username=login))
    return {cell.column.assignment.title[:6]: cell.state for cell in line.cells}


def test_every_report_has_something_to_show(db, tmp_path, client):
    sample.prepare(tmp_path / "accounts.json", None)
    course, week_2 = Course.objects.get(), Assignment.objects.get(title__startswith="Week 2")
    assert [states(f"student{n}")["Week 3"] for n in (2, 6, 7, 10)] == ["late", "excused", "missing", "done"]
    assert states("student4")["Week 2"] == "done"
    extended = Submission.objects.filter(exercise__student__username="student4", exercise__problem__assignment=week_2)
    assert extended.earliest("pk").received_at > week_2.close
    assert 5 < Exercise.objects.filter(problem__assignment__title__startswith="Week 4", started=True).count() < 70
    assert Exercise.objects.get(overridden=True).changes.exists()
    assert sorted(Question.objects.values_list("kind", "state")) == [
        ("question", "answered"),
        ("question", "waiting"),
        ("regrade", "closed"),
        ("regrade", "waiting"),
    ]
    assert {"correct", "carried", "incorrect", "invalid"} <= set(Grade.objects.values_list("verdict", flat=True))
    assert not Submission.objects.filter(received_at__gt=timezone.now()).exists()
    assert not Submission.objects.filter(received_at__lt=F("exercise__problem__assignment__opens_at")).exists()

    for student in User.objects.filter(username__startswith="student"):
        first = standing.of(student)[0]
        exercise = first.lines[0].exercise
        assert (first.terms.is_closed, first.assignment.attempts, exercise.started) == (False, None, False)

    def page(name, *args):
        reply = client.get(reverse(name, args=args))
        assert reply.status_code == 200
        return reply

    client.force_login(User.objects.get(username="ta"))
    assert "parallel-axis" in page("insights", course.pk).text
    assert "Sample Student 7" in page("mastery", course.pk).text
    report = " ".join(page("report", week_2.pk).text.split())
    assert "0.5 times their key. No known mistake explains that" in report
    assert {"Sample Student 8", "Sample Student 10"} <= set(
        re.findall(r"Sample Student \d+", page("leads", Assignment.objects.get(title__startswith="Week 1:").pk).text)
    )
    for lms in ("canvas", "moodle", "blackboard", "brightspace"):
        assert page("export_file", course.pk, lms, "csv")["Freebody-Left-Out"] == "0"
    for login in ("ta", "student1"):
        client.force_login(User.objects.get(username=login))
        assert "are simulated" in page("course", course.pk).text
        assert "are simulated" in page("assignment", week_2.pk).text


def test_a_real_course_is_not_labelled(cast, client):
    client.force_login(cast.instructor)
    assert "simulated" not in client.get(reverse("course", args=[cast.course.pk])).text


def test_a_start_that_is_cut_short_leaves_nothing_and_a_restart_adds_nothing(db, tmp_path, monkeypatch):
    file, real = tmp_path / "accounts.json", submitting.submit_at

    def dying(*arguments):
        if Submission.objects.count() == 3:
            raise KeyboardInterrupt
        return real(*arguments)

    monkeypatch.setattr(submitting, "submit_at", dying)
    with pytest.raises(KeyboardInterrupt):
        sample.prepare(file, 1)
    monkeypatch.undo()
    assert (Course.objects.count(), User.objects.count(), file.exists()) == (0, 0, False)

    sample.prepare(file, 1)
    work = list(Submission.objects.values_list("pk", "answers"))
    assert timezone.now() - Submission.objects.earliest("pk").received_at > timedelta(weeks=2)
    sample.prepare(file, 1)
    assert list(Submission.objects.values_list("pk", "answers")) == work


def test_those_beyond_the_simulated_class_miss_nothing_and_cost_no_variants(db, tmp_path, monkeypatch):
    monkeypatch.setattr(sample, "CLASS_SIZE", 1)
    sample.prepare(tmp_path / "accounts.json", 2)
    variants = Variant.objects.count()
    sample.prepare(tmp_path / "accounts.json", 3)
    for login in ("student2", "student3"):
        assert sorted(states(login).values()) == ["excused"] * 4 + ["not-begun"] * 2
    assert not Exercise.objects.filter(problem__assignment__due_at__lt=timezone.now(), variant=None).exists()
    assert Variant.objects.count() == variants
