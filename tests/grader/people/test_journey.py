"""From an empty site to a class that can sign in, with Chromium, a real worker and a real mail server."""

from playwright.sync_api import expect

from tests.grader.browsing import assert_usable, follow, press
from tests.grader.cast import PASSWORD
from tests.grader.people.arriving import NEW_PASSWORD, links_in
from tests.grader.people.post_office import PostOffice
from tests.grader.running import eventually


def make_account(page, login, button="Create account"):
    page.get_by_label("Name", exact=True).fill(f"Sample {login}")
    page.get_by_label("Login").fill(login)
    page.get_by_label("Email").fill(f"{login}@example.edu")
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Show what I typed")
    expect(page.get_by_label("Password")).to_have_attribute("type", "text")
    assert_usable(page)
    press(page, button)
    expect(page.locator(".account")).to_contain_text(f"Sample {login}")
    page.wait_for_load_state()


def test_a_site_is_set_up_and_a_student_joins_and_resets_a_password(start, open_page):
    with PostOffice() as office:
        mail = {"FREEBODY_EMAIL_URL": f"smtp://127.0.0.1:{office.port}", "FREEBODY_EMAIL_FROM": "site@example.edu"}
        site = start("serve", **mail)
        (link,) = links_in(site.output)
        teacher, seen = open_page(site, timezone_id="Europe/Oslo"), []
        expect(teacher.get_by_text("This site has no accounts yet")).to_be_visible()
        teacher.on("request", lambda request: seen.append((request.url, request.headers)))
        teacher.goto(link)
        make_account(teacher, "teacher")
        assert link[-9:] not in str(seen)

        expect(teacher.get_by_label("Time zone")).to_have_value("Europe/Oslo")
        teacher.get_by_label("Title").fill("Sample course")
        press(teacher, "Create course")
        expect(teacher.get_by_text("The course is created.")).to_be_visible()
        teacher.goto("/courses/1/people/")
        press(teacher, "Turn on a join code")
        code = teacher.locator(".join-code").inner_text()

        student = open_page(site, "/accounts/login/")
        follow(student, "Join a course with a code")
        student.get_by_label("Join code").fill(code)
        press(student, "Continue")
        make_account(student, "student", "Create account and join")
        teacher.reload()
        expect(teacher.get_by_role("link", name="Sample student")).to_be_visible()
        assert_usable(teacher)
        follow(teacher, "Settings")
        assert_usable(teacher)

        # Without script, the link is pasted into the page that it opens.
        phone = open_page(site, "/accounts/login/", java_script_enabled=False)
        follow(phone, "Forgotten your password")
        phone.get_by_label("Login or email").fill("student@example.edu")
        press(phone, "Email me a link")
        (reset,) = links_in(eventually(lambda: office.letters)[0].get_content())
        phone.goto(reset)
        phone.get_by_label("Code or whole link").fill(reset)
        press(phone, "Continue")
        phone.get_by_label("New password").fill(NEW_PASSWORD)
        press(phone, "Set password")
        expect(phone.get_by_role("heading", name="Sample course")).to_be_visible()
        student.reload()
        expect(student.get_by_role("heading", name="Sign in")).to_be_visible()
        assert reset not in site.output
