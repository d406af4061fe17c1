from datetime import timedelta

import pytest
import time_machine
from django.test import Client
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Role
from grader.people.models import Link
from tests.grader.cast import PASSWORD, browser_of
from tests.grader.people.arriving import NEWCOMER, links_in, log_of, open_link, send


def invite(cast, **typed):
    path = f"/courses/{cast.course.pk}/invitations/"
    return browser_of(cast.instructor).post(path, {"role": "student", **typed}, follow=True)


def link_to(cast, **typed):
    return links_in(invite(cast, **typed).text)[0]


def role_of(cast, login):
    return cast.course.enrolments.get(user__username=login).role


def test_an_administrator_invites_an_instructor_who_gets_no_more_than_that(cast):
    page = browser_of(cast.admin).post("/people/invitations/", {"emails": "new@example.edu"}, follow=True)
    page = open_link(*links_in(page.text))
    assert 'value="new@example.edu"' in page.text
    assert send(page, **NEWCOMER).request["PATH_INFO"] == "/courses/new/"
    assert User.objects.filter(username="newcomer", can_teach=True, is_superuser=False, is_staff=False).exists()


def test_a_newcomer_accepts_once_and_looking_spends_nothing(cast):
    section = cast.course.sections.create(name="Tuesday")
    link = link_to(cast, section=section.pk)
    first, second = open_link(link), open_link(link)
    assert send(first, **NEWCOMER).request["PATH_INFO"] == f"/courses/{cast.course.pk}/"
    assert section.enrolments.get().user.username == "newcomer"
    assert send(second, **NEWCOMER | {"login": "other"}).status_code == 410
    assert not User.objects.filter(username="other").exists()
    assert "Sample Newcomer (newcomer) accepted" in log_of(cast.course)


def test_an_existing_account_signs_in_on_the_way(cast):
    page = open_link(link_to(cast, role="ta"))
    sign_in = {"login": "outsider", "password": PASSWORD, "next": page.request["PATH_INFO"]}
    page = page.client.post("/accounts/login/", sign_in, follow=True)
    assert "Accept the invitation" in page.text
    send(page)
    assert role_of(cast, "outsider") == Role.TA


def test_an_invitation_never_lowers_a_role_and_stays_for_its_addressee(cast):
    link = link_to(cast, role="ta")
    page = open_link(link, browser_of(cast.instructor))
    assert "stays unused" in page.text
    assert send(page).status_code == 409
    send(open_link(link, browser_of(cast.student)))
    assert (role_of(cast, "instructor"), role_of(cast, "student")) == (Role.INSTRUCTOR, Role.TA)


def test_an_invitation_expires_can_be_revoked_and_falls_with_its_sender(cast):
    kept, revoked = link_to(cast), link_to(cast)
    browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/invitations/{Link.objects.latest('pk').pk}/revoke/")
    assert [open_link(link).status_code for link in (kept, revoked)] == [200, 410]
    with time_machine.travel(timezone.now() + timedelta(days=14, minutes=1)):
        assert open_link(kept).status_code == 410
    cast.instructor.enrolments.update(role=Role.TA)
    assert open_link(kept).status_code == 410


def test_another_course_cannot_revoke_it_and_its_number_opens_nothing(cast):
    link, pk = link_to(cast), Link.objects.get().pk
    browser_of(cast.outsider).post(f"/courses/{cast.outsider.enrolments.get().course_id}/invitations/{pk}/revoke/")
    assert Client().post(f"/link/{pk}/", NEWCOMER).status_code == 410
    assert open_link(link).status_code == 200


def test_addresses_are_read_as_people_paste_them_and_a_repeat_keeps_its_link(cast):
    pasted = '"Sample, Ann" <ann@example.edu>; Bo Sample <bo@example.edu>,\r\ncy@example.edu  ANN@example.edu\n'
    first = links_in(invite(cast, emails=pasted).text)
    assert {link.email for link in Link.objects.all()} == {"ann@example.edu", "bo@example.edu", "cy@example.edu"}
    assert links_in(invite(cast, emails="Bo@example.edu").text) == first


@pytest.mark.parametrize(
    ("typed", "cure"),
    [
        ({"emails": "ann@example.edu bo.example.edu"}, "“bo.example.edu” is not an email"),
        ({"emails": " ".join(f"s{n}@example.edu" for n in range(201))}, "at most 200"),
        ({"role": "dropped"}, "valid choice"),
        ({"section": "999"}, "no such section"),
    ],
)
def test_a_bad_entry_invites_nobody(cast, typed, cure):
    assert cure in invite(cast, **typed).text
    assert not Link.objects.exists()
