import csv
import io
from datetime import timedelta

import pytest
import time_machine
from django.test import Client
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrolment, Role
from grader.people.models import Link
from tests.grader.cast import api_of, browser_of, submit
from tests.grader.people.arriving import NEW_PASSWORD, links_in, listed, log_of, open_link, send, signed_in_as


def issue(cast, student):
    path = f"/courses/{cast.course.pk}/people/{cast.course.enrolments.get(user=student).pk}/"
    return browser_of(cast.instructor).post(path, {"link": ""})


def hand_out(cast, action, **more):
    return browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/links/", {"action": action, **more})


def download(cast, **more):
    return list(csv.DictReader(io.StringIO(hand_out(cast, "csv", **more).content.decode("utf-8-sig"))))


def elsewhere(cast, user, role):
    return Enrolment.objects.create(course=cast.outsider.enrolments.get().course, user=user, role=role)


def test_a_link_sets_the_password_ends_everything_else_and_is_logged_in_each_course(cast):
    other = elsewhere(cast, cast.student, Role.STUDENT).course
    submit(cast.exercise(), A="1")
    old_browser, old_token = browser_of(cast.student), api_of(cast.student)
    for _ in range(10):
        Client().post("/accounts/login/", {"login": "student", "password": "forgotten"})
    (link,) = links_in(issue(cast, cast.student).text)
    assert signed_in_as(old_browser) == "student"
    page = send(open_link(link), password=NEW_PASSWORD, email="taken-over@example.edu")
    assert signed_in_as(page.client) == "student"
    assert signed_in_as(old_browser) == ""
    assert old_token.get("/api/v1/courses").status_code == 401
    assert open_link(link).status_code == 410
    assert Client().post("/accounts/login/", {"login": "student", "password": NEW_PASSWORD}).status_code == 302
    assert User.objects.get(username="student").email == ""
    assert "Issued a password link for Sample student (student)" in log_of(cast.course)
    assert "set by a link from Sample instructor (instructor)" in log_of(other)


POWERS = {
    "assistant": lambda cast, user: elsewhere(cast, user, Role.TA),
    "instructor": lambda cast, user: elsewhere(cast, user, Role.INSTRUCTOR),
    "teacher": lambda cast, user: User.objects.filter(pk=user.pk).update(can_teach=True),
    "administrator": lambda cast, user: User.objects.filter(pk=user.pk).update(is_superuser=True),
    "admin staff": lambda cast, user: User.objects.filter(pk=user.pk).update(is_staff=True),
    "dropped": lambda cast, user: user.enrolments.update(role=Role.DROPPED),
    "switched off": lambda cast, user: User.objects.filter(pk=user.pk).update(is_active=False),
}


@pytest.mark.parametrize("change", POWERS)
def test_an_instructor_reaches_only_plain_students_both_on_issuing_and_on_use(cast, change):
    user, _ = listed(cast, "listed"), listed(cast, "plain")
    page = open_link(*links_in(issue(cast, user).text))
    POWERS[change](cast, user)
    assert issue(cast, user).status_code == 403
    assert [row["Login"] for row in download(cast)] == ["plain"]
    assert send(page, password=NEW_PASSWORD).status_code == 410
    assert not User.objects.get(pk=user.pk).has_password


def test_listing_another_courses_student_does_not_put_their_account_within_reach(cast):
    theirs = elsewhere(cast, cast.student, Role.STUDENT).course
    assert issue(cast, cast.student).status_code == 403
    Enrolment.objects.create(course=theirs, user=cast.instructor, role=Role.INSTRUCTOR)
    assert issue(cast, cast.student).status_code == 200


def test_putting_their_instructor_on_the_staff_does_not_either(cast):
    elsewhere(cast, cast.student, Role.STUDENT)
    browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/staff/", {"login": "outsider", "role": "instructor"})
    assert cast.course.enrolments.get(user=cast.outsider).role == Role.INSTRUCTOR
    assert issue(cast, cast.student).status_code == 403


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda cast, user: elsewhere(cast, user, Role.STUDENT), "has not yet answered anything in this one"),
        (POWERS["assistant"], "on the staff of a course or of the site"),
        (POWERS["switched off"], "An administrator can switch it on again"),
    ],
)
def test_the_page_and_the_refusal_give_the_reason_why_there_is_no_link(cast, change, reason):
    change(cast, cast.student)
    refusal = issue(cast, cast.student)
    page = browser_of(cast.instructor).get(refusal.request["PATH_INFO"]).text
    assert reason in refusal.text
    assert reason in page
    assert 'name="link"' not in page


def test_a_link_dies_with_time_with_a_new_password_and_with_its_issuers_role(cast):
    one, two = (links_in(issue(cast, user).text)[0] for user in (cast.student, cast.classmate))
    with time_machine.travel(timezone.now() + timedelta(days=3, minutes=1)):
        assert open_link(one).status_code == 410
    cast.student.set_password(NEW_PASSWORD)
    cast.student.save()
    assert [open_link(link).status_code for link in (one, two)] == [410, 200]
    cast.instructor.enrolments.all().delete()
    assert open_link(two).status_code == 410


def test_a_page_left_open_lapses_but_its_link_does_not(cast):
    (link,) = links_in(issue(cast, cast.student).text)
    page = open_link(link)
    with time_machine.travel(timezone.now() + timedelta(minutes=61)):
        assert "Open your link again" in send(page, password=NEW_PASSWORD).text
        assert signed_in_as(send(open_link(link), password=NEW_PASSWORD).client) == "student"


def test_downloading_again_gives_the_same_links_until_they_are_withdrawn(cast):
    section = cast.course.sections.create(name="Tuesday")
    listed(cast, "ann", student_id="007", section=section)
    listed(cast, "bo")
    bo, ann = first = download(cast)
    assert (ann["Login"], ann["Student ID"], ann["Section"]) == ("ann", "007", "Tuesday")
    assert download(cast) == first
    assert download(cast, section=section.pk) == [ann]
    code = ann["Link"].partition("#")[2]
    assert code in hand_out(cast, "slips").text
    assert code.replace("-", "") not in str(list(Link.objects.values())) + log_of(cast.course)
    page = send(open_link(code.upper().replace("-", " ")), password=NEW_PASSWORD, email="ann@example.edu")
    assert page.wsgi_request.user.email == "ann@example.edu"
    assert download(cast) == [bo]
    hand_out(cast, "withdraw")
    assert open_link(bo["Link"]).status_code == 410
    assert open_link(download(cast)[0]["Link"]).status_code == 200


def test_a_new_secret_key_gives_new_links_that_work(cast, settings):
    listed(cast, "ann")
    (old,) = download(cast)
    settings.SECRET_KEY = "another key"
    assert [open_link(row["Link"]).status_code for row in (old, *download(cast))] == [410, 200]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "a;=1", "a\n=1", 'a;"=1', "＝1"])
def test_no_cell_can_become_a_formula_whatever_the_separator(cast, name):
    listed(cast, "ann", name=name)
    text = hand_out(cast, "csv").content.decode("utf-8-sig")
    for separator in ",;\t":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
        assert [cell for cell in cells if cell.strip(' \t"').startswith(tuple("=+-@＝"))] == []


def test_an_administrator_issues_a_link_for_staff_which_falls_with_their_office(cast):
    page = browser_of(cast.admin).post(f"/people/{cast.instructor.pk}/", {"link": ""})
    assert "Sample instructor" in open_link(*links_in(page.text)).text
    assert "as an administrator" in log_of(cast.course)
    User.objects.filter(pk=cast.admin.pk).update(is_superuser=False)
    assert open_link(*links_in(page.text)).status_code == 410


def test_a_site_without_email_says_whom_to_ask(db):
    assert "Ask your instructor" in Client().get("/accounts/password/forgotten/").text
