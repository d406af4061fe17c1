"""An author's journeys, in Chromium, with a real worker."""

import re

import pytest
from playwright.sync_api import expect

from tests.grader.browsing import assert_usable, follow, press, sign_in
from tests.problems.pictures import picture


@pytest.fixture
def page(visit, demo):
    page = visit(demo.accounts["instructor"], "/templates/new/")
    expect(page.get_by_role("heading", name="Tension in a round rod")).to_be_visible()
    return page


def box(page):
    return page.get_by_role("textbox", name="Template")


def retype(page, old, new):
    """Select some of the template, and type over it."""
    at = box(page).input_value().index(old)
    box(page).evaluate("(box, range) => { box.focus(); box.setSelectionRange(...range) }", [at, at + len(old)])
    page.keyboard.insert_text(new)


def line_at_cursor(page):
    return box(page).evaluate(r"box => box.value.slice(0, box.selectionStart).split('\n').length")


def save(page, number):
    page.keyboard.press("Control+s")
    expect(page.get_by_text(f"Saved as version {number}")).to_be_visible()


def tab(page, name):
    page.get_by_role("tab", name=name).click()


def test_a_newcomer_writes_tries_checks_and_saves_a_problem(page):
    assert_usable(page)
    retype(page, "Tension in a round rod", "Crane hanger")
    retype(page, "P / A", "P / Area")
    page.get_by_label("Seed").focus()
    expect(page.locator("#fault")).to_contain_text("Area is not defined")
    expect(page.get_by_text("Out of date: this is from before the error.")).to_be_visible()
    expect(page.locator("#solution")).to_be_visible()
    expect(page.locator(".has-error")).to_have_text("sigma: P / Area")
    page.get_by_role("link", name="Line 14").click()
    assert line_at_cursor(page) == 14
    assert_usable(page)
    page.keyboard.press("Control+z")
    expect(page.get_by_role("heading", name="Crane hanger")).to_be_visible()

    statement = page.locator(".statement").text_content()
    page.get_by_label("Seed").fill("2")
    expect(page.locator(".statement")).not_to_have_text(statement)
    with page.expect_response(lambda reply: "/draft/" in reply.url and reply.json()["state"] == "ready"):
        press(page, "New values")
    assert page.get_by_label("Seed").input_value() != "2"
    page.get_by_label("Seed").fill("1")
    expect(page.locator(".statement")).to_have_text(statement)
    d, P = map(int, re.findall(r"\d+", statement))
    page.get_by_text("1 diagnosed mistake").first.click()
    press(page, "Try it")
    expect(page.locator("#mark-a")).to_contain_text("used the diameter as the radius")
    page.get_by_role("textbox", name="Normal stress").fill(f"{P / (3.1416 * d**2):.4f} GPa")
    page.keyboard.press("Enter")
    expect(page.locator("#mark-b .carried")).to_be_visible()
    expect(page.get_by_role("textbox", name="Normal stress")).to_be_focused()

    tab(page, "Images")
    page.get_by_label("Image file").set_input_files(
        {"name": "Hanger 1.jpg", "mimeType": "image/jpeg", "buffer": picture("teal", "JPEG", (1800, 500))}
    )
    page.get_by_label("Description").fill("The hanger, pinned at its top")
    page.keyboard.press("Enter")
    expect(page.get_by_text("hanger-1.jpg is uploaded")).to_be_visible()
    assert_usable(page)
    tab(page, "Reference")
    page.get_by_label("Search the reference").fill("max_deflection")
    page.get_by_role("link", name="max_deflection", exact=True).first.click()
    expect(page.get_by_role("row", name=re.compile("^max_deflection "))).to_be_in_viewport()
    assert_usable(page)
    tab(page, "Check")
    expect(page.get_by_text("No errors and no warnings.")).to_be_visible()
    retype(page, "{{ d }} in diameter", "of some size")
    expect(page.get_by_text("the template has changed since this check")).to_be_visible()
    press(page, "Run the check")
    page.get_by_role("link", name="Line 9").click()
    assert line_at_cursor(page) == 9
    assert_usable(page)
    tab(page, "Preview")
    expect(page.get_by_role("img", name="The hanger, pinned at its top")).to_have_js_property("naturalWidth", 1800)

    save(page, 1)
    assert re.search(r"/templates/\d+/edit/$", page.url)
    retype(page, "P / A", "P + A")
    save(page, 2)
    expect(page.locator("#result")).to_contain_text("has an error on line 14")
    follow(page, "History")
    expect(page.locator(".diff tr.added")).to_contain_text("sigma: P + A")
    press(page, "Restore version 1")
    expect(page.get_by_text("Version 1 is restored, as version 3.")).to_be_visible()
    assert_usable(page)
    follow(page, "Edit")
    expect(page.get_by_role("img", name="The hanger, pinned at its top")).to_be_visible()
    assert_usable(page)


def test_a_problem_is_saved_and_added_to_an_assignment_once_it_has_no_error(visit, demo):
    page = visit(demo.accounts["instructor"], "/courses/1/assignments/new/")
    page.get_by_label("Title").fill("Own work")
    page.get_by_label("Title").press("Enter")
    page.wait_for_url(re.compile(r"/assignments/\d+/"))
    assignment = re.search(r"/assignments/(\d+)/", page.url)[1]
    page.goto(f"/templates/new/?assignment={assignment}")
    page.get_by_label("Start from").select_option("torsion/hollow-drive-shaft")
    press(page, "Open")
    expect(page.locator(".problem-figure")).to_be_visible()
    sound = re.sub("title: .*", "title: My shaft", box(page).input_value())
    box(page).fill(sound.replace("given:", "given:\n  odd: 1 [m] + 1 [N]"))
    expect(page.locator("#fault")).to_contain_text("Line 6")
    press(page, "Save and use in the assignment")
    expect(page.locator("#result")).to_contain_text("saved, but not added")
    assert line_at_cursor(page) == 6
    assert_usable(page)
    box(page).fill(sound)
    press(page, "Save and use in the assignment")
    expect(page.get_by_text("My shaft is added as problem 1.")).to_be_visible()
    assert page.url.endswith(f"/assignments/{assignment}/")


def test_the_keyboard_indents_and_is_never_trapped(page):
    page.get_by_role("button", name="Save").focus()
    page.keyboard.press("Tab")
    expect(box(page)).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.get_by_role("tab", name="Preview")).to_be_focused()
    box(page).fill("")
    page.keyboard.type("let:\nA: 1\nB: 2")
    expect(box(page)).to_have_value("let:\n  A: 1\n  B: 2")
    page.keyboard.press("Control+a")
    page.keyboard.press("Tab")
    expect(box(page)).to_have_value("  let:\n    A: 1\n    B: 2")
    for key in ("Shift+Tab", "Shift+Tab", "Control+z", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(box(page)).to_have_value("let:\n  A: 1\n  B: 2")
    expect(box(page)).not_to_be_focused()

    # The colours lie under the text only if both wrap alike.
    text = (
        "statement: |\n"
        + "  Some <b>long</b> & {{ odd }} $\\sigma$ prose, 应力 σ_max.\t" * 40
        + "\n"
        + "x" * 900
        + "\nend"
    )
    box(page).fill(text)
    assert page.locator(".code-layer > div").all_text_contents() == text.split("\n")
    for width in (1280, 1011, 360):
        page.set_viewport_size({"width": width, "height": 600})
        last = page.locator(".code-layer > div").last
        last.scroll_into_view_if_needed()
        page.mouse.click(last.bounding_box()["x"] + 200, last.bounding_box()["y"] + 5)
        assert line_at_cursor(page) == 4
        page.mouse.click(last.bounding_box()["x"] + 200, last.bounding_box()["y"] - 5)
        assert line_at_cursor(page) == 3


def test_a_late_reply_never_replaces_a_newer_one_and_a_silent_worker_is_reported(page):
    held = []

    def hold_back(route):
        if "Older" in route.request.post_data:
            held.append(route)
        elif "Unheard" in route.request.post_data:
            route.fulfill(json={"state": "queued"})
        else:
            route.continue_()

    page.route("**/draft/", hold_back)
    with page.expect_request(lambda request: "Older" in (request.post_data or "")):
        retype(page, "Tension in a round rod", "Older")
    retype(page, "Older", "Newer")
    expect(page.get_by_role("heading", name="Newer")).to_be_visible()
    with page.expect_event("requestfinished", lambda request: "Older" in (request.post_data or "")):
        held[0].fulfill(json={"state": "ready", "html": "<h2>Older</h2>"})
    retype(page, "Newer", "Unheard")
    expect(page.locator("#preview-state")).to_contain_text("No worker has answered yet")
    expect(page.get_by_role("heading", name="Newer")).to_be_visible()


def test_unsaved_text_survives_a_reload_a_failed_save_an_expired_sign_in_and_a_colleague(page, visit, demo):
    warnings = []
    page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    retype(page, "Tension in a round rod", "Shared")
    save(page, 1)
    retype(page, "title: Shared", "title: Mine")
    mine = box(page).input_value()
    page.context.set_offline(True)
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("Not saved. The server did not answer.")
    page.context.set_offline(False)
    page.context.clear_cookies(name="sessionid")
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("You are signed out.")

    colleague = visit(demo.accounts["instructor"], page.url)
    retype(colleague, "ask: Normal stress in the rod", "ask: Their question")
    save(colleague, 2)
    page.reload()
    assert warnings == ["beforeunload"]
    sign_in(page, demo.accounts["instructor"])
    expect(box(page)).to_have_value(mine)
    press(page, "Save")
    expect(page.locator(".conflict .diff")).to_contain_text("Their question")
    expect(box(page)).to_have_value(mine)
    assert_usable(page)
    press(page, "Keep both changes")
    expect(page.get_by_text("Saved as version 3")).to_be_visible()
    expect(box(page)).to_have_value(mine.replace("ask: Normal stress in the rod", "ask: Their question"))
    assert page.evaluate("localStorage.length") == 0

    box(page).fill(vast := mine.ljust(70_000, "#"))
    page.keyboard.press("Control+s")
    expect(page.locator("#result")).to_contain_text("This text has 70,000 characters")
    page.reload()
    assert box(page).input_value() == vast
    page.locator(".account summary").click()
    press(page, "Sign out")
    expect(page.get_by_label("Password")).to_be_visible()
    assert page.evaluate("localStorage.length") == 0


def test_it_works_with_no_script(open_page, demo):
    page = open_page(demo, "/templates/new/?starter=beams/simple-span-reactions", java_script_enabled=False)
    sign_in(page, demo.accounts["instructor"])
    box(page).fill(re.sub("title: .*", "title: Plain", box(page).input_value()))
    for _ in range(20):  # as the page asks, if the worker is slow
        press(page, "Preview")
        page.wait_for_load_state()
        if page.get_by_role("heading", name="Plain").count():
            break
    expect(page.locator(".problem-figure svg")).to_be_visible()
    press(page, "Save")
    expect(page.get_by_text("Saved as version 1")).to_be_visible()
