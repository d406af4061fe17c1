"""One more role for every line of the table: a TA who is limited to a section that the cast's student is not in."""

import io
import zipfile
from contextlib import suppress
from datetime import timedelta

import pytest
from django.apps import apps
from django.db import transaction

from grader.courses import limiting, students
from grader.homework import extending, overriding
from grader.homework.models import Exercise
from grader.questions import threads
from grader.refusals import RefusedError
from tests.grader.cast import api_of, browser_of, key_of, submit, times
from tests.grader.permissions import homework, people, questions
from tests.grader.permissions.roles import ROLES
from tests.grader.permissions.test_table import SUBJECTS

# The student's name, login, email, ID, answer and message, and a reason given about them.
SECRETS = ("Quarrington", "zq4471", "zq-mail", "ID-88213", "73519", "perplexed", "bereavement")
THEIRS = ("{exercise}", "{student}", "{enrolment}", "{question}")
# Enough for the forms that a TA may send, so that nothing is refused merely for being incomplete.
FORM = {"answer-A": "1", "text": "So.", "do": "close", "points": "1", "reason": "Why not."}


def prepared(cast, subject):
    """The subject's ids, with traces of the student in every place that keeps them."""
    student, instructor, course = cast.student, cast.instructor, cast.course
    student.name, student.username, student.email = "Sample Quarrington", "zq4471", "zq-mail@example.edu"
    student.save()
    ids = {"course": course.pk, **subject.ids(cast)}
    theirs, others = (course.sections.create(name=name) for name in ("Of the TA", "Of another"))
    students.edit(instructor, course, student.enrolments.get(course=course).pk, others, "ID-88213")
    students.move(instructor, course, [cast.classmate.enrolments.get(course=course).pk], theirs)
    extending.set_extra_time(instructor, course, student, 50)
    for exercise in Exercise.objects.filter(student=student).exclude(variant=None):
        assignment, key = exercise.assignment, key_of(exercise)
        with suppress(RefusedError):  # a subject's assignment may be out of sight
            if "A" in key:
                submit(exercise, A=times(4, key["A"]))  # a mistake that is diagnosed
            submit(exercise, **dict.fromkeys(key, "73519"))
            threads.ask(student, exercise.pk, "I am perplexed.")
        extending.grant(instructor, assignment, student, assignment.close + timedelta(days=1))
        overriding.override(instructor, exercise.pk, 0, "A bereavement.")
    return ids, theirs


def send(user, method, path):
    if path.startswith("/api/"):
        return api_of(user).generic(method, path, '{"answers": {"A": "1"}}' * (method == "POST"), "application/json")
    client = browser_of(user)
    return client.post(path, FORM, follow=True) if method == "POST" else client.get(path, follow=True)


def secrets_in(response):
    body = response.getvalue()
    if zipfile.is_zipfile(io.BytesIO(body)):
        with zipfile.ZipFile(io.BytesIO(body)) as archive:
            body = b"".join(archive.read(name) for name in archive.namelist())
    text = body.replace(b"\0", b"").decode(errors="replace") + str(response.headers)  # UTF-16 too
    return {secret for secret in SECRETS if secret in text}


def records_of(student):
    """Every row that is theirs, or hangs on an exercise or a thread of theirs."""
    paths = {"student": "student", "user": "user", "exercise": "exercise__student", "question": "question__student"}
    found = {"account": list(type(student).objects.filter(pk=student.pk).values())}
    for model in apps.get_models():
        for field in model._meta.concrete_fields:
            if field.is_relation and field.name in paths:
                rows = model.objects.filter(**{paths[field.name]: student})
                found[model._meta.label, field.name] = list(rows.order_by("pk").values())
    return found


@pytest.mark.parametrize("subject", [one for one in SUBJECTS if one.TABLE], ids=lambda one: one.__name__.split(".")[-1])
def test_a_limited_ta_sees_and_changes_nothing_of_another_section(cast, subject):
    ids, section = prepared(cast, subject)
    limiting.limit(cast.instructor, cast.course, cast.ta.enrolments.get(course=cast.course).pk, [section.pk])
    before, faults = records_of(cast.student), {}
    for line in subject.TABLE:
        state = transaction.savepoint()
        method, path = line.format(**ids).split()
        response = send(cast.ta, method, path)
        if shown := secrets_in(response):
            faults[line] = f"shows {shown}"
        elif method == "POST" and records_of(cast.student) != before:
            faults[line] = "changes their records"
        elif any(name in line.split("?")[0] for name in THEIRS) and response.status_code not in (403, 404):
            faults[line] = f"gives {response.status_code}"
        transaction.savepoint_rollback(state)
    assert faults == {}


def test_the_same_walk_finds_it_all_when_the_ta_is_not_limited(cast):
    shown, changes = set(), []
    for subject in (people, homework, questions):
        outer = transaction.savepoint()
        ids, _section = prepared(cast, subject)
        before = records_of(cast.student)
        for line, statuses in subject.TABLE.items():
            if statuses[ROLES.index("ta")] not in (403, 404):
                state = transaction.savepoint()
                shown |= secrets_in(send(cast.ta, *line.format(**ids).split()))
                changes += [line] if line.startswith("POST") and records_of(cast.student) != before else []
                transaction.savepoint_rollback(state)
        transaction.savepoint_rollback(outer)
    assert shown == set(SECRETS)
    assert "POST /questions/{question}/" in changes
