"""What a visitor does with a link or a code, without a browser."""

import re

from django.test import Client

from grader.accounts.models import User
from grader.courses.models import Enrolment
from tests.grader.cast import PASSWORD

NEW_PASSWORD = "another sample phrase"
NEWCOMER = {"name": "Sample Newcomer", "login": "newcomer", "password": PASSWORD}


def links_in(text):
    return re.findall(r"http://[^\s\"]+/link/#[a-z0-9-]+", text)


def open_link(link, client=None):
    """The page that a link leads to."""
    return (client or Client()).post("/link/", {"code": link}, follow=True)


def send(page, **typed):
    """Send the form of a page."""
    return page.client.post(page.request["PATH_INFO"], typed, follow=True)


def signed_in_as(client):
    return client.get("/guide/").wsgi_request.user.username


def listed(cast, login, email="", name="", **enrolment):
    """A student as a class list makes one."""
    user = User.objects.create_user(login, email, name=name or f"Sample {login}")
    Enrolment.objects.create(course=cast.course, user=user, **enrolment)
    return user


def log_of(course):
    return "\n".join(course.log.values_list("text", flat=True))
