import pytest
from django.test import Client

from grader.accounts.models import User
from grader.people import first_run, links
from grader.people.models import Link
from tests.grader.people.arriving import NEWCOMER, open_link, send

pytestmark = pytest.mark.django_db


def test_the_link_makes_an_administrator_who_goes_on_to_create_a_course(settings):
    settings.SITE_URL = "https://homework.example.edu"
    link = first_run.renew()
    assert link.startswith("https://homework.example.edu/link/#")
    assert "freebody serve" in Client().get("/").text
    page = send(open_link(link), **NEWCOMER)
    assert page.request["PATH_INFO"] == "/courses/new/"
    assert User.objects.filter(is_superuser=True, can_teach=True).get() == page.wsgi_request.user
    assert open_link(link).status_code == 410
    assert first_run.renew() is None
    assert Client().get("/").url.startswith("/accounts/login/")


def test_the_link_cannot_be_had_from_the_database_even_with_the_key():
    secret = first_run.renew().partition("#")[2]
    assert secret.replace("-", "") not in str(list(Link.objects.values()))
    assert open_link(links.url(Link.objects.get())).status_code == 410
    assert open_link(Link.objects.get().digest).status_code == 410


def test_each_start_ends_the_last_link_even_on_a_page_that_is_open():
    page = open_link(first_run.renew())
    new = first_run.renew()
    assert "each start makes a new one" in send(page, **NEWCOMER).text
    assert not User.objects.exists()
    assert open_link(new).status_code == 200


def test_the_link_dies_once_an_administrator_is_made_another_way():
    page = open_link(first_run.renew())
    User.objects.create_superuser("root")
    assert send(page, **NEWCOMER).status_code == 410


@pytest.mark.parametrize(
    ("slip", "cure"),
    [
        ({"password": "password"}, "too common"),
        ({"password": "newcomer1"}, "too similar"),
        ({"login": "new comer"}, "no spaces"),
        ({"login": "ﬃ" * 100}, "at most 150"),
        ({"login": "a\0b"}, "cannot be shown"),
        ({"email": "nobody"}, "name@example.edu"),
    ],
)
def test_a_slip_keeps_the_link_and_what_was_typed(slip, cure):
    page = send(open_link(first_run.renew()), **NEWCOMER | slip)
    assert cure in page.text
    assert "Sample Newcomer" in page.text
    assert send(page, **NEWCOMER).wsgi_request.user.is_superuser
