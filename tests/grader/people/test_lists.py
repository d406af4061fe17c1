"""A course's People page, and the site's."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Role
from grader.courses.signals import class_changed
from grader.homework.models import Grade
from grader.people import joining
from tests.grader.cast import browser_of, key_of, submit
from tests.grader.people.arriving import listed, log_of, signed_in_as


def shown(cast, **asked):
    page = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/people/", asked)
    return [enrolment.user.username for enrolment in page.context["page"]]


def change(cast, action, *users, **more):
    ticked = [user.enrolments.get().pk for user in users]
    typed = {"action": action, "student": ticked, **more}
    return browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/people/change/", typed, follow=True)


def edit(cast, user, **typed):
    path = f"/courses/{cast.course.pk}/people/{cast.course.enrolments.get(user=user).pk}/"
    return browser_of(cast.instructor).post(path, {"student_id": "", **typed}, follow=True)


def set_rights(cast, user, *ticked, by=None):
    typed = dict.fromkeys(("save", *ticked), "on")
    return browser_of(by or cast.admin).post(f"/people/{user.pk}/", typed, follow=True)


@pytest.fixture
def signals():
    heard = []

    def hear(course, **rest):
        heard.append(course)

    class_changed.connect(hear)
    yield heard
    class_changed.disconnect(hear)


def test_search_ignores_case_accents_and_order_and_the_filters_combine(cast):
    section = cast.course.sections.create(name="Tuesday")
    listed(cast, "es", name="Émile Sample", student_id="00417", section=section)
    listed(cast, "gone", role=Role.DROPPED)
    assert shown(cast) == ["es", "classmate", "student"]
    assert shown(cast, q="SAMPLE, emile") == shown(cast, q="00417") == shown(cast, show="waiting") == ["es"]
    assert shown(cast, section=section.pk) == ["es"]
    assert shown(cast, section="none", q="stu") == ["student"]
    assert shown(cast, show="dropped") == ["gone"]
    assert shown(cast, q="\0%") == []
    assert len(shown(cast, section="9" * 30, page="x", show="?")) == 3


def test_a_teaching_assistant_is_offered_nothing_to_change(cast):
    joining.renew(cast.instructor, cast.course)
    main = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/people/").text.partition("<main")[2]
    assert joining.spaced(cast.course.join_code) in main
    assert [word for word in ('name="student"', "Renew", "/settings/", "/invitations/", "Drop t") if word in main] == []


def test_pages_and_handouts_take_no_more_queries_for_a_thousand(cast, settings):
    settings.EMAIL_IS_SET_UP = True
    teacher, admin, course = browser_of(cast.instructor), browser_of(cast.admin), f"/courses/{cast.course.pk}"
    section = cast.course.sections.create(name="Tuesday")

    def count(first, last):
        users = (User(username=f"s{n}", password="!", email=f"s{n}@example.edu") for n in range(first, last))
        Enrolment.objects.bulk_create(
            Enrolment(course=cast.course, user=user, section=section) for user in User.objects.bulk_create(users)
        )
        with CaptureQueriesContext(connection) as queries:
            for action in ("csv", "email", "slips"):
                teacher.post(f"{course}/links/", {"action": action})
            assert f"{last} of them ha" in teacher.get(f"{course}/links/").text
            assert teacher.get(f"{course}/people/").status_code == admin.get("/people/").status_code == 200
        return sum(not query["sql"].startswith("INSERT") for query in queries)  # SQLite inserts in batches

    count(0, 1)  # from here on there are earlier links to look up
    assert count(1, 2) == count(2, 1000)
    assert (len(shown(cast)), len(shown(cast, page=11))) == (100, 2)


def test_dropping_and_restoring_keeps_the_work_and_tells_the_other_apps(cast, signals):
    exercise = cast.exercise()
    submit(exercise, **key_of(exercise))
    student, path = browser_of(cast.student), f"/exercises/{exercise.pk}/"
    assert "1 student is dropped" in change(cast, "drop", cast.student, cast.ta, cast.outsider).text
    assert student.get(path).status_code == 404
    change(cast, "restore", cast.student)
    change(cast, "restore", cast.student)
    assert student.get(path).status_code == 200
    assert Grade.objects.filter(exercise=exercise, verdict="correct").count() == 2
    assert signals == [cast.course] * 2
    assert "Restored Sample student (student).\nDropped Sample student (student)." in log_of(cast.course)


def test_moving_several_and_editing_one(cast, signals):
    section = cast.course.sections.create(name="100% Tuesday")
    assert "2 students are moved" in change(cast, "move", cast.student, cast.classmate, section=section.pk).text
    edit(cast, cast.student, student_id="007")
    assert "Sample student has that ID" in edit(cast, cast.classmate, student_id="007").text
    assert list(cast.student.enrolments.values_list("student_id", "section")) == [("007", None)]
    assert section.enrolments.get().user == cast.classmate
    assert len(signals) == 2


def test_an_instructor_mends_an_email_only_on_an_unused_account_that_is_theirs_alone(cast):
    own, shared = listed(cast, "own"), listed(cast, "shared")
    Enrolment.objects.create(course=Course.objects.create(title="Theirs"), user=shared)
    for user in (cast.student, shared):
        assert "only its owner" in edit(cast, user, name=user.name, email="new@example.edu", student_id="1").text
    edit(cast, own, name="Sample Mended", email="new@example.edu")
    assert list(User.objects.exclude(email="").values_list("username", "name")) == [("own", "Sample Mended")]
    assert not Enrolment.objects.exclude(student_id="").exists()


def test_the_last_administrator_stays_until_there_is_another(cast):
    for ticked in (["is_active"], ["is_superuser"]):
        assert "needs an administrator" in set_rights(cast, cast.admin, *ticked).text
    set_rights(cast, cast.ta, "is_active", "is_superuser")
    assert set_rights(cast, cast.admin, "is_active").status_code == 200
    assert list(User.objects.filter(is_superuser=True)) == list(User.objects.filter(is_staff=True)) == [cast.ta]


def test_switching_off_ends_a_session_and_power_waits_for_a_password(cast):
    client = browser_of(cast.student)
    set_rights(cast, cast.student)
    assert signed_in_as(client) == ""
    assert "Nobody has set a password" in set_rights(cast, listed(cast, "listed"), "is_active", "can_teach").text
    assert not User.objects.get(username="listed").can_teach


def test_an_administrator_hands_on_a_course_whose_instructor_has_left(cast):
    set_rights(cast, cast.instructor)
    browser_of(cast.admin).post(f"/people/{cast.instructor.pk}/courses/{cast.course.pk}/", {"login": "TA"})
    assert cast.ta.enrolments.get().role == Role.INSTRUCTOR
    assert cast.course.log.get().user == cast.admin


def test_a_search_finds_letters_that_the_keyboard_lacks(cast):
    listed(cast, "lw", name="Łukasz Wałęsa")
    assert "Łukasz" in browser_of(cast.instructor).get(f"/courses/{cast.course.pk}/people/?q=lukasz+walesa").text


def test_switching_an_account_on_again_does_not_revive_its_sessions(cast):
    left_open, other, client = browser_of(cast.student), browser_of(cast.classmate), browser_of(cast.admin)
    for rights in ({}, {"is_active": "on"}):
        client.post(f"/people/{cast.student.pk}/", {"save": "", **rights})
    assert [one.get("/courses/").status_code for one in (left_open, other)] == [302, 200]


def test_two_students_cannot_have_ids_that_a_class_list_takes_for_one(cast):
    cast.student.enrolments.update(student_id="A12")

    def give(user):
        path = f"/courses/{cast.course.pk}/people/{user.enrolments.get().pk}/"
        return browser_of(cast.instructor).post(path, {"student_id": "a12"})

    assert "Sample student has that ID" in give(cast.classmate).text
    assert give(cast.student).status_code == 302
