"""A teaching assistant's work on the sample course's history, in Chromium, against `freebody demo`."""

import csv
import re
from urllib.request import Request, urlopen

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.grader import running
from tests.grader.browsing import assert_usable, follow, press

WEEK_2 = "Week 2: Stress and simple connections"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """With the whole sample class, as a first start has it."""
    yield from running.demo(tmp_path_factory.mktemp("demo"))


def tab(page, name):
    page.locator(".tabs").get_by_role("link", name=name).click()
    page.wait_for_load_state()


def account_of(demo, name):
    return demo.accounts["students"][int(name.split()[-1]) - 1]


def grades(demo):
    url = f"{demo.url}/api/v1/courses/1/gradebook.csv"
    with urlopen(Request(url, headers={"Authorization": f"Bearer {demo.accounts['ta']['token']}"})) as reply:
        return {row["Name"]: row for row in csv.DictReader(reply.read().decode("utf-8-sig").splitlines())}


def download(page, control, folder):
    with page.expect_download() as started:
        control.click()
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def test_from_a_misconception_to_a_students_work_to_an_override_to_an_export(demo, visit, tmp_path):
    before, page = grades(demo), visit(demo.accounts["ta"])
    expect(page.get_by_text("are simulated")).to_be_visible()
    tab(page, "Misconceptions")
    assert_usable(page)
    follow(page, "left out the parallel-axis term")
    assert_usable(page)
    follow(page, "Sample Student")

    name, assignment = (page.locator(".crumbs a").nth(place).inner_text() for place in (-1, 1))
    part = page.locator(":target")
    expect(part).to_contain_text("left out the parallel-axis term")
    had, worth = map(float, re.findall(r"[\d.]+", part.locator(".ask > .quiet").inner_text()))
    assert had < 0.75 * worth  # those who never put it right come first
    part.get_by_text("Override part").click()
    part.get_by_label("Points").fill(f"{0.75 * worth:g}")
    part.get_by_label("Reason").fill("=The rest of the method is sound")
    assert_usable(page)
    part.get_by_role("button", name="Save the override").click()
    expect(page.locator(".changes")).to_contain_text("The rest of the method is sound")
    assert_usable(page)
    exercise = re.search(r"/exercises/\d+/", page.url)[0]
    expected = {who: row[assignment] for who, row in before.items()}
    expected[name] = f"{float(expected[name]) + 0.75 * worth - had:g}"

    page.goto("/")
    tab(page, "Gradebook")
    expect(page.get_by_role("row", name=re.compile(rf"{name}\b"))).to_contain_text("Overridden")
    assert_usable(page)
    follow(page, "Export")
    assert_usable(page)
    workbook = download(page, page.get_by_role("button", name="Grades as Excel"), tmp_path)
    header, *rows = openpyxl.load_workbook(workbook).worksheets[0].values
    assert {row[0]: row[header.index(assignment)] for row in rows} == {
        who: pytest.approx(float(points), abs=0.011) if points else None for who, points in expected.items()
    }
    press(page, "Canvas")
    assert_usable(page)
    upload = download(page, page.get_by_role("link", name="Download for Canvas"), tmp_path)
    rows = csv.DictReader(upload.read_text(encoding="utf-8-sig").splitlines())
    theirs = next(row for row in rows if row["SIS Login ID"] == account_of(demo, name)["login"])
    assert float(theirs[assignment]) == pytest.approx(float(expected[name]), abs=0.011)

    student = visit(account_of(demo, name), exercise)
    expect(student.get_by_text("The rest of the method is sound")).to_be_visible()
    assert_usable(student)
    student.goto("/")
    follow(student, "Your grades")
    assert_usable(student)


def test_every_report_has_something_to_show_at_the_first_start(demo, visit):
    page = visit(demo.accounts["ta"])
    tab(page, "Mastery")
    expect(page.get_by_role("link", name="Sample Student 7")).to_be_visible()
    assert_usable(page)
    follow(page, "By student")
    assert_usable(page)
    page.goto("/")
    follow(page, WEEK_2)
    tab(page, "Report")
    expect(page.get_by_text("0.5 times their key. No known mistake").first).to_be_visible()
    assert_usable(page)
    follow(page, "See their answers")
    assert_usable(page)
    page.go_back()
    follow(page, "Previous assignment")
    tab(page, "Leads")
    expect(page.get_by_role("heading", name="Sample Student 8")).to_be_visible()
    assert_usable(page)
    follow(page, "Next assignment")
    tab(page, "Scores")
    assert_usable(page)
    follow(page, "Sample Student 7")
    page.get_by_text("Excuse this assignment").click()
    page.get_by_label("Reason", exact=True).first.fill("Unwell")
    press(page, "Excuse it")
    expect(page.locator(".changes")).to_contain_text("Unwell")
    assert_usable(page)
    assert grades(demo)["Sample Student 7"][f"{WEEK_2}: state"] == "Excused"
