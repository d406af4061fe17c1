import html
import re
from urllib.parse import unquote

import pytest

import problems
from grader.authoring import reference, starters
from problems.certify import certify
from tests.grader.authoring.editing import text_in
from tests.grader.cast import browser_of


def test_the_blank_starter_passes_the_strict_check():
    assert certify(problems.parse(starters.text("blank")), 100).findings == []


def test_each_topic_has_a_starter_with_a_figure_and_values_of_its_own(cast):
    assert sorted(name.split("/")[0] for name in starters.BY_TOPIC) == sorted(
        {n.split("/")[0] for n in problems.bank()}
    )
    assert all(problems.bank()[name].varies and "\nfigure:" in starters.text(name) for name in starters.BY_TOPIC)
    client = browser_of(cast.instructor)
    assert "title: Hanger rod" in text_in(client.get("/templates/new/?starter=stress/hanger-rod"))
    assert client.get("/templates/new/?starter=../blank").status_code == 404


def test_a_starter_says_what_its_built_in_template_does():
    for name in starters.BY_TOPIC:
        ours, built_in = problems.parse(starters.text(name)), problems.bank()[name]
        assert ours.variant(1).statement_html.split() == built_in.variant(1).statement_html.split()


def test_every_link_of_the_reference_leads_somewhere():
    pages = {f"/reference/{name}/": reference.page(name).html for name in reference.files()}
    links = {html.unescape(link) for page in pages.values() for link in re.findall(r'href="(?!http)([^"]+)"', page)}
    links |= {entry.address for name in reference.files() for entry in reference.page(name).entries}
    assert "/reference/topics/sizing/" in links
    for link in links:
        if link.startswith("/templates/new/?starter="):
            assert starters.text(unquote(link.partition("=")[2]))
        else:
            path, _, anchor = link.partition("#")
            assert (f'id="{anchor}"' if anchor else "<h1") in pages[path], link


@pytest.mark.parametrize(
    ("query", "title", "page"),
    [
        ("beam", "beam(L, supports", "topics/beams"),
        ("Tolerance", "tolerance", "templates"),
        ("max_deflection", "max_deflection", "topics/beams"),
        ("helical spring", "helical_spring(", "topics/torsion"),
    ],
)
def test_a_search_finds_first_what_is_named_for_it(query, title, page):
    first = reference.search(query)[0]
    assert (first.title[: len(title)], first.address.partition("#")[0]) == (title, f"/reference/{page}/")


def test_a_search_for_nothing_says_what_to_do(cast):
    client = browser_of(cast.instructor)
    page = client.get("/reference/", {"q": "<zzz>\0"}).text
    assert "Try fewer words" in page
    assert "<zzz>" not in page
    assert client.get("/reference/running/").status_code == 404
