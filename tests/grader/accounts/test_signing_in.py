import pytest
from django.core.management import CommandError, call_command
from django.test import Client

from grader.accounts import tokens
from grader.accounts.models import Token, User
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


def set_email(user, email):
    User.objects.filter(pk=user.pk).update(email=email)


def test_an_email_signs_in_only_while_it_names_one_account(cast):
    set_email(cast.student, "sample@example.edu")
    assert sign_in("Sample@Example.edu").wsgi_request.user == cast.student
    set_email(cast.classmate, "sample@example.edu")
    assert "do not match" in sign_in("sample@example.edu").text
    owner = cast.enrol("sample@example.edu")
    assert sign_in("sample@example.edu").wsgi_request.user == owner


def test_a_login_and_its_email_share_one_count_of_wrong_passwords(cast):
    set_email(cast.student, "sample@example.edu")
    for _ in range(5):
        sign_in("student", "a guess")
        sign_in("sample@example.edu", "a guess")
    assert "Too many wrong passwords" in sign_in("sample@example.edu").text


def test_a_name_changes_freely_but_an_email_needs_the_password_and_must_be_free(cast):
    set_email(cast.classmate, "taken@example.edu")
    client = browser_of(cast.student)

    def save(**typed):
        return client.post("/accounts/profile/", {"name": " Sample\n Émile ", **typed}, follow=True).text

    assert "are saved" in save()
    assert "Give your current password" in save(email="new@example.edu", password="a guess")
    assert "Another account has this email" in save(email="TAKEN@example.edu", password=PASSWORD)
    assert "cannot be shown" in save(name="Sample\0")
    assert User.objects.get(username="student").email == ""
    assert "are saved" in save(email="new@example.edu", password=PASSWORD)
    assert User.objects.filter(username="student", name="Sample Émile", email="new@example.edu").exists()
    for _ in range(9):
        save(email="other@example.edu", password="a guess")
    assert "Too many wrong passwords" in save(email="other@example.edu", password=PASSWORD)
