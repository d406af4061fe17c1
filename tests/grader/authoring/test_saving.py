import threading
from contextlib import suppress
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, connection
from django.test.utils import CaptureQueriesContext

from grader.authoring import access, images, versions
from grader.authoring.editor.uploads import with_image
from grader.authoring.models import Share, Template
from tests.grader.authoring.editing import answered, send, sources, text_in
from tests.grader.cast import ROD, Cast, browser_of
from tests.grader.homework.test_races import together
from tests.problems.pictures import picture, showing

RETITLED, REWORDED = ROD.replace("title: Rod", "title: Tie"), ROD.replace("ask: Stress", "ask: Normal stress")


@pytest.fixture
def template(cast):
    return versions.create(cast.instructor, access.home_bank(cast.instructor), ROD)


@pytest.fixture
def author(cast):
    return browser_of(cast.instructor)


@pytest.fixture
def colleague(cast, template):
    Share.objects.create(bank=template.bank, user=cast.outsider, can_edit=True)
    return browser_of(cast.outsider)


def test_a_first_save_makes_one_template_even_if_it_is_sent_twice_and_keeps_the_assignment(cast, author):
    assignment = cast.draft()
    address = f"/templates/new/?assignment={assignment.pk}"
    assert "Save and use in the assignment" in author.get(address).text
    assert not Template.objects.exists()
    for _ in range(2):
        page = author.post(address, {"source": ROD, "based_on": 0, "action": "use"}, follow=True)
    template = Template.objects.get()
    assert (template.name, sources(template), template.latest.author) == ("rod", [ROD], cast.instructor)
    assert page.redirect_chain[0][0].startswith(f"/templates/{template.pk}/edit/?assignment={assignment.pk}&")
    assert "Add version 1 to the assignment" in page.text
    assert f'name="version" value="{template.latest_id}"' in page.text
    assert text_in(page) == ROD


def test_each_change_is_a_version_and_a_faulty_one_says_so(author, template):
    faulty = ROD.replace("P / A", "P / B")
    assert "Saved as version 1" in send(author, template, ROD).text
    assert "Version 2 is saved, but has an error on line 9" in send(author, template, faulty).text
    assert sources(template) == [ROD, faulty]
    assert Template.objects.get().latest.title == "Rod"


def test_a_save_reports_an_error_that_only_the_worker_finds(author, template):
    mixed = ROD.replace("P / A", "P + A")
    answered(author, template.bank, mixed)
    assert "Version 2 is saved, but has an error on line 9" in send(author, template, mixed).text


def test_the_longest_template_saves_and_a_longer_one_is_refused_but_not_lost(author, template):
    longest = (ROD + "\n# ").ljust(64_000, "𝜎")
    as_a_form = "application/x-www-form-urlencoded"
    assert (
        author.post(f"/banks/{template.bank_id}/draft/", urlencode({"source": longest}), as_a_form).status_code == 200
    )
    assert send(author, template, longest).status_code == 200
    page = send(author, template, longest + "x", based_on=2)
    assert (page.status_code, text_in(page)) == (422, longest + "x")
    assert "64,001 characters" in page.text
    assert sources(template) == [ROD, longest]


def test_odd_text_stays_text(author, template):
    markup = ROD.replace("title: Rod", "title: </textarea><b>Rod")
    pages = send(author, template, markup), author.get(f"/templates/{template.pk}/history/")
    assert not any("<b>Rod" in page.text for page in pages)
    for page in (send(author, template, "\n\0", based_on=2), author.post("/templates/new/", {"source": "\n\0"})):
        assert page.status_code == 422
        assert "Line 2 holds the invisible character U+0000" in page.text
    assert send(author, template, "", based_on=2).status_code == 200
    assert sources(template) == [ROD, markup, ""]


def test_the_second_of_two_editors_keeps_their_text_and_sees_what_differs(author, colleague, template):
    send(colleague, template, RETITLED)
    for _ in range(2):  # pressing Save again is no choice
        page = send(author, template, REWORDED)
        assert (page.status_code, text_in(page)) == (409, REWORDED)
        assert 'name="based_on" value="1"' in page.text
    assert "Sample outsider saved version 2" in page.text
    assert "title: <mark>Tie</mark>" in page.text
    assert sources(template) == [ROD, RETITLED]


@pytest.mark.parametrize(
    ("choice", "kept"),
    [("over", REWORDED), ("join", REWORDED.replace("title: Rod", "title: Tie"))],
    ids=["mine", "both"],
)
def test_they_choose_and_the_choice_holds_only_for_the_version_that_they_saw(author, colleague, template, choice, kept):
    send(colleague, template, ROD.replace("title: Rod", "title: Bar"))
    send(colleague, template, RETITLED, based_on=2)
    assert send(author, template, REWORDED, **{choice: 2}).status_code == 409
    assert text_in(send(author, template, REWORDED, **{choice: 3})) == kept
    assert sources(template)[2:] == [RETITLED, kept]


def test_changes_to_one_line_cannot_both_be_kept(author, colleague, template):
    send(colleague, template, RETITLED)
    page = send(author, template, ROD.replace("title: Rod", "title: Bar"), join=2)
    assert page.status_code == 409
    assert "Keep both" not in page.text


@pytest.mark.parametrize(("locked", "second"), [(True, "ConflictError"), (False, "IntegrityError")])
def test_of_two_saves_at_once_one_is_told_of_the_other_unless_the_lock_is_off(
    transactional_db, monkeypatch, locked, second
):
    user = Cast().instructor
    pk = versions.create(user, access.home_bank(user), ROD).pk
    both_have_read, has_seen = threading.Barrier(2), versions._has_seen

    def read_then_wait(*arguments):
        with suppress(threading.BrokenBarrierError):  # the lock keeps the other thread from coming
            both_have_read.wait(0.3 if locked else 60)
        return has_seen(*arguments)

    def save(source):
        try:
            versions.save(user, Template.objects.get(pk=pk), source, 1)
        except (versions.ConflictError, IntegrityError) as error:
            return type(error).__name__
        return "saved"

    monkeypatch.setattr(versions, "_has_seen", read_then_wait)
    if not locked:
        monkeypatch.setattr(versions, "_store", versions._store.__wrapped__)
        monkeypatch.setattr(Template.objects, "select_for_update", Template.objects.all)
    assert sorted(together(lambda: save(RETITLED), lambda: save(REWORDED))) == [second, "saved"]
    assert len(sources(Template.objects.get())) == 2


def test_a_reader_can_look_but_change_nothing(cast, colleague, template):
    Share.objects.update(can_edit=False)
    page = colleague.get(f"/templates/{template.pk}/edit/")
    assert text_in(page) == ROD
    assert 'id="save"' not in page.text
    assert answered(colleague, template.bank, ROD)["state"] == "ready"
    for fields in ({}, {"over": 1}, {"join": 1}, {"action": "upload"}, {"remove": "a.png"}):
        assert send(colleague, template, RETITLED, **fields).status_code == 403
    assert colleague.post(f"/templates/{template.pk}/history/1/restore/", {"based_on": 1}).status_code == 403
    assert colleague.get(f"/templates/new/?bank={template.bank_id}").status_code == 403
    assert sources(template) == [ROD]


def test_the_history_compares_any_two_and_restores_one(author, colleague, template):
    send(colleague, template, RETITLED)
    send(author, template, REWORDED, based_on=2)
    history = f"/templates/{template.pk}/history/"
    assert "title: <mark>Tie</mark>" in author.get(history).text
    page = author.get(history, {"from": 1, "to": 3}).text
    assert "<mark>Normal stress</mark>" in page
    assert "Tie" not in page
    assert "Sample outsider" in page
    assert "Nothing was restored" in author.post(f"{history}1/restore/", {"based_on": 2}, follow=True).text
    assert "restored, as version 4" in author.post(f"{history}1/restore/", {"based_on": 3}, follow=True).text
    assert sources(template) == [ROD, RETITLED, REWORDED, ROD]
    assert [author.get(history, {"to": to}).status_code for to in ("5", "x", "9" * 30, "1")] == [404, 200, 200, 200]


def test_the_history_takes_no_more_queries_as_it_grows(cast, author, template):
    counts = []
    for number in range(1, 6):
        versions.save(cast.instructor, template, f"{ROD}# {number}", number)
        with CaptureQueriesContext(connection) as queries:
            author.get(f"/templates/{template.pk}/history/")
        counts.append(len(queries))
    assert len(set(counts)) == 1


def upload(client, template, source, name="My Photo.PNG", colour="red", **fields):
    file = SimpleUploadedFile(name, picture(colour))
    return send(client, template, source, action="upload", image=file, **{"description": "A [steel] rod", **fields})


def test_an_upload_needs_a_description_and_joins_the_unsaved_statement(author, template):
    refused = upload(author, template, RETITLED, description=" ")
    assert (refused.status_code, text_in(refused)) == (422, RETITLED)
    text = text_in(upload(author, template, RETITLED))
    assert 'alt="A (steel) rod"' in answered(author, template.bank, text)["html"]
    assert "![A (steel) rod](my-photo-2.png)" in text_in(upload(author, template, text, colour="blue"))
    assert sources(template) == [ROD]


def test_an_image_is_replaced_only_on_request_and_is_no_conflict(cast, author, template):
    images.add(cast.instructor, template.bank, "bracket.png", picture("red"))
    send(author, template, showing())
    page = upload(author, template, showing(), "bracket.png", "blue", description="", replace="on")
    assert "1 template has a new version" in page.text
    assert "<code>bracket.png</code> was replaced" in author.get(f"/templates/{template.pk}/history/").text
    assert "Saved as version 4" in send(author, template, ROD, based_on=2).text
    assert "No images yet" in send(author, template, ROD, remove="bracket.png").text


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            "statement: |\n    One.\n\n    Two.\n\n# Note\nparts:",
            "statement: |\n    One.\n\n    Two.\n\n    !\n\n# Note\nparts:",
        ),
        ("statement: One\n  line.\nparts:", "statement: |\n  One\n  line.\n\n  !\nparts:"),
        ("statement: >\n  One.", "statement: >\n  One.\n\n\n  !"),
        ("statement: 'Quoted: so'\n", None),
        ("title: None\n", None),
    ],
)
def test_where_an_uploaded_image_goes(before, after):
    assert with_image(before, "!") == after
