"""One table of role, URL and status. A route that is missing from it fails a test."""

import pytest
from django.contrib import admin
from django.urls import URLResolver, get_resolver, resolve

from grader.accounts.models import User
from grader.api.routes import api
from grader.homework.models import Grade, Hint, Submission
from tests.grader.cast import api_of, browser_of

IN = "sign in"  # a redirect to the sign-in page
ROLES = ("nobody", "outsider", "classmate", "student", "ta", "instructor")
# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor
    "GET /":                                                   (IN,   302,     302,      302,    302, 302),
    "GET /courses/{course}/":                                  (IN,   404,     200,      200,    200, 200),
    "GET /courses/{course}/assignments/new/":                  (IN,   404,     403,      403,    403, 200),
    "POST /courses/{course}/assignments/new/":                 (IN,   404,     403,      403,    403, 200),
    "GET /assignments/{assignment}/":                          (IN,   404,     200,      200,    200, 200),
    "GET /assignments/{draft}/":                               (IN,   404,     404,      404,    200, 200),
    "GET /assignments/{assignment}/edit/":                     (IN,   404,     403,      403,    403, 200),
    "POST /assignments/{draft}/edit/":                         (IN,   404,     404,      404,    403, 200),
    "POST /assignments/{draft}/publish/":                      (IN,   404,     404,      404,    403, 302),
    "POST /assignments/{assignment}/publish/":                 (IN,   404,     403,      403,    403, 302),
    "POST /assignments/{draft}/delete/":                       (IN,   404,     404,      404,    403, 302),
    "POST /assignments/{assignment}/delete/":                  (IN,   404,     403,      403,    403, 409),
    "GET /assignments/{assignment}/scores/":                   (IN,   404,     403,      403,    200, 200),
    "GET /exercises/{exercise}/":                              (IN,   404,     404,      200,    302, 302),
    "POST /exercises/{exercise}/":                             (IN,   404,     404,      302,    403, 403),
    "POST /exercises/{exercise}/reading/?part=A":              (401,  404,     404,      200,    403, 403),
    "POST /exercises/{exercise}/hints/?part=sigma&number=1":   (IN,   404,     404,      302,    403, 403),
    "GET /exercises/{exercise}/work/":                         (IN,   404,     404,      403,    200, 200),
    "GET /guide/":                                             (200,  200,     200,      200,    200, 200),
    "GET /accounts/login/":                                    (200,  302,     302,      302,    302, 302),
    "GET /accounts/logout/":                                   (IN,   200,     200,      200,    200, 200),
    "GET /accounts/inactive/":                                 (200,  200,     200,      200,    200, 200),
    "GET /accounts/password/change/":                          (IN,   200,     200,      200,    200, 200),
    "GET /admin/login/":                                       (IN,   403,     403,      403,    403, 403),
    "GET /admin/accounts/user/":                               (302,  302,     302,      302,    302, 302),
    "GET /livez":                                              (200,  200,     200,      200,    200, 200),
    "GET /healthz":                                            (503,  503,     503,      503,    503, 503),
    "GET /api/v1/":                                            (404,  404,     404,      404,    404, 404),
    "GET /api/v1/openapi.json":                                (200,  200,     200,      200,    200, 200),
    "GET /api/v1/courses":                                     (401,  200,     200,      200,    200, 200),
    "GET /api/v1/exercises":                                   (401,  200,     200,      200,    200, 200),
    "GET /api/v1/exercises/{exercise}":                        (401,  404,     404,      200,    200, 200),
    "GET /api/v1/exercises/{exercise}/key":                    (401,  404,     404,      403,    200, 200),
    "GET /api/v1/exercises/{exercise}/submissions":            (401,  404,     404,      200,    200, 200),
    "POST /api/v1/exercises/{exercise}/submissions":           (401,  404,     404,      200,    403, 403),
}
# fmt: on


def routes(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern)


def test_the_table_holds_every_route():
    paths = (line.split()[1].split("?")[0].format(course=1, assignment=1, draft=1, exercise=1) for line in TABLE)
    # The admin guards all its own routes in one place, which the table tries.
    ours = {route for route in routes(get_resolver().url_patterns) if not route.startswith("admin/")}
    assert ours - {resolve(path).route for path in paths} == set()


def test_the_table_holds_every_api_operation():
    paths = api.get_openapi_schema()["paths"]
    operations = {f"{method.upper()} {path.format(id='{exercise}')}" for path in paths for method in paths[path]}
    assert len(operations) > 1
    assert operations <= set(TABLE)


@pytest.mark.parametrize("line", TABLE)
def test_each_role_gets_its_status(cast, line):
    exercise = cast.exercise()
    ids = {"course": cast.course.pk, "assignment": exercise.assignment.pk, "draft": cast.draft().pk}
    method, path = line.format(exercise=exercise.pk, **ids).split()
    got = []
    for role in ROLES:
        user = getattr(cast, role, None)
        before = Submission.objects.count(), Hint.objects.count()
        if path.startswith("/api/"):
            body = '{"answers": {"A": "1"}}' if method == "POST" else ""
            response = api_of(user).generic(method, path, body, "application/json")
        else:
            client = browser_of(user)
            response = client.post(path, {"answer-A": "1"}) if method == "POST" else client.get(path)
        got.append(IN if response.get("Location", "").startswith("/accounts/login/") else response.status_code)
        assert role == "student" or (Submission.objects.count(), Hint.objects.count()) == before
    assert dict(zip(ROLES, got, strict=True)) == dict(zip(ROLES, TABLE[line], strict=True))


def test_a_dropped_student_loses_access_but_not_their_work(cast):
    exercise = cast.exercise()
    client = browser_of(cast.student)
    client.post(f"/exercises/{exercise.pk}/", {"answer-A": "1"})
    cast.student.enrolments.all().delete()
    assert client.get(f"/exercises/{exercise.pk}/").status_code == 404
    assert api_of(cast.student).get("/api/v1/exercises").json() == {"items": []}
    assert Grade.objects.filter(exercise=exercise).count() == 1


def test_the_admin_offers_nothing_that_holds_work():
    assert {model.__name__ for model in admin.site._registry} == {"User", "Token", "Course", "Enrolment"}


def test_the_admin_cannot_delete_work_through_a_student_or_a_course(cast):
    exercise = cast.exercise()
    browser_of(cast.student).post(f"/exercises/{exercise.pk}/", {"answer-A": "1"})
    client = browser_of(User.objects.create_superuser("root"))
    for path in (f"accounts/user/{cast.student.pk}", f"courses/course/{cast.course.pk}"):
        assert "protected related objects" in client.post(f"/admin/{path}/delete/", {"post": "yes"}).text
    assert Submission.objects.count() == 1
