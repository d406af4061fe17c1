"""The tutorial of docs/instructors.md, followed to the letter in Chromium, on an empty `freebody serve`."""

import csv
import re
import textwrap
from pathlib import Path

from playwright.sync_api import expect

from tests.grader.browsing import follow, press
from tests.grader.cast import PASSWORD
from tests.grader.people.arriving import links_in

GUIDE = (Path(__file__).parents[2] / "docs" / "instructors.md").read_text(encoding="utf-8")
TUTORIAL = GUIDE[GUIDE.index("## Tutorial") : GUIDE.index("## Through the term")]


def block(language):
    return textwrap.dedent(re.search(rf"```{language}\n(.*?) *```", TUTORIAL, re.S)[1])


class Reader:
    """Uses each control that the tutorial names in bold, in its order, and no other."""

    def __init__(self, page):
        self.page, self.names = page, re.findall(r"\*\*(.+?)\*\*", TUTORIAL)

    def fill(self, *texts):
        for text in texts:
            self.page.get_by_label(self.names.pop(0), exact=True).and_(self.page.locator("input, textarea")).fill(text)

    def click(self, times=1):
        for _ in range(times):
            main, name = self.page.get_by_role("main"), self.names.pop(0)
            main.get_by_role("button", name=name, exact=True).or_(
                main.get_by_role("link", name=name, exact=True)
            ).click()
            self.page.wait_for_load_state()


def test_from_an_empty_site_to_a_marked_answer(start, open_page):
    site = start("serve")
    page = open_page(site, *links_in(site.output))
    reader = Reader(page)
    reader.fill("Sample Instructor", "teacher", PASSWORD)
    reader.click()
    reader.fill("Sample course")
    reader.click(3)
    reader.fill(block("csv"))
    reader.click(2)
    with page.expect_download() as download:
        reader.click()
    links = {
        row["Login"]: row["Link"] for row in csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    }
    reader.click(2)
    reader.fill("Week 1")
    reader.click(2)
    reader.fill(re.search(r"Type `(.+?)`", TUTORIAL)[1])
    reader.click()
    expect(page.get_by_role("button", name="Add", exact=True)).to_have_count(1)
    reader.click()
    expect(page.get_by_text("In the assignment").first).to_be_visible()
    reader.click()
    reader.fill(block("yaml"))
    statement = page.locator(".statement")
    expect(statement).to_contain_text("A shelf bracket")
    first = statement.text_content()
    reader.click()
    expect(statement).not_to_have_text(first)
    reader.click()
    expect(page.get_by_text("Shelf bracket is added as problem 2")).to_be_visible()
    reader.click()
    expect(page.get_by_text("Every student's values are ready")).to_be_visible()
    expect(page.get_by_text("2 students have not set a password")).to_be_visible()

    moments = []
    for login in ("one", "two"):
        student = open_page(site, links[login])
        student.get_by_label("New password").fill(PASSWORD)
        press(student, "Set password")
        follow(student, "Week 1")
        follow(student, "Shelf bracket")
        expect(student.locator(".problem-figure svg")).to_be_visible()
        length, load = map(float, re.findall(r"\d+", student.locator(".statement").text_content()))
        moments.append(load * length / 1000)
        student.locator("#box-a").fill(str(moments[0]))  # the second student copies the first
        press(student, "Submit answers")
        expect(student.locator("#mark-a .verdict")).to_have_text("Correct" if login == "one" else "Incorrect")

    reader.click()
    totals = page.locator(".book tbody tr:not(.averages) > td:first-of-type")
    expect(totals).to_have_text(["1 In progress", "0 In progress"])
    assert reader.names == []
