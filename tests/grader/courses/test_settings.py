from datetime import UTC, datetime

import pytest
import time_machine
from django.urls import reverse

from grader.accounts.models import User
from grader.courses import log
from grader.courses.models import Course, Role, Section
from grader.homework import extending
from tests.grader.cast import browser_of
from tests.grader.people.arriving import listed, log_of


def post(cast, path, **typed):
    return browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/{path}/", typed, follow=True).text


def test_someone_with_one_course_lands_in_it_and_can_still_start_or_join_another(cast):
    teacher, student = browser_of(cast.instructor), browser_of(cast.student)
    assert 'href="/courses/"' in teacher.get("/", follow=True).text
    assert "New course" in teacher.get("/courses/").text
    assert "Join a course" in student.get("/courses/").text
    assert "New course" not in student.get("/courses/").text


def test_a_new_course_is_taught_by_its_maker_and_says_what_to_do_next(cast):
    client = browser_of(cast.instructor)
    client.post("/courses/new/", {"title": "Statics", "time_zone": "Europe/Oslo", "decimal_mark": ","})
    course = Course.objects.get(title="Statics", time_zone="Europe/Oslo", decimal_mark=",")
    assert list(course.enrolments.values_list("user", "role")) == [(cast.instructor.pk, Role.INSTRUCTOR)]
    assert f'href="{reverse("roster", args=[course.pk])}"' in client.get(f"/courses/{course.pk}/people/").text


def test_settings_log_only_what_changed_and_keep_a_faulty_form(cast):
    assert 'value="Typed"' in post(cast, "settings", title="Typed", time_zone="../etc/passwd")
    post(cast, "settings", title="Sample course", time_zone="Asia/Tokyo")
    assert log_of(cast.course) == "Changed the time zone from “America/New_York” to “Asia/Tokyo”."


def test_sections_are_added_renamed_and_removed_only_when_empty(cast):
    post(cast, "sections", name="Été")
    assert "already a section" in post(cast, "sections", name="ÉTÉ ")
    path = f"sections/{Section.objects.get().pk}"
    post(cast, path, name="été")
    assert "Give a name" in post(cast, path, name=" ")
    cast.student.enrolments.update(section=Section.objects.get(name="été"))
    assert "still has students" in post(cast, path, remove="")
    cast.student.enrolments.update(role=Role.DROPPED)
    post(cast, path, remove="")
    assert not Section.objects.exists()
    assert cast.course.log.count() == 3


def test_a_section_that_has_an_extension_is_kept(cast):
    section = cast.course.sections.create(name="A")
    extending.grant(cast.instructor, cast.draft(), section, extra_minutes=5)
    assert "has an extension" in post(cast, f"sections/{section.pk}", remove="")


def test_the_rows_of_another_course_are_out_of_reach(cast):
    theirs = cast.outsider.enrolments.get()
    for path in (f"sections/{theirs.course.sections.create(name='A').pk}", f"staff/{theirs.pk}", f"people/{theirs.pk}"):
        assert "Page not found" in post(cast, path, remove="")


def test_staff_are_added_by_login_and_the_last_instructor_stays(cast):
    own = f"staff/{cast.instructor.enrolments.get().pk}"
    assert "needs an instructor" in post(cast, own, remove="")
    assert "needs an instructor" in post(cast, own, role="ta")
    post(cast, "staff", login="OUTSIDER", role="instructor")
    User.objects.filter(pk=cast.outsider.pk).update(is_active=False)
    assert "needs an instructor" in post(cast, own, remove="")
    post(cast, f"staff/{cast.ta.enrolments.get().pk}", role="instructor")
    assert "Your courses" in post(cast, own, remove="")
    assert not cast.instructor.enrolments.exists()


@pytest.mark.parametrize(
    ("login", "cure"),
    [("ta@example.edu", "No account has that login"), ("listed", "Nobody has set a password"), ("ta", "already on")],
)
def test_an_email_or_an_unclaimed_account_does_not_become_staff(cast, login, cure):
    User.objects.filter(pk=cast.student.pk).update(email="ta@example.edu")
    listed(cast, "listed")
    assert cure in post(cast, "staff", login=login, role="instructor")
    assert cast.course.enrolments.filter(role=Role.INSTRUCTOR).count() == 1


def test_the_log_is_paged_escaped_and_in_the_courses_time(cast):
    with time_machine.travel(datetime(2030, 7, 1, 2, 30, tzinfo=UTC), tick=False):
        for number in range(51):
            log.note(cast.course, cast.instructor, f"<b>{number}</b>")
    page = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/log/?page=2").text
    assert "30 Jun 2030, 22:30" in page
    assert page.count("&lt;b&gt;") == page.count("&lt;b&gt;0") == 1
