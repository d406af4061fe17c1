"""What the script of a thread's forms does: nothing that was typed is lost."""

from playwright.sync_api import expect

from tests.grader.browsing import assert_usable, follow, press


def test_asking_and_replying_lose_nothing_typed(demo, visit):
    account = demo.accounts["students"][0]
    exercise = demo.exercise(account)[0]
    student = visit(account, f"/exercises/{exercise}/")
    student.locator("#box-a").fill("12.5")
    student.get_by_text("Ask a question or request a regrade").click()
    message, questions = student.get_by_label("Your message"), student.locator("#questions")

    message.fill("x" * 4001)
    press(student, "Send to staff")
    expect(questions).to_contain_text("this has 4001")
    expect(message).to_have_value("x" * 4001)
    message.fill("Which radius\nis meant?")
    student.context.set_offline(True)
    press(student, "Send to staff")
    expect(questions).to_contain_text("No reply came from the server")
    student.context.set_offline(False)
    student.reload()
    expect(message).to_have_value("Which radius\nis meant?")
    student.get_by_role("button", name="Send to staff").dblclick()
    thread = questions.locator(".thread", has_text="Which radius")
    expect(thread).to_contain_text("Sent.")
    expect(message).to_have_value("")
    expect(student.locator("#box-a")).to_have_value("12.5")
    assert_usable(student)

    anchor = thread.get_attribute("id")
    staff = visit(demo.accounts["instructor"], f"/questions/{anchor.removeprefix('question-')}/")
    thread = staff.locator(f"#{anchor}")
    thread.get_by_label("Your reply").fill("The outer one.")
    staff.reload()  # as an override would
    press(thread, "Reply and close")
    expect(thread).to_contain_text("Sent. It is closed.")

    student.reload()
    follow(student, "Read it")
    expect(student.locator(f"#{anchor}")).to_contain_text("The outer one.")
