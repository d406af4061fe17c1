from datetime import timedelta

import pytest
import time_machine
from django.test import Client
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Course, Role
from grader.people import joining
from tests.grader.cast import browser_of
from tests.grader.people.arriving import NEWCOMER, listed, send

CODE = "123456789012"


@pytest.fixture
def course(cast):
    Course.objects.filter(pk=cast.course.pk).update(join_code=CODE)
    return cast.course


def enter(code=CODE, client=None):
    client = client or Client()
    client.get("/join/")
    return client.post("/join/", {"code": code}, follow=True)


@pytest.mark.parametrize("typed", ["1234 5678 9012", "1234-5678-9012.", "١٢٣٤٥٦٧٨٩٠١٢", f"http://a:80/join/#{CODE}"])
def test_a_newcomer_joins_a_section_and_finds_the_homework(cast, course, typed):
    cast.published()
    section = course.sections.create(name="Tuesday")
    page = send(enter(typed), **NEWCOMER, course=course.pk, section=section.pk)
    assert f"/assignments/{course.assignments.get().pk}/" in page.text
    assert section.enrolments.get(role=Role.STUDENT).user == page.wsgi_request.user


def test_an_account_joins_and_staff_keep_their_role(cast, course):
    send(enter(client=browser_of(cast.outsider)), course=course.pk)
    assert "already in this course" in enter(client=browser_of(cast.ta)).text
    assert [course.enrolments.get(user=user).role for user in (cast.outsider, cast.ta)] == [Role.STUDENT, Role.TA]


@pytest.mark.parametrize("button", [{"off": ""}, {}])
def test_turning_off_or_renewing_ends_the_code_even_on_a_page_that_is_open(cast, course, button):
    page = enter()
    browser_of(cast.instructor).post(f"/courses/{course.pk}/join-code/", button)
    assert "has changed" in send(page, **NEWCOMER, course=course.pk).text
    assert "No course has that code" in enter().text
    assert not User.objects.filter(username="newcomer").exists()


def test_a_dropped_student_cannot_rejoin(cast, course):
    cast.student.enrolments.update(role=Role.DROPPED)
    assert "You were dropped" in send(enter(client=browser_of(cast.student)), course=course.pk).text
    assert cast.student.enrolments.get().role == Role.DROPPED


@pytest.mark.parametrize(
    "claim", [{"login": "LISTED"}, {"email": "Listed@example.edu"}, {"login": "listed@example.edu"}]
)
def test_a_code_does_not_claim_an_account_from_a_class_list(cast, course, claim):
    user = listed(cast, "listed", "listed@example.edu")
    page = send(enter(), **NEWCOMER | claim, course=course.pk)
    assert "use the password link from your instructor" in page.text
    user.refresh_from_db()
    assert not user.has_password
    assert not page.wsgi_request.user.is_authenticated


def test_a_section_of_another_course_is_refused(cast, course):
    other = cast.outsider.enrolments.get().course.sections.create(name="Theirs")
    assert "no such section" in send(enter(), **NEWCOMER, course=course.pk, section=other.pk).text
    assert not other.enrolments.exists()


def test_one_browser_that_guesses_is_stopped_and_its_neighbours_are_not(course):
    guesser = Client()
    for number in range(10):
        enter(f"1234{number:08}", guesser)
    assert "Too many wrong codes" in enter(CODE, guesser).text
    assert "Sample course" in enter().text


def test_guessing_from_many_browsers_is_stopped_but_a_slip_on_the_board_is_not_guessing(course):
    def guess(codes):
        for number, code in enumerate(codes):
            with pytest.raises(joining.BadInputError):
                joining.look_up(code, f"browser {number}")

    guess(["123456789021"] * 250)
    guess(f"9999{number:08}" for number in range(200))
    assert "Sample course" in enter().text
    guess(f"1234{number:08}" for number in range(199))
    assert "Too many wrong codes" in enter().text
    with time_machine.travel(timezone.now() + timedelta(minutes=6)):
        assert "Sample course" in enter().text
