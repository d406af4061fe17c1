"""An instructor's work through the term, in Chromium, against `freebody demo` with its real worker and broker."""

import re
from datetime import UTC, datetime, timedelta

from playwright.sync_api import expect

from tests.grader.browsing import assert_usable, follow, pick, press
from tests.grader.cast import times

ROD = "Hanger rod under a mezzanine"


def moment(**from_now):
    return f"{datetime.now(UTC) + timedelta(**from_now):%Y-%m-%dT%H:%M}"


def publish(page, title, *problems, **rules):
    follow(page, "New assignment")
    page.get_by_label("Title").fill(title)
    page.get_by_label("Due", exact=True).fill(moment(days=200))
    page.get_by_text("Rules").click()
    for name, value in rules.items():
        box = page.locator(f"#id_{name}")
        box.select_option(value) if name.startswith("show") else box.fill(value)
    assert_usable(page)
    press(page, "Save draft")
    for problem in problems:
        pick(page, problem)
    assert_usable(page)
    press(page, "Publish")
    expect(page.get_by_text("Every student's values are ready")).to_be_visible()
    return page.url


def submit(page, **texts):
    for letter, text in texts.items():
        page.locator(f"#box-{letter}").fill(text)
    press(page, "Submit answers")
    expect(page.locator(".outcome")).to_be_visible()


def key_on(demo, page):
    pk = re.search(r"/exercises/(\d+)/", page.url)[1]
    return demo.call(f"/api/v1/exercises/{pk}/key", demo.accounts["ta"])[1]["answers"]


def test_a_live_problem_is_edited_previewed_moved_and_moved_back(demo, visit):
    instructor, student = visit(demo.accounts["instructor"]), visit(demo.accounts["students"][0])
    instructor.on("dialog", lambda dialog: dialog.accept())
    assignment = publish(instructor, "Rods", ROD, attempts="2", hint_cost="10", closes_at=moment(days=202))
    student.goto(assignment)
    assert_usable(student)
    follow(student, ROD)
    submit(student, a=times(3, key_on(demo, student)["A"]))
    expect(student.locator("#mark-a")).to_contain_text("Incorrect")

    follow(instructor, "Fix")
    press(instructor, "Edit a copy")
    source = instructor.locator("textarea[name=source]")
    source.fill(re.sub(r"(ask: .*\n\s+answer: )(.*)", r"\g<1>3 * (\2)", source.input_value(), count=1))
    press(instructor, "Save and use in the assignment")
    expect(instructor.get_by_text("This is a preview")).to_be_visible()
    expect(instructor.get_by_role("row", name="Sample Student 1").get_by_role("cell")).to_have_text(["0", "1", "1"])
    assert_usable(instructor)
    student.reload()
    expect(student.locator("#mark-a")).to_contain_text("Incorrect")

    press(instructor, "Apply the move")
    expect(instructor.get_by_text("Applied")).to_be_visible()
    student.reload()
    expect(student.locator("#mark-a")).to_contain_text("Correct")
    assert_usable(student)

    press(instructor, "Preview undoing this")
    press(instructor, "Undo the move")
    expect(instructor.get_by_text("Applied")).to_be_visible()
    student.reload()
    expect(student.locator("#mark-a")).to_contain_text("Incorrect")
    follow(instructor, ROD)
    press(instructor, "Give full credit")
    assert_usable(instructor)

    instructor.goto(assignment)
    follow(instructor, "Scores")
    assert_usable(instructor)
    follow(instructor, "Sample Student 1")
    assert_usable(instructor)
    follow(instructor, "View as this student")
    assert_usable(instructor)
    follow(instructor, ROD)
    submit(instructor, a=key_on(demo, instructor)["A"])
    expect(instructor.locator("#mark-a")).to_contain_text("Correct")
    assert_usable(instructor)
    follow(instructor, "Their work, as staff see it")
    expect(instructor.locator("#part-a .typed")).to_have_count(1)
    instructor.get_by_text("Give this student new values").click()
    assert_usable(instructor)
    statement = student.locator(".statement").text_content()
    press(instructor, "Give new values")
    expect(instructor.get_by_text("The student has new values")).to_be_visible()
    press(student, "Submit answers")
    expect(student.get_by_text("You have new values")).to_be_visible()
    expect(student.locator(".statement")).not_to_have_text(statement)


def test_a_timed_quiz_with_extra_time_hidden_marks_and_practice(demo, visit):
    instructor, student = visit(demo.accounts["instructor"]), visit(demo.accounts["students"][1])
    assignment = publish(instructor, "Quiz", ROD, time_limit="20", attempts="2", show_marks="finished")
    follow(instructor, "Extensions")
    instructor.locator("#id_who").select_option(label="Sample Student 2 (student2)")
    instructor.get_by_label("Extra minutes").fill("10")
    press(instructor, "Give extension")
    expect(instructor.get_by_role("row", name="Sample Student 2")).to_contain_text("30")
    assert_usable(instructor)

    student.on("dialog", lambda dialog: dialog.accept())
    student.clock.install()
    student.goto(assignment)
    assert_usable(student)
    press(student, "Start")
    follow(student, ROD)
    expect(student.get_by_role("timer")).to_contain_text("Time left 29:")
    student.locator("#box-a").fill(key_on(demo, student)["A"])
    student.clock.fast_forward("30:00")  # the browser's clock only: the server's has time left
    expect(student.locator("#mark-a")).to_contain_text("Its mark is not shown yet")
    expect(student.locator("#clock")).to_contain_text("Time is up")
    assert_usable(student)
    press(student, "Finish and show my marks")
    expect(student.locator("#mark-a")).to_contain_text("Correct")

    own = student.locator(".statement").text_content()
    follow(student, "Practise with fresh values")
    expect(student.locator(".statement")).not_to_have_text(own)
    submit(student, a="1")
    press(student, "Show the solution")
    expect(student.locator("#solution math").first).to_be_visible()
    assert_usable(student)


def test_each_student_prints_on_pages_of_their_own_with_none_of_the_site_around(demo, visit):
    page = visit(demo.accounts["instructor"])
    demo.exercise(demo.accounts["students"][-1])
    follow(page, "Week 1")
    expect(page.get_by_text("Every student's values are ready")).to_be_visible()
    follow(page, "Print")

    starts = page.locator(".paper")
    page.emulate_media(media="print")
    assert starts.evaluate_all("all => all.map(one => getComputedStyle(one).breakBefore)") == ["auto"] + ["page"] * 9
    page.emulate_media(media="screen")
    page.get_by_label("For", exact=True).select_option(label="Sample Student 3 (student3)")
    press(page, "Show problems")
    expect(page.locator(".paper")).to_have_count(1)
    assert_usable(page)
    press(page, "Show keys with solutions")
    expect(page.locator(".solution").first).to_be_visible()
    assert_usable(page)
    page.emulate_media(media="print")
    expect(page.locator("header.masthead:visible, nav:visible, button:visible")).to_have_count(0)


def test_a_course_is_copied_to_a_new_term(demo, visit):
    page = visit(demo.accounts["instructor"])
    follow(page, "Settings")
    follow(page, "Copy")
    page.get_by_label("Title").fill("Next term (sample)")
    assert_usable(page)
    press(page, "Copy the course")
    expect(page.get_by_role("heading", level=1)).to_have_text("Next term (sample)")
    expect(page.get_by_role("listitem").filter(has_text="Week 15")).to_contain_text("Draft")
    assert_usable(page)
