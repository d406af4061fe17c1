import pytest
from django.core.management import CommandError, call_command
from django.test import Client

from grader.accounts import tokens
from grader.accounts.models import Token, User
from grader.courses.models import Course
from tests.grader.cast import PASSWORD, api_of, browser_of


def sign_in(login, password=PASSWORD, **headers):
    return Client().post("/accounts/login/", {"login": login, "password": password}, headers=headers)


def test_a_login_ignores_case(cast):
    assert sign_in("STUDENT").url == "/"


def test_a_lecture_hall_behind_one_address_can_sign_in_despite_its_typos(cast):
    for number in range(40):
        user = cast.enrol(f"hall{number}")
        assert "do not match" in sign_in(user.username, "a slip").text
        assert sign_in(user.username).status_code == 302


def test_guessing_at_one_login_is_stopped_whatever_the_host_header_and_stops_nobody_else(cast):
    for port in range(10):
        sign_in("student", "a guess", host=f"localhost:{8000 + port}")
    assert "Too many wrong passwords" in sign_in("Student").text
    assert sign_in("classmate").status_code == 302


def test_there_is_no_sign_up(db):
    assert Client().get("/accounts/signup/").status_code == 404


def test_a_switched_off_account_loses_its_password_and_its_tokens(cast):
    api = api_of(cast.student)
    User.objects.filter(pk=cast.student.pk).update(is_active=False)
    assert sign_in("student").url == "/accounts/inactive/"
    assert api.get("/api/v1/courses").status_code == 401


def test_changing_a_password(cast):
    new = "another sample phrase"
    form = {"oldpassword": PASSWORD, "password1": new, "password2": new}
    assert browser_of(cast.student).post("/accounts/password/change/", form).url == "/"
    assert sign_in("student", new).status_code == 302


def test_a_token_is_shown_once_and_stored_only_as_a_hash(cast):
    text = call_command("issue_token", "student")
    assert tokens.owner(text) == cast.student
    assert text not in str(list(Token.objects.values()))
    assert tokens.owner(Token.objects.get().digest) is None
    with pytest.raises(CommandError, match="No user has the login 'nobody'"):
        call_command("issue_token", "nobody")


def test_an_administrator_sets_up_a_first_course_in_the_admin(db):
    client = browser_of(User.objects.create_superuser("root"))
    assert "Add a course" in client.get("/").text
    person = {"username": "teacher", "name": "Sample Teacher", "password1": PASSWORD, "password2": PASSWORD}
    client.post("/admin/accounts/user/add/", person)
    client.post("/admin/courses/course/add/", {"title": "Statics", "time_zone": "Europe/Oslo", "decimal_mark": ","})
    teacher, course = User.objects.get(username="teacher"), Course.objects.get()
    client.post(
        "/admin/courses/enrolment/add/",
        {"course": course.pk, "user": teacher.pk, "role": "instructor", "extra_time": 0},
    )
    assert client.get(f"/admin/accounts/user/{teacher.pk}/change/").status_code == 200
    assert client.post("/admin/accounts/user/add/", person | {"username": "Teacher"}).context["errors"]
    assert sign_in("teacher").status_code == 302
    assert "New assignment" in browser_of(teacher).get("/", follow=True).text
