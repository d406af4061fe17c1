"""An instructor brings a class in, and then corrects it."""

from playwright.sync_api import expect

from tests.grader.browsing import assert_usable, follow, press
from tests.grader.rosters.lists import EXPORTS


def test_a_canvas_export_and_then_a_pasted_list(demo, visit):
    instructor = demo.accounts["instructor"]
    course = demo.call("/api/v1/courses", instructor)[1]["items"][0]["id"]
    page = visit(instructor, f"/courses/{course}/people/")
    follow(page, "Import a class list")
    start = page.url
    assert_usable(page)
    page.get_by_label("File").set_input_files(EXPORTS / "canvas_gradebook.csv")
    press(page, "Preview")
    expect(page.get_by_role("row", name="Priya Raman")).to_contain_text("00042517")
    assert_usable(page)
    press(page, "Import")
    expect(page.get_by_role("status").first).to_contain_text("5 added")

    page.goto(start)
    page.get_by_label("Or paste the list").fill("Name,Student ID\nWei Chen,2.02612E+11\nJo Park,")
    press(page, "Preview")
    expect(page.get_by_role("alert")).to_contain_text("Row 2: Student ID “2.02612E+11” has been rounded")
    assert_usable(page)
    follow(page, "Edit the list")
    expect(page.get_by_label("Or paste the list")).to_contain_text("Jo Park")
    page.get_by_label("Or paste the list").fill("Wer\tKontakt\tKurs\nPriya Raman\tpriya@example.edu\tEvening")
    press(page, "Preview")
    page.get_by_label("C: Kurs").select_option("Section")
    assert_usable(page)
    press(page, "Read it this way")
    page.get_by_role("radio", name="Priya Raman").check()
    assert_usable(page)
    press(page, "Save answers")
    expect(page.get_by_role("row", name="Priya Raman")).to_contain_text("MECH 2310-002 → Evening")
    assert_usable(page)
    press(page, "Import")
    expect(page.get_by_role("status").first).to_contain_text("1 changed")
