import pytest

from tests.grader import running
from tests.grader.browsing import sign_in
from tests.grader.cast import Cast
from tests.grader.running import Site


@pytest.fixture
def cast(db):
    return Cast()


@pytest.fixture
def start(tmp_path):
    """Starts real sites, all on one data folder unless told otherwise, and stops them afterwards."""
    sites = []

    def start(*arguments, data=tmp_path / "data", **options):
        sites.append(Site(data, *arguments, **options))
        return sites[-1].ready()

    yield start
    for site in sites:
        site.stop()


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    yield from running.demo(tmp_path_factory.mktemp("demo"), "--students", "10")


@pytest.fixture
def open_page(browser):
    """Opens a browser of its own on a site. A script error or a breach of the CSP fails the test."""
    contexts, faults = [], []

    def open_page(site, path="/", **options):
        contexts.append(browser.new_context(base_url=site.url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: request.url.startswith(site.url) or faults.append(request.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def visit(open_page, demo):
    """Opens the demo, signed in to an account."""

    def visit(account, path="/", **options):
        page = open_page(demo, path, **options)
        sign_in(page, account)
        return page

    return visit
