"""The browser, for any test that needs one."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

BROWSERS = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session")
def chromium():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("FREEBODY_REQUIRE_BROWSER") else pytest.skip
        stop("Browser tests need Chromium on PATH (on Debian: apt-get install chromium).")
    return path


# No wider than a module: while Playwright's event loop runs, Django refuses to query the database.
@pytest.fixture(scope="module")
def browser(chromium):
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        yield launched
        launched.close()
