"""What no page sends, but a script or a mangled address can."""

import pytest

from grader import whole_numbers
from grader.authoring.models import Bank
from tests.grader.cast import browser_of

HALF_A_CHARACTER = "\ud800".encode("utf-7").decode()


def test_a_request_cannot_name_an_encoding_that_gives_half_a_character(cast):
    client = browser_of(cast.instructor)
    body = f'--B\r\nContent-Disposition: form-data; name="title"\r\n\r\n{HALF_A_CHARACTER}\r\n--B--\r\n'
    client.generic("POST", "/banks/", body.encode(), "multipart/form-data; boundary=B; charset=utf-7")
    assert Bank.objects.get().title == HALF_A_CHARACTER
    page = client.get("/reference/", {"q": HALF_A_CHARACTER}, headers={"Content-Type": "text/plain; charset=utf-7"})
    assert HALF_A_CHARACTER in page.text


def test_an_id_too_large_for_the_database_is_not_found(cast):
    reply = browser_of(cast.admin).post(f"/people/{10**25}/courses/{cast.course.pk}/", {"login": "outsider"})
    assert reply.status_code == 404


@pytest.mark.parametrize("text", [None, "", "-1", "1.0", "1_0", "²", "1\0", str(2**63), "9" * 5000])
def test_only_digits_that_fit_a_database_are_a_number(text):
    assert whole_numbers.read(text) is None
