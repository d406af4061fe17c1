"""Searching the library, its thumbnails, and the preview of a version."""

import math
import re
from datetime import timedelta
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

import problems
from grader.authoring import banks, cards, images, versions
from grader.authoring.models import Preview, Template, TemplateVersion
from tests.grader.banks.shelf import bank_of, titled, titles, words
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, one_part, run_worker
from tests.problems.pictures import picture, showing

FILES = list(Path(problems.__file__).with_name("bank").glob("*/*.yaml"))
BEAM = "beams/simple-span-reactions"


@pytest.fixture
def find(cast):
    client = browser_of(cast.instructor)
    return lambda **query: client.get("/library/", query)


def test_the_first_page_counts_every_built_in_template_but_stores_only_its_own(find):
    page = find()
    assert f"{len(FILES)} problems Page 1 of {math.ceil(len(FILES) / 24)}" in words(page)
    assert len(titles(page)) == TemplateVersion.objects.count() == Preview.objects.count() == 24
    assert titles(find()) == titles(page)
    assert TemplateVersion.objects.count() == 24
    assert not set(titles(find(page=2))) & set(titles(page))


def test_a_built_in_template_is_listed_with_its_present_text(find):
    template = problems.bank()[BEAM]
    versions.pin(BEAM, problems.parse(titled("As a former release had it", template.source)))
    assert titles(find(q=BEAM))[0] == template.title


def test_a_topic_lists_the_files_that_name_it(find):
    expected = [path for path in FILES if re.search(r"^topics:.*\bcables\b", path.read_text(), re.MULTILINE)]
    page = find(topic="cables")
    assert sorted(titles(page)) == sorted(problems.load(path).title for path in expected)
    assert f"Cables ({len(expected)})" in page.text


@pytest.mark.parametrize(
    "query",
    ["TRAGER", "träger", "tra\u0308ger", "oresund", "mohr’s", "Mohr's  trager", "across rods", "week-9/tie", "exam"],
)
def test_a_search_forgives_case_accents_and_plurals_and_looks_everywhere(cast, find, query):
    source = titled("Mohr's Träger at Øresund") + "topics: [Exam]\n"
    bank_of(cast.instructor, **{"week-9/tie": source, "other": CHOICES})
    assert titles(find(q=query, bank="mine")) == ["Mohr's Träger at Øresund"]


def test_every_word_must_match_and_the_title_counts_most(cast, find):
    bank_of(cast.instructor, a=titled("Carries"), b=titled("Plain"), c=titled("梁的弯矩", CHOICES))
    assert titles(find(q="carries", bank="mine")) == ["Carries", "Plain"]
    assert titles(find(q="弯矩")) == ["梁的弯矩"]
    assert "No problem matches" in words(find(q="carries zeppelin"))


def test_own_templates_come_first_and_other_peoples_never(cast, find):
    shared = bank_of(cast.outsider, a=titled("Shared zeppelin"))
    banks.share(cast.outsider, shared, "instructor", can_edit=False)
    private = bank_of(cast.outsider, "Private", a=titled("Private zeppelin"))
    own = bank_of(cast.instructor, a=titled("Own zeppelin"), b=titled("Archived zeppelin"))
    banks.set_archived(cast.instructor, own.templates.get(name="b"), True)
    assert titles(find())[:2] == titles(find(q="zeppelin")) == ["Own zeppelin", "Shared zeppelin"]
    assert titles(find(bank="mine")) == titles(find(bank=own.pk)) == ["Own zeppelin"]
    assert titles(find(bank="shared")) == ["Shared zeppelin"]
    assert titles(find(bank="built-in", q="zeppelin")) == titles(find(bank=private.pk)) == []
    asked = browser_of(cast.instructor).get("/library/thumbnails/", {"version": private.templates.get().latest_id})
    assert asked.json() == {}


@pytest.mark.parametrize("text", ["\0", "<b>x</b>", "%_\\(", "9" * 5000, "²"])
def test_odd_text_in_the_address_stays_text(cast, find, text):
    page = find(q=text, topic=text, bank=text, page=text)
    assert "0 problems" in words(page)
    assert "<b>" not in page.text
    assert browser_of(cast.instructor).get("/library/thumbnails/", {"version": text}).json() == {}


def test_a_card_gives_points_and_kinds_of_part_and_says_where_all_get_the_same(cast, find):
    bank_of(cast.instructor, a=ROD, b=FORMULA, c=CHOICES)
    said = words(find(bank="mine"))
    assert "Choices Sample bank 2 points Choices Same for everyone" in said
    assert "Lever Sample bank 1 point Formulas Same for everyone" in said
    assert said.endswith("Rod Sample bank 4 points Numbers")


def test_queries_do_not_grow_with_a_bank(cast, find):
    bank, counts = bank_of(cast.instructor), []
    for _ in range(2):
        for _ in range(25):
            versions.create(cast.instructor, bank, CHOICES)
        for path in ("/library/?q=choose", f"/banks/{bank.pk}/", "/banks/"):
            client = browser_of(cast.instructor)
            client.get(path)
            with CaptureQueriesContext(connection) as queries:
                client.get(path)
            counts.append(len(queries))
    assert counts[:3] == counts[3:]


def test_each_thumbnail_says_how_it_stands(cast, find):
    bank = bank_of(cast.instructor, beam=problems.bank()[BEAM].source, bare=ROD, unread="format: 1\ntitel: Rod\n")
    images.add(cast.instructor, bank, "bracket.png", picture())
    versions.create(cast.instructor, bank, showing(), "photo")
    versions.create(cast.instructor, bank, one_part("1 [m] + 1 [kN]"), "unsolved")
    ids = dict(bank.templates.values_list("name", "latest"))
    client = browser_of(cast.instructor)

    def thumbnails():
        found = client.get("/library/thumbnails/", {"version": list(ids.values())}).json()
        return {name: found[str(pk)] for name, pk in ids.items()}

    assert find(bank="mine").text.count("Drawing the figure…") == 4
    assert client.get(f"/versions/{ids['beam']}/figure.svg").status_code == 404
    Preview.objects.update(pending_since=timezone.now() - timedelta(minutes=1))
    assert "the worker is busy or stopped" in thumbnails()["beam"]
    run_worker()
    done = thumbnails()
    assert "No figure" in done["bare"]
    assert "Has an error on line 2" in done["unread"]
    assert "Has an error on line 4" in done["unsolved"]
    assert not any("data-awaits" in html for html in done.values())
    figure, photo = (client.get(re.search(r'src="(.*?)"', done[name])[1]) for name in ("beam", "photo"))
    assert ElementTree.fromstring(figure.content).tag == "{http://www.w3.org/2000/svg}svg"
    assert "private" in figure["Cache-Control"]
    assert photo["Content-Type"] == "image/png"


def test_a_page_stops_asking_when_the_broker_is_slow(find, monkeypatch):
    monkeypatch.setattr(cards, "monotonic", count(step=0.4).__next__)
    assert find().text.count("data-awaits") == 24
    assert Preview.objects.count() == 2


def test_a_preview_shows_everything_at_the_seed_asked_for(cast):
    version = bank_of(cast.instructor, rod=ROD).templates.get().latest
    client = browser_of(cast.instructor)
    url = f"/versions/{version.pk}/?seed=77"
    assert "Solving the problem…" in words(client.get(url))
    run_worker()
    page = client.get(url)
    variant = problems.parse(ROD).variant(77)
    assert variant.statement_html in page.text
    assert variant.parts["sigma"].answer_html in page.text
    assert "hx-get" not in page.text
    for shown in ("Hint 2 Mind the kilo.", "So the rod is solved.", "sigma: P / A", "Edit"):
        assert shown in words(page)


@pytest.mark.parametrize("seed", ["", "-1", "1.5", "abc", "9" * 30, "\0"])
def test_a_bad_seed_is_named_and_asks_the_worker_nothing(cast, seed):
    version = versions.pin("tests/rod", problems.parse(ROD))
    page = browser_of(cast.instructor).get(f"/versions/{version.pk}/", {"seed": seed})
    assert "A seed is a whole number" in page.text
    assert not Preview.objects.exists()


def test_a_faulty_version_shows_its_error_and_marks_the_line(cast):
    version = bank_of(cast.instructor, rod=ROD.replace("P / A", "P / B")).templates.get().latest
    page = browser_of(cast.instructor).get(f"/versions/{version.pk}/")
    assert "Line 9 : B is not defined." in words(page)
    assert 'class="at-fault">  sigma: P / B' in page.text


def test_opening_a_preview_tries_again_after_a_mishap(cast, find):
    version = bank_of(cast.instructor, rod=ROD).templates.get().latest
    find(bank="mine")
    Preview.objects.update(pending_since=None, error="The worker was stopped.", is_mishap=True)
    assert "Open it to try again" in words(find(bank="mine"))
    assert "Solving the problem…" in words(browser_of(cast.instructor).get(f"/versions/{version.pk}/"))


def test_a_copy_goes_to_the_editor_and_a_double_click_makes_one(cast):
    version = versions.pin(BEAM, problems.bank()[BEAM])
    client = browser_of(cast.instructor)
    first, second = (client.post(f"/versions/{version.pk}/copy/") for _ in range(2))
    copy = Template.objects.get()
    assert (copy.bank.owner, copy.name, copy.latest.source) == (cast.instructor, BEAM, version.source)
    assert first["Location"] == second["Location"] == f"/templates/{copy.pk}/edit/"
    versions.save(cast.instructor, copy, ROD, based_on=1)
    assert client.post(f"/versions/{version.pk}/copy/", {"assignment": 7})["Location"].endswith("?assignment=7")
    assert Template.objects.count() == 2


def test_a_copy_has_the_present_file_name_and_the_images(cast):
    bank = bank_of(cast.instructor)
    images.add(cast.instructor, bank, "bracket.png", picture())
    template = versions.create(cast.instructor, bank, showing(), "first")
    banks.rename(cast.instructor, template, "second")
    other = bank_of(cast.instructor, "Other")
    browser_of(cast.instructor).post(f"/versions/{template.latest_id}/copy/", {"bank": other.pk})
    copy = other.templates.get()
    assert (copy.name, copy.latest.error, copy.latest.images) == ("second", "", template.latest.images)
