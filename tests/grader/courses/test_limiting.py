"""Limiting a TA to sections. tests/grader/permissions/test_limited.py tries every route as such a TA."""

from datetime import timedelta

import pytest

from grader.courses import limiting, log, roles, sections, staff, students
from grader.courses.models import Enrolment, Role
from grader.homework import copying, extending
from grader.homework.models import Exercise
from grader.people import invitations
from grader.refusals import BadInputError, RefusedError
from tests.grader.cast import api_of, browser_of


@pytest.fixture
def split(cast):
    """The student is in Monday, and the classmate in Friday. The TA is not limited yet."""
    cast.monday, cast.friday = (cast.course.sections.create(name=name) for name in ("Monday", "Friday"))
    cast.student.enrolments.update(section=cast.monday)
    cast.classmate.enrolments.update(section=cast.friday)
    cast.post = cast.ta.enrolments.get().pk
    return cast


def limit(cast, *chosen):
    limiting.limit(cast.instructor, cast.course, cast.post, [one.pk for one in chosen])


def seen(cast, course=None):
    return {one.user.username for one in roles.in_care_of(cast.ta.enrolments.get(course=course or cast.course))}


def send(cast, **form):
    return browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/staff/{cast.post}/", form, follow=True).text


def test_an_instructor_limits_a_ta_and_lifts_the_limit(split):
    split.enrol("unplaced")
    for _click in range(2):
        assert "Sample ta: Sees only “Monday”." in send(split, sees="sections", section=split.monday.pk)
    assert seen(split) == {"student"}
    send(split, sees="sections", section=[split.monday.pk, split.friday.pk])
    assert seen(split) == {"student", "classmate"}
    assert "Sample ta: Sees the whole class." in send(split, sees="all", section=split.monday.pk)
    assert seen(split) == {"student", "classmate", "unplaced"}
    assert [entry.text for entry in split.course.log.order_by("pk")] == [
        "Limited Sample ta (ta) to “Monday”.",
        "Limited Sample ta (ta) to “Friday”, “Monday”.",
        "Let Sample ta (ta) see the whole class.",
    ]


def test_a_ta_with_no_section_sees_nobody_and_both_are_told(split):
    assert "Has no section, so sees no students" in send(split, sees="sections")
    assert seen(split) == set()
    for page in ("", "people/", "questions/"):
        assert "You have no section yet" in browser_of(split.ta).get(f"/courses/{split.course.pk}/{page}").text


def test_only_a_ta_is_limited_and_only_to_the_courses_sections(split):
    foreign = split.outsider.enrolments.get().course.sections.create(name="Monday")
    with pytest.raises(BadInputError, match="Choose again"):
        limit(split, split.monday, foreign)
    with pytest.raises(RefusedError, match="An instructor sees the whole class"):
        limiting.limit(split.instructor, split.course, split.instructor.enrolments.get().pk, [])
    assert not Enrolment.objects.filter(is_limited=True).exists()


def test_a_ta_cannot_lift_their_own_limit(split):
    limit(split, split.monday)
    reply = browser_of(split.ta).post(f"/courses/{split.course.pk}/staff/{split.post}/", {"sees": "all"})
    assert (reply.status_code, seen(split)) == (403, {"student"})


def test_removing_their_last_section_does_not_give_them_the_class(split):
    spare, last = (sections.add(split.instructor, split.course, name) for name in ("Spare", "Last"))
    limit(split, spare, last)
    assert sections.remove(split.instructor, split.course, spare.pk) == []
    path = f"/courses/{split.course.pk}/sections/{last.pk}/"
    assert "Sample ta now has no section" in browser_of(split.instructor).post(path, {"remove": ""}, follow=True).text
    assert seen(split) == set()
    assert split.course.log.first().text == "That left Sample ta (ta) with no section."


@pytest.mark.parametrize("role", [Role.INSTRUCTOR, Role.STUDENT])
def test_a_change_of_role_ends_the_limit(split, role):
    limit(split, split.monday)
    send(split, role=Role.TA)
    assert seen(split) == {"student"}
    for new in (role, Role.TA):
        staff.appoint(split.instructor, split.course, split.ta, new)
    assert seen(split) == {"student", "classmate"}
    assert not split.monday.assistants.exists()


def test_so_does_an_invitation_to_teach(split):
    limit(split, split.monday)
    invitations.invite(split.instructor, split.course, [], Role.INSTRUCTOR)
    invitations.accept(invitations.pending(split.course).get(), split.ta)
    assert not split.ta.enrolments.get().is_limited


@pytest.mark.parametrize(("keeps_sections", "names"), [(True, ["Monday"]), (False, [])])
def test_a_copy_keeps_the_limit(split, keeps_sections, names):
    limit(split, split.monday)
    options = {"staff": True, "sections": keeps_sections, "latest": False}
    new = copying.copy_course(split.instructor, split.course, "Next", timedelta(0), **options)
    copied = split.ta.enrolments.get(course=new)
    assert copied.is_limited
    assert [(one.name, one.course) for one in copied.own_sections.all()] == [(name, new) for name in names]


def test_they_keep_their_own_students_on_every_page(split):
    exercise = split.exercise()
    assignment, course = exercise.assignment, f"/courses/{split.course.pk}"
    for who in (split.student, split.classmate, split.monday, split.friday):
        extending.grant(split.instructor, assignment, who, assignment.due_at + timedelta(days=1))
    limit(split, split.monday)
    client, base = browser_of(split.ta), f"/assignments/{assignment.pk}"
    for path in (f"{course}/people/", f"{base}/extensions/", f"{base}/print/", f"{base}/print/key/"):
        page = client.get(path).text
        assert ["Sample student" in page, "Monday" in page] == [True, True], path
        assert ["classmate" in page, "Friday" in page] == [False, False], path
    assert "1 student in your sections" in client.get(f"{course}/").text
    assert "Ready for 1 of 1 student" in client.get(f"{base}/").text
    assert client.get(f"{base}/students/{split.student.pk}/").status_code == 200
    assert api_of(split.ta).get(f"/api/v1/exercises/{exercise.pk}/key").status_code == 200


def test_no_address_reaches_another_section(split):
    assignment = split.exercise().assignment
    limit(split, split.monday)
    people, keys = f"/courses/{split.course.pk}/people/", f"/assignments/{assignment.pk}/print/key/"
    paths = [f"{people}?section={split.friday.pk}", f"{people}?q=Sample", f"{people}?show=dropped"]
    paths += [f"{keys}?who=section-{split.friday.pk}", f"{keys}?who=student-{split.classmate.pk}"]
    for role in (Role.STUDENT, Role.DROPPED):
        split.classmate.enrolments.update(role=role)
        assert [path for path in paths if "classmate" in browser_of(split.ta).get(path).text] == []


def test_a_student_who_is_moved_goes_to_the_other_ta(split):
    split.exercise()
    limit(split, split.monday)
    path = f"/exercises/{Exercise.objects.get(student=split.student).pk}/work/"
    assert browser_of(split.ta).get(path).status_code == 200
    students.move(split.instructor, split.course, [split.student.enrolments.get().pk], split.friday)
    assert browser_of(split.ta).get(path).status_code == 403


def test_their_log_has_only_their_own_entries(split):
    log.note(split.course, split.ta, "By the TA.")
    log.note(split.course, split.instructor, "By the instructor.")
    path = f"/courses/{split.course.pk}/log/"
    assert "By the instructor." in browser_of(split.ta).get(path).text
    limit(split, split.monday)
    page = browser_of(split.ta).get(path).text
    assert ["By the TA." in page, "By the instructor." in page] == [True, False]
