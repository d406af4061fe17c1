"""What a person does in a browser."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def sign_in(page, account):
    page.get_by_label("Login").fill(account["login"])
    page.get_by_label("Password").fill(account["password"])
    press(page, "Sign in")
    expect(page.locator(".account")).to_be_visible()
    page.wait_for_load_state()


def press(page, name):
    page.get_by_role("button", name=name).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()
    page.wait_for_load_state()


def assert_usable(page):
    """No axe violation, and no sideways scrolling, at desktop and phone width."""
    size = page.viewport_size
    for width in (1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, page.url
        results = Axe().run(page)
        assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"
    page.set_viewport_size(size)


def pick(page, title):
    """From an assignment's page, add a problem of the bank, and come back."""
    follow(page, "Add problems")
    page.get_by_role("searchbox").fill(title)
    page.get_by_role("searchbox").press("Enter")
    expect(page.get_by_role("link", name="Pin at the wall end")).to_have_count(0)  # the first of the whole library
    page.get_by_role("listitem").filter(has_text=title).get_by_role("button", name="Add").last.click()
    expect(page.get_by_text("In the assignment").first).to_be_visible()
    follow(page, "Done")
