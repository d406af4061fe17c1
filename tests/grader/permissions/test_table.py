"""One table of role, URL and status. A route that is missing from it fails a test."""

import pytest
from django.contrib import admin
from django.db import transaction
from django.urls import URLResolver, get_resolver, resolve

from grader.api.routes import api
from grader.courses.models import Role
from grader.homework.models import Grade, Hint, Submission
from tests.grader.cast import api_of, browser_of
from tests.grader.permissions import (
    banks,
    editor,
    exports,
    gradebook,
    homework,
    insights,
    leads,
    people,
    questions,
    reports,
    rosters,
)
from tests.grader.permissions.roles import IN, ROLES

SUBJECTS = (people, rosters, banks, editor, homework, gradebook, exports, questions, leads, insights, reports)
TABLE = {line: subject for subject in SUBJECTS for line in subject.TABLE}


def routes(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern)


def test_the_table_holds_every_route(cast):
    ids = {subject: {"course": cast.course.pk, **subject.ids(cast)} for subject in SUBJECTS}
    paths = (line.split()[1].split("?")[0].format(**ids[subject]) for line, subject in TABLE.items())
    # The admin guards all its own routes in one place, which the table tries.
    ours = {route for route in routes(get_resolver().url_patterns) if not route.startswith("admin/")}
    assert ours - {resolve(path).route for path in paths} == set()


def test_the_table_holds_every_api_operation():
    paths = api.get_openapi_schema()["paths"]
    named = {path: path.format(id="{course}" if "/courses/" in path else "{exercise}") for path in paths}
    operations = {f"{method.upper()} {named[path]}" for path in paths for method in paths[path]}
    assert len(operations) > 1
    assert operations <= set(TABLE)


@pytest.mark.parametrize("line", TABLE)
def test_each_role_gets_its_status(cast, line):
    subject = TABLE[line]
    method, path = line.format(course=cast.course.pk, **subject.ids(cast)).split()
    got = []
    for role in ROLES:
        # Each role meets the same state, whatever the one before it has changed.
        state = transaction.savepoint()
        user = getattr(cast, role, None)
        before = Submission.objects.count(), Hint.objects.count()
        if path.startswith("/api/"):
            body = '{"answers": {"A": "1"}}' if method == "POST" else ""
            response = api_of(user).generic(method, path, body, "application/json")
        else:
            client = browser_of(user)
            response = client.post(path, {"answer-A": "1"}) if method == "POST" else client.get(path)
        response.getvalue()  # a stream is closed once it has been read
        got.append(IN if response.get("Location", "").startswith("/accounts/login/") else response.status_code)
        assert role == "student" or (Submission.objects.count(), Hint.objects.count()) == before
        transaction.savepoint_rollback(state)
    assert dict(zip(ROLES, got, strict=True)) == dict(zip(ROLES, subject.TABLE[line], strict=True))


def test_a_dropped_student_loses_access_but_not_their_work(cast):
    exercise = cast.exercise()
    client = browser_of(cast.student)
    client.post(f"/exercises/{exercise.pk}/", {"answer-A": "1"})
    cast.student.enrolments.update(role=Role.DROPPED)
    assert client.get(f"/exercises/{exercise.pk}/").status_code == 404
    assert api_of(cast.student).get("/api/v1/exercises").json() == {"items": []}
    assert Grade.objects.filter(exercise=exercise).count() == 1


def test_the_admin_offers_only_tokens():
    # A page for users would get round the rules of Site people, such as that the last administrator stays.
    assert {model.__name__ for model in admin.site._registry} == {"Token"}


def test_an_administrator_revokes_a_token_in_the_admin(cast):
    api_client, client = api_of(cast.student), browser_of(cast.admin)
    assert "Sample student" in client.get("/admin/accounts/token/").text
    path = f"/admin/accounts/token/{cast.student.tokens.get().pk}"
    assert client.get(f"{path}/change/").status_code == 200
    client.post(f"{path}/delete/", {"post": "yes"})
    assert api_client.get("/api/v1/courses").status_code == 401
