"""The library, the picker and a bank's files in Chromium, with the real worker."""

import re
import zipfile

from playwright.sync_api import expect

import problems
from tests.grader.banks.shelf import titled, zipped
from tests.grader.browsing import assert_usable, follow, press
from tests.grader.cast import ROD

BEAM = "beams/simple-span-reactions"
DRAFT = """
from django.utils import timezone
from grader.homework.models import Assignment
course = Assignment.objects.first().course
print(Assignment.objects.create(course=course, title="Sample quiz", due_at=timezone.now()).pk)
"""


def test_an_instructor_finds_previews_and_picks_problems(demo, visit):
    title, draft = problems.bank()[BEAM].title, demo.shell(DRAFT)
    page = visit(demo.accounts["instructor"], f"/assignments/{draft}/problems/add/?topic=cables")
    expect(page.locator("[data-awaits]")).to_have_count(0)
    page.wait_for_function("() => document.querySelector('.thumbnail img').naturalWidth > 0")
    assert_usable(page)

    last = page.locator(".card").last
    last.scroll_into_view_if_needed()
    position = page.evaluate("scrollY")
    last.get_by_role("button", name="Add").dblclick()
    expect(last.get_by_text("In the assignment")).to_be_focused()
    expect(page.locator("#picked")).to_have_text("1 problem in Sample quiz")
    assert page.evaluate("scrollY") == position > 0

    # The topic is changed while the search is on its way.
    held = []
    page.route(re.compile(r"\?q="), lambda route: held.append(route), times=1)
    with page.expect_request(re.compile(r"\?q=")):
        page.get_by_label("Search").fill("simple span reactions")
    page.get_by_label("Topic").evaluate("box => box.value = 'beams'")
    held[0].continue_()
    expect(page.get_by_text("No problem matches")).to_be_visible()
    press(page, "Find")
    expect(page).to_have_url(re.compile("q=simple.*topic=beams"))

    follow(page, title)
    expect(page.locator("#solution")).to_be_visible()
    assert_usable(page)
    page.get_by_label("Seed").fill("77")
    press(page, "Show")
    expect(page).to_have_url(re.compile("seed=77"))
    for value in problems.bank()[BEAM].variant(77).given.values():
        expect(page.locator(".solution-givens")).to_contain_text(re.search(r"[\d.]+", value)[0])
    press(page, "New values")
    expect(page.get_by_label("Seed")).not_to_have_value("77")
    press(page, "Add to assignment")
    expect(page.locator("#picked")).to_have_text("2 problems in Sample quiz")
    expect(page.get_by_label("Search")).to_have_value("simple span reactions")
    follow(page, "Done")
    expect(page.locator("main")).to_contain_text(title)


def test_an_instructor_fills_a_bank_from_a_zip_and_exports_it(demo, visit):
    page = visit(demo.accounts["instructor"], "/banks/")
    assert_usable(page)
    page.get_by_label("Title").fill("Sample exams")
    press(page, "Create bank")
    follow(page, "import some files")

    def choose(files):
        page.get_by_label("Files").set_input_files(
            {"name": "exams.zip", "mimeType": "application/zip", "buffer": zipped(files)}
        )

    choose({"exams-main/axial/rod.yaml": ROD.replace("P / A", "P / B")})
    press(page, "Import")
    expect(page.locator("#report")).to_contain_text("Line 9: B is not defined.")
    assert_usable(page)
    choose({"exams-main/axial/rod.yaml": titled("Träger").encode("utf-16"), "exams-main/README.md": "Ours"})
    press(page, "Preview changes")
    expect(page.locator("#report")).to_contain_text("nothing has changed yet. Templates: 1 new")
    press(page, "Import")
    follow(page, "See the bank")
    assert_usable(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Export as zip").click()
    assert zipfile.ZipFile(download.value.path()).read("axial/rod.yaml").decode() == titled("Träger")
    follow(page, "Sharing")
    assert_usable(page)
