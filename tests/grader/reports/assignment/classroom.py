"""A class whose answers go through the real marking, and the report as a member of staff gets it."""

import html
import re
import uuid

from django.utils import timezone
from django.utils.html import strip_tags

from grader.accounts.models import User
from grader.courses.models import Enrolment, Role
from grader.homework import submitting
from grader.homework.models import Exercise
from tests.grader.cast import browser_of, run_worker

# Three parts that do not depend on one another, and whose keys are the same for everyone.
SUMS = """
format: 1
title: Sums
statement: Add.
parts:
  a: {ask: One and one, answer: 2}
  b: {ask: One and two, answer: 3}
  c: {ask: One and six, answer: 7, points: 2}
"""
RIGHT = {"a": "2", "b": "3", "c": "7"}


def fill(cast, size, section=None):
    """Bring the class up to that size, and give its students."""
    for n in range(cast.course.enrolments.filter(role=Role.STUDENT).count(), size):
        user = User.objects.create(username=f"student{n:03}", name=f"Sample student {n:03}")
        Enrolment.objects.create(course=cast.course, user=user, section=section)
    return [one.user for one in cast.course.enrolments.filter(role=Role.STUDENT).select_related("user").order_by("pk")]


def set_work(cast, size, *sources, **rules):
    """An assignment, and for each problem the exercises of a class of that size."""
    fill(cast, size)
    assignment = cast.published(*sources, **rules)
    run_worker()
    exercises = Exercise.objects.select_related("student", "variant", "problem").order_by("student")
    return assignment, *(list(exercises.filter(problem=problem)) for problem in assignment.problems.all())


def send(exercise, at=None, **answers):
    submitting.submit_at(at or timezone.now(), exercise.student, exercise.pk, answers, uuid.uuid4().hex)


def get(cast, assignment, user=None, **query):
    response = browser_of(user or cast.instructor).get(f"/assignments/{assignment.pk}/report/", query)
    assert response.status_code == 200
    return response


def report_of(cast, assignment, **options):
    return get(cast, assignment, **options).context["report"]


def words(response):
    return " ".join(html.unescape(strip_tags(re.sub("</?(td|th)", r" \g<0>", response.text))).split())
