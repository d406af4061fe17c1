"""Adding problems to an assignment from the library."""

import pytest

import problems
from grader.authoring import versions
from grader.homework import assigning
from grader.refusals import RefusedError
from tests.grader.banks.shelf import bank_of, titled, words
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of

HTMX = {"HX-Request": "true"}


@pytest.fixture
def draft(cast):
    return cast.draft(CHOICES)


def listed(assignment):
    return [problem.template.title for problem in assignment.problems.all()]


def test_a_double_click_adds_once_and_comes_back_to_the_same_card(cast, draft):
    version = versions.pin("tests/rod", problems.parse(ROD))
    client, url = browser_of(cast.instructor), f"/assignments/{draft.pk}/problems/add/"
    for _ in range(2):
        reply = client.post(f"{url}{version.pk}/?q=rod+%26&page=2")
        assert reply["Location"] == f"{url}?q=rod+%26&page=2#card-{version.pk}"
    assert listed(draft) == ["Choices", "Rod"]
    assert words(client.post(f"{url}{version.pk}/", headers=HTMX)) == "In the assignment 2 problems in Homework"


def test_cards_and_previews_show_what_is_in_the_assignment_in_any_version(cast, draft):
    bank = bank_of(cast.instructor, rod=ROD, lever=FORMULA)
    rod, lever = (bank.templates.get(name=name) for name in ("rod", "lever"))
    client, url = browser_of(cast.instructor), f"/assignments/{draft.pk}/problems/add/"
    client.post(f"{url}{rod.latest_id}/")
    assert "Numbers In the assignment" in words(client.get(url, {"bank": "mine"}))
    assert "Add to assignment" not in words(client.get(f"{url}{rod.latest_id}/"))
    assert "Add to assignment" in words(client.get(f"{url}{lever.latest_id}/"))
    edited = versions.save(cast.instructor, rod, titled("Longer rod"), based_on=1)
    assert "Another version is in the assignment" in words(client.post(f"{url}{edited.pk}/", headers=HTMX))
    assert listed(draft) == ["Choices", "Rod"]


def test_a_faulty_version_or_one_of_another_author_cannot_be_added(cast, draft):
    faulty = bank_of(cast.instructor, rod="format: 1\n").templates.get().latest
    private = bank_of(cast.outsider, rod=ROD).templates.get().latest
    client, url = browser_of(cast.instructor), f"/assignments/{draft.pk}/problems/add/"
    assert "once its error is mended" in words(client.get(url, {"bank": "mine"}))
    assert "has an error at line" in words(client.post(f"{url}{faulty.pk}/?bank=mine", follow=True))
    assert client.post(f"{url}{private.pk}/").status_code == 404
    assert listed(draft) == ["Choices"]


def test_a_refusal_shows_on_the_card(cast, draft, monkeypatch):
    def refuse(*arguments):
        raise RefusedError("It is full.")

    monkeypatch.setattr(assigning, "add_problem", refuse)
    version = versions.pin("tests/rod", problems.parse(ROD))
    reply = browser_of(cast.instructor).post(f"/assignments/{draft.pk}/problems/add/{version.pk}/", headers=HTMX)
    assert words(reply) == "Add It is full. 1 problem in Homework"
