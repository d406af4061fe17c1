import pytest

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
    site = Site(tmp_path_factory.mktemp("demo"), "demo", "--students", "10")
    try:
        yield site.ready()
    finally:
        site.stop()
