"""Making, naming and sharing a bank, and what is done to its templates there."""

import pytest

from grader.accounts.models import User
from grader.authoring import banks, versions
from grader.authoring.models import Bank
from tests.grader.banks.shelf import bank_of, contents, titles, words
from tests.grader.cast import CHOICES, ROD, browser_of


@pytest.fixture
def bank(cast):
    return bank_of(cast.instructor, rod=ROD, beams__choices=CHOICES)


def test_a_bank_is_made_and_renamed_and_no_two_of_an_owner_share_a_title(cast, bank):
    client = browser_of(cast.instructor)
    assert "This bank has no problems yet" in words(client.post("/banks/", {"title": "<i>Exams"}, follow=True))
    assert "that title already" in words(client.post("/banks/", {"title": "<I>EXAMS"}))
    refused = client.post(f"/banks/{bank.pk}/rename/", {"title": "<i>exams"})
    assert 'value="&lt;i&gt;exams"' in refused.text
    client.post(f"/banks/{bank.pk}/rename/", {"title": "SAMPLE BANK"})
    assert sorted(Bank.objects.values_list("title", flat=True)) == ["<i>Exams", "SAMPLE BANK"]
    assert "SAMPLE BANK Yours 2 problems" in words(client.get("/banks/"))


def test_sharing_to_read_then_to_edit_then_not_at_all(cast, bank):
    User.objects.filter(pk=cast.outsider.pk).update(email="Colleague@example.edu")
    owner, colleague = browser_of(cast.instructor), browser_of(cast.outsider)
    template, url = bank.templates.get(name="rod"), f"/banks/{bank.pk}/"

    owner.post(f"{url}sharing/", {"who": " colleague@EXAMPLE.edu ", "may": "read"})
    assert "Shared by Sample instructor, to read" in words(colleague.get(url))
    assert "Edit" not in words(colleague.get(f"/versions/{template.latest_id}/"))
    assert colleague.get(f"{url}export/").status_code == 200
    for path in (f"{url}import/", f"/templates/{template.pk}/archive/", f"/templates/{template.pk}/rename/"):
        assert colleague.post(path).status_code == 403
    assert colleague.post(f"/versions/{template.latest_id}/copy/", {"bank": bank.pk}).status_code == 403
    colleague.post(f"/versions/{template.latest_id}/copy/")

    owner.post(f"{url}sharing/", {"who": "OUTSIDER", "may": "edit"})
    assert colleague.post(f"/templates/{template.pk}/archive/").status_code == 302
    assert colleague.get(f"{url}sharing/").status_code == colleague.get(f"{url}rename/").status_code == 403

    owner.post(f"{url}sharing/remove/", {"user": cast.outsider.pk})
    assert colleague.get(url).status_code == colleague.get(f"/versions/{template.latest_id}/").status_code == 404
    assert contents(cast.outsider.banks.get()) == {"rod": ROD}


def test_a_colleague_may_leave_but_not_remove_another(cast, bank):
    for login in ("outsider", "admin"):
        banks.share(cast.instructor, bank, login, can_edit=True)
    client, url = browser_of(cast.outsider), f"/banks/{bank.pk}/sharing/remove/"
    assert client.post(url, {"user": cast.admin.pk}).status_code == 403
    assert "You have left Sample bank" in words(client.post(url, {"user": cast.outsider.pk}, follow=True))
    assert [share.user for share in bank.shares.all()] == [cast.admin]


@pytest.mark.parametrize(
    ("who", "said"),
    [
        ("nobody", "No instructor here"),
        ("student", "No instructor here"),
        ("ta", "No instructor here"),
        ("instructor", "That is you"),
        ("office@example.edu", "Several instructors"),
        ("", "required"),
    ],
)
def test_a_share_that_cannot_be_made_says_why(cast, bank, who, said):
    User.objects.update(email="office@example.edu")
    page = browser_of(cast.instructor).post(f"/banks/{bank.pk}/sharing/", {"who": who, "may": "read"})
    assert said in page.text
    assert not bank.shares.exists()


def test_an_archived_template_leaves_the_library_until_it_is_unarchived(cast, bank):
    client, template = browser_of(cast.instructor), bank.templates.get(name="rod")
    assert "Archived (1)" in words(client.post(f"/templates/{template.pk}/archive/", follow=True))
    assert titles(client.get("/library/?bank=mine")) == ["Choices"]
    client.post(f"/templates/{template.pk}/unarchive/")
    assert titles(client.get("/library/?bank=mine")) == ["Choices", "Rod"]


@pytest.mark.parametrize(
    ("typed", "name"),
    [("axial/rod.YAML", "axial/rod"), ("week 1\\Rod", "week 1/Rod"), ("e\u0301", "é"), ("ROD", "ROD")],
)
def test_a_file_is_renamed_and_keeps_its_versions(cast, bank, typed, name):
    template = bank.templates.get(name="rod")
    browser_of(cast.instructor).post(f"/templates/{template.pk}/rename/", {"name": typed})
    assert bank.templates.get(name=name).latest == template.latest


@pytest.mark.parametrize(
    "typed", ["Beams/Choices", "../up", "/root", "a//b", ".hidden", "a?", "a\tb", "x" * 201, "梁" * 90, ".yaml"]
)
def test_a_file_name_that_would_not_survive_an_export_is_refused(cast, bank, typed):
    template = bank.templates.get(name="rod")
    page = browser_of(cast.instructor).post(f"/templates/{template.pk}/rename/", {"name": typed})
    assert "errorlist" in page.text
    assert set(contents(bank)) == {"rod", "beams/choices"}


def test_a_new_template_does_not_take_a_name_that_differs_only_in_case(cast):
    """Unzipped on Windows or macOS, one file would replace the other."""
    bank = bank_of(cast.instructor, Rod=ROD)
    assert versions.create(cast.instructor, bank, ROD).name == "rod-2"


def test_a_title_is_one_line(cast):
    browser_of(cast.instructor).post("/banks/", {"title": "Beams\r\n and\tshafts"})
    assert cast.instructor.banks.get().title == "Beams and shafts"
