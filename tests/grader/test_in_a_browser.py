"""Whole journeys in Chromium, against `freebody demo` with its real worker and broker."""

import re
from datetime import date, timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import problems
from grader.sample.term import WARM_UP
from tests.grader.browsing import follow, pick, press, sign_in
from tests.grader.cast import times

ROD, FORMULAS = map(WARM_UP.index, ("stress/hanger-rod", "stress/canopy-tie-formulas"))


@pytest.fixture
def work_on(visit, demo):
    def work_on(number, index=0, **options):
        student = demo.accounts["students"][number - 1]
        pk, key = demo.exercise(student, index)
        return visit(student, f"/exercises/{pk}/", **options), key

    return work_on


def submit(page, **texts):
    for letter, text in texts.items():
        page.locator(f"#box-{letter}").fill(text)
    press(page, "Submit answers")
    expect(page.locator("#outcome")).to_contain_text("Saved.")


def number_in(page):
    return re.search(r"/exercises/(\d+)/", page.url)[1]


def stored(demo, page):
    pk = number_in(page)
    return [one["answers"] for one in demo.call(f"/api/v1/exercises/{pk}/submissions", demo.accounts["ta"])[1]["items"]]


def test_an_instructor_publishes_students_answer_and_a_ta_sees_the_score(demo, visit):
    title = problems.bank()["beams/simple-span-reactions"].title
    instructor = visit(demo.accounts["instructor"])
    follow(instructor, "New assignment")
    instructor.get_by_label("Title").fill("Beam quiz")
    instructor.get_by_label("Due", exact=True).fill(f"{date.today() + timedelta(60)}T17:00")
    instructor.get_by_text("Rules").click()
    instructor.get_by_label("Attempts for each part").fill("3")
    press(instructor, "Save draft")
    pick(instructor, title)
    press(instructor, "Publish")
    expect(instructor.get_by_text("Every student's values are ready")).to_be_visible()

    one, two = (visit(student) for student in demo.accounts["students"][:2])
    for page in (one, two):
        follow(page, "Beam quiz")
        follow(page, title)
        expect(page.locator(".problem-figure svg").first).to_be_visible()
    shown = [page.locator(".statement, .problem-figure").all_text_contents() for page in (one, two)]
    assert shown[0] != shown[1]

    key = demo.call(f"/api/v1/exercises/{number_in(one)}/key", demo.accounts["ta"])[1]["answers"]
    submit(one, a="7.77e7")
    expect(one.locator("#mark-a")).to_contain_text("Incorrect")
    expect(one.locator("#part-a")).to_contain_text("2 attempts left")
    expect(one.locator("#solution")).to_have_count(0)
    submit(one, a=key["R_A"], b=key["R_B"], c=key["M_max"])
    expect(one.locator(".mark.correct")).to_have_count(3)
    expect(one.locator("#solution math").first).to_be_visible()

    ta = visit(demo.accounts["ta"])
    follow(ta, "Scores : Beam quiz")
    row = ta.get_by_role("row", name=re.compile(r"Sample Student 1\b"))
    expect(row.get_by_role("cell").first).to_have_text(f"{problems.bank()['beams/simple-span-reactions'].points:g}")
    expect(ta.get_by_role("row", name="Sample Student 2").get_by_role("cell").first).to_contain_text("Not started")
    row.get_by_role("link").last.click()
    expect(ta.locator("#part-a .typed")).to_have_text(["7.77e7", key["R_A"]])


def test_a_live_reading_a_diagnosis_a_hint_and_a_carried_mark(demo, work_on):
    page, key = work_on(3, ROD)
    page.locator("#box-a").press_sequentially("3 kN")
    expect(page.locator("#reading-a .unreadable")).to_contain_text("area")
    page.locator("#box-a").fill("2.5 cm2")
    expect(page.locator("#reading-a math")).to_contain_text("cm")
    assert stored(demo, page) == []

    page.locator("#box-a").fill(times(4, key["A"]))
    page.locator("#box-a").press("Enter")
    expect(page.locator("#mark-a")).to_contain_text("diameter")
    expect(page.locator("#box-a")).to_be_focused()

    page.locator("#box-b").fill(times(1 / 4, key["sigma"]))
    expect(page.locator(".hint")).to_have_count(0)
    page.locator("#part-b").get_by_role("button", name="Show hint 1").click()
    expect(page.locator(".hint")).to_have_count(1)
    submit(page)
    expect(page.locator("#mark-b")).to_contain_text("Carried")

    page.get_by_label(key["safe"], exact=True).check()
    press(page, "Clear choice")
    expect(page.locator("input:checked")).to_have_count(0)
    page.get_by_label(key["safe"], exact=True).check()
    submit(page, a=key["A"], b=key["sigma"], c=key["delta"])
    expect(page.locator("#solution .slipped").first).to_contain_text("diameter")


def test_formulas_and_the_guide_from_an_answer_box(work_on):
    page, key = work_on(3, FORMULAS)
    with page.expect_popup() as guide:
        follow(page, "How to type answers")
    expect(guide.value.get_by_role("heading", level=1)).to_be_visible()
    submit(page, **dict(zip("abcdefgh", key.values(), strict=False)))
    expect(page.locator(".mark.correct")).to_have_count(len(key))
    expect(page.locator("#afterwards")).to_contain_text("until it has closed for everyone")


def test_text_survives_a_dropped_connection_and_a_reload(demo, work_on):
    page, _ = work_on(4)
    page.context.set_offline(True)
    page.locator("#box-a").fill("12.3e5")
    press(page, "Submit answers")
    expect(page.locator("#outcome")).to_contain_text("No reply came")
    page.context.set_offline(False)
    page.reload()
    expect(page.locator("#box-a")).to_have_value("12.3e5")
    expect(page.locator("#part-a").get_by_text("Not submitted yet")).to_be_visible()
    expect(page.locator("#reading-a")).to_contain_text("Read as")
    page.get_by_role("button", name="Submit answers").dblclick()
    expect(page.locator("#mark-a")).to_contain_text("Incorrect")
    expect(page.locator("#part-a").get_by_text("Not submitted yet")).to_be_hidden()
    assert stored(demo, page)[0] == {"R_A": "12.3e5"}


def test_a_lost_reply_counts_once_and_a_strangers_reply_is_not_taken_for_ours(demo, work_on):
    page, _ = work_on(5)
    page.locator("#box-a").fill("1e6")
    page.route(page.url, lambda route: route.fulfill(body="<p>Sign in to the Wi-Fi</p>"), times=1)
    press(page, "Submit answers")
    expect(page.locator("#outcome")).to_contain_text("still in the boxes")
    page.route(page.url, lambda route: (route.fetch(), route.abort()), times=1)
    press(page, "Submit answers")
    expect(page.locator("#outcome")).to_contain_text("No reply came")
    submit(page)
    assert stored(demo, page) == [{"R_A": "1e6"}]


def test_text_typed_while_a_submission_is_under_way_is_kept(demo, work_on):
    page, _ = work_on(6)
    page.route(page.url, lambda route: (page.locator("#box-b").fill("2e6"), route.continue_()), times=1)
    submit(page, a="1e6")
    expect(page.locator("#box-b")).to_have_value("2e6")
    assert stored(demo, page) == [{"R_A": "1e6"}]


def test_text_survives_an_expired_login_and_signing_out_clears_it(demo, work_on):
    page, key = work_on(7)
    other_tab = page.context.new_page()
    other_tab.goto(page.url)
    page.context.clear_cookies(name="sessionid")
    page.locator("#box-a").fill(key["R_A"])
    expect(page.locator("#reading-a")).to_contain_text("sign-in has expired")
    press(page, "Submit answers")
    sign_in(page, demo.accounts["students"][6])
    expect(page.locator("#box-a")).to_have_value(key["R_A"])
    submit(page)
    expect(page.locator("#mark-a")).to_contain_text("Correct")
    submit(other_tab, b=key["R_B"])  # its form dates from the former sign-in

    page.locator("#box-c").fill("private")
    page.locator(".account summary").click()
    press(page, "Sign out")
    expect(page.get_by_label("Login")).to_be_visible()
    assert page.evaluate("localStorage.length") == 0


def test_the_page_works_with_no_script(work_on):
    page, key = work_on(8, ROD, java_script_enabled=False)
    page.locator("#box-a").fill(key["A"])
    page.locator("#box-a").press("Enter")
    expect(page.locator("#mark-a")).to_contain_text("Correct")
    expect(page.locator(".hint")).to_have_count(0)


def test_mathematics_that_is_too_wide_scrolls_by_keyboard(work_on):
    page, _ = work_on(10, viewport={"width": 360, "height": 740})
    page.locator("#box-a").fill(f"({'+'.join(['1000'] * 20)}) kN")
    expect(page.locator("#reading-a")).to_have_attribute("tabindex", "0")


def test_pages_fit_a_phone_and_pass_axe(demo, visit, work_on):
    phone = {"viewport": {"width": 360, "height": 740}}
    student, key = work_on(9, ROD, **phone)
    submit(student, a=times(4, key["A"]), b=times(1 / 4, key["sigma"]), c="((")
    exercise, beam = student.url, demo.exercise(demo.accounts["students"][8])[0]
    instructor = visit(demo.accounts["instructor"], **phone)
    staff = ("/", "/courses/1/assignments/new/", "/assignments/2/", "/assignments/2/scores/")
    tours = {
        student: (exercise, "/", "/assignments/2/", "/guide/", "/accounts/password/change/", "/no/such/page/"),
        instructor: (*staff, f"{exercise}work/", f"/exercises/{beam}/work/"),
    }
    for page, paths in tours.items():
        for path in paths:
            page.goto(path)
            page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
            assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
            rules = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], "preload": False}
            results = Axe().run(page, options=rules)
            assert results.violations_count == 0, f"{path}\n{results.generate_report()}"


@pytest.mark.parametrize("width", [600, 360])  # each side of the phone's layout, and too narrow for the table
def test_the_gradebooks_headings_and_names_stay_in_view(demo, visit, width):
    page = visit(demo.accounts["instructor"], viewport={"width": width, "height": 420})
    follow(page, "Gradebook")
    frame = page.get_by_role("region", name="Gradebook")
    page.evaluate("scrollTo(0, 1e6)")
    assert frame.evaluate("it => (it.scrollTo(1e6, 1e6), it.scrollLeft > 0 && it.scrollTop > 0)")
    corner, heading = frame.get_by_role("columnheader").first, frame.get_by_role("columnheader").last
    on_top = """it => {
        const box = it.getBoundingClientRect();
        return it.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
    }"""
    for cell in (corner, heading, frame.get_by_role("rowheader").last):
        expect(cell).to_be_in_viewport(ratio=0.95)
        assert cell.evaluate(on_top)

    heading.get_by_role("link", name="Sort by").click()
    expect(heading).to_have_attribute("aria-sort", "ascending")
    expect(heading).to_be_in_viewport(ratio=0.95)
    assert heading.evaluate(on_top)
