"""Email, against a real SMTP server on loopback."""

import socket
from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import ImproperlyConfigured
from django.test import Client
from django.utils import timezone

from grader import mail_settings
from grader.accounts.models import User
from grader.courses.models import Course
from grader.people import sending
from grader.people.models import Letter, Link
from tests.grader.cast import browser_of
from tests.grader.people.arriving import NEW_PASSWORD, links_in, listed, open_link, send
from tests.grader.people.post_office import PostOffice, use_server


@pytest.fixture
def office(settings):
    with PostOffice() as office:
        use_server(settings, office.port)
        yield office


def ask(text, **headers):
    return Client().post("/accounts/password/forgotten/", {"login": text}, follow=True, headers=headers)


def email_all(cast, action="email"):
    browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/links/", {"action": action})
    sending.send_due()
    return report(cast)


def report(cast):
    return browser_of(cast.instructor).get(f"/courses/{cast.course.pk}/links/").text


def later(**delay):
    return time_machine.travel(timezone.now() + timedelta(**delay))


def test_a_reset_goes_to_the_account_with_the_sites_own_address(cast, office, settings):
    settings.SITE_URL = "http://homework.example.edu"
    User.objects.filter(pk=cast.instructor.pk).update(email="teacher@example.edu")
    ask("TEACHER@example.edu", host="localhost:666")
    assert office.letters == []  # a request never waits for the mail server
    sending.send_due()
    sending.send_due()
    (letter,) = office.letters
    assert (letter["To"], letter["From"]) == ("teacher@example.edu", "Freebody <site@example.edu>")
    (link,) = links_in(letter.get_content())
    assert link.startswith("http://homework.example.edu/link/#")
    with later(hours=2, minutes=1):
        assert open_link(link).status_code == 410
    assert send(open_link(link), password=NEW_PASSWORD).wsgi_request.user == cast.instructor


def test_the_reply_and_the_limit_are_the_same_whether_or_not_the_account_exists(cast, office):
    listed(cast, "ann", "ann@example.edu")
    for text in ("ann", "nobody", "student", "ann@example.edu"):
        replies = []
        for _ in range(4):
            replies.append(ask(text).text)
            sending.send_due()
        assert ["is on its way" in reply for reply in replies] == [True, True, True, False]
        assert "wait an hour" in replies[-1]
    assert len(office.letters) == 3
    assert len({links_in(letter.get_content())[0] for letter in office.letters}) == 1


def test_a_class_is_emailed_once_and_reminded_with_the_same_links(cast, office):
    Course.objects.filter(pk=cast.course.pk).update(title="Résistance & <Statics>\n\nBcc: spy@example.edu")
    listed(cast, "ann", "ann@example.edu")
    listed(cast, "no-address")
    email_all(cast)
    listed(cast, "bo", "bo@example.edu")
    assert "Sent: <strong>2</strong>" in email_all(cast)
    email_all(cast, "remind")
    assert office.recipients == ["ann@example.edu", "bo@example.edu"] * 2
    assert office.letters[0]["Subject"].strip() == "Set your password for Résistance & <Statics> Bcc: spy@example.edu"
    assert links_in(office.letters[0].get_content()) == links_in(office.letters[2].get_content()) != []


def test_mending_an_address_ends_the_link_that_went_to_the_wrong_one(cast, office):
    ann = listed(cast, "ann", "wrong@example.edu")
    email_all(cast)
    mended = {"student_id": "", "name": ann.name, "email": "ann@example.edu"}
    browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/people/{ann.enrolments.get().pk}/", mended)
    email_all(cast)
    assert [open_link(*links_in(letter.get_content())).status_code for letter in office.letters] == [410, 200]


def test_a_refused_address_is_shown_and_a_busy_one_is_tried_again(cast, office):
    office.refusals = {"ann@example.edu": "550 No such mailbox", "bo@example.edu": "451 Try later"}
    for login in ("ann", "bo", "cy"):
        listed(cast, login, f"{login}@example.edu")
    page = email_all(cast)
    assert "Not sent:</span> 550 No such mailbox" in page
    assert "will be tried again:</span> 451 Try later" in page
    assert "550 No such mailbox" in browser_of(cast.admin).get("/people/").text
    office.refusals = {}
    sending.send_due()
    assert office.recipients == ["cy@example.edu"]
    with later(minutes=2):
        sending.send_due()
    assert office.recipients[1:] == ["bo@example.edu"]
    assert "Not sent: <strong>0</strong>" in email_all(cast)
    assert office.recipients[2:] == ["ann@example.edu"]


def test_a_server_that_never_replies_costs_one_timeout_a_round_and_is_given_up_on(cast, settings):
    for login in ("ann", "bo", "cy"):
        listed(cast, login, f"{login}@example.edu")
    with socket.create_server(("127.0.0.1", 0), backlog=16) as silent:
        use_server(settings, silent.getsockname()[1])
        settings.EMAIL_TIMEOUT = 0.05
        assert email_all(cast).count("will be tried again") == 3
        for hours in (3, 6, 9, 12, 15):
            with later(hours=hours):
                sending.send_due()
    assert list(Letter.objects.values_list("tries", "pending_since")) == [(5, None)] * 3
    assert report(cast).count("timed out") == 3


def test_a_filter_that_quotes_the_link_does_not_put_it_in_the_log(cast, office, caplog):
    office.quotes_links = True
    listed(cast, "ann", "ann@example.edu")
    assert "554 Refused http://127.0.0.1:8000/link/#…" in email_all(cast)
    assert "554 Refused" in caplog.text
    assert links_in(caplog.text) == []


def test_an_invitation_is_emailed_unless_it_is_revoked_first(cast, office):
    client = browser_of(cast.admin)
    client.post("/people/invitations/", {"emails": "ann@example.edu bo@example.edu"})
    client.post(f"/people/invitations/{Link.objects.get(email='bo@example.edu').pk}/revoke/")
    sending.send_due()
    page = client.get("/people/invitations/").text
    assert "Emailed" in page
    assert [links_in(letter.get_content()) for letter in office.letters] == [links_in(page)]


def test_the_sweep_removes_expired_links(cast, office):
    listed(cast, "ann", "ann@example.edu")
    email_all(cast)
    ask("ann")
    with later(days=1):
        sending.sweep()
    assert Link.objects.get().course == cast.course


def test_the_address_of_the_server_is_read_with_its_password():
    found = mail_settings.read("smtp+tls://me%40example.edu:p%2Fw+d@mail.example.edu", "site@example.edu")
    assert (found["EMAIL_HOST_USER"], found["EMAIL_HOST_PASSWORD"]) == ("me@example.edu", "p/w+d")
    assert (found["EMAIL_PORT"], found["EMAIL_USE_TLS"], found["EMAIL_USE_SSL"]) == (587, True, False)


@pytest.mark.parametrize(
    ("url", "sender", "cure"),
    [
        ("mail.example.edu", "site@example.edu", "Write it like"),
        ("smtps://me:hush@mail.example.edu", "site@example.edu", "STARTTLS"),
        ("smtp://me:hush/hush@mail.example.edu", "site@example.edu", "Percent-encode"),
        ("smtp://me:25#hush@mail.example.edu", "site@example.edu", "Percent-encode"),
        ("smtp+tls://me:hush%C3%A9@mail.example.edu", "site@example.edu", "ASCII"),
        ("smtp://mail.example.edu", "", "FREEBODY_EMAIL_FROM"),
    ],
)
def test_bad_settings_name_the_cure_and_not_the_password(url, sender, cure):
    with pytest.raises(ImproperlyConfigured, match=cure) as raised:
        mail_settings.read(url, sender)
    assert "hush" not in str(raised.value)
