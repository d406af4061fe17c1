"""Times a page through Django's test client, in turns with its floor."""

import resource
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

ROUNDS = 5
# A slow page gets three rounds, so that a first reading from disk is not the median. A very slow one gets one.
SECONDS, LONG = 6, 25


class Measure(NamedTuple):
    seconds: float
    floor: float
    queries: int
    megabytes: float


def measure(url: str, statements: list[str], login: str) -> Measure:
    """Call it in a process of its own, whose peak memory is then the page's."""
    from django.db import connection
    from django.test import Client
    from django.urls import reverse

    from grader.accounts import tokens
    from grader.accounts.models import User

    user = User.objects.get(username=login)
    client = Client(headers={"Host": "localhost", "Authorization": f"Bearer {tokens.issue(user)}"})
    client.force_login(user)
    queries = []

    def counted(execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
        queries.append(sql)
        return execute(sql, *rest)

    def get(address: str) -> None:
        reply: Any = client.get(address, follow=True)
        if reply.status_code != 200:
            raise RuntimeError(f"{address} gave {reply.status_code}.")
        for _piece in reply.streaming_content if reply.streaming else ():
            pass

    def page() -> None:
        queries.clear()
        with connection.execute_wrapper(counted):
            get(url)

    def floor() -> None:
        get(reverse("profile"))
        for statement in statements:
            for _row in connection.connection.execute(statement):
                pass

    get(reverse("profile"))
    before, times, floors = _peak(), [], []
    while len(times) < ROUNDS and (sum(times) < SECONDS or (len(times) < 3 and times[0] < LONG)):
        floors.append(_seconds(floor))
        times.append(_seconds(page))
    return Measure(statistics.median(times), statistics.median(floors), len(queries), _peak() - before)


def _seconds(work: Callable[[], None]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _peak() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
