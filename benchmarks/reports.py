"""What the gradebook, reports and exports cost with a large class, and with one ten times as large.

A class of 25 model students does 12 assignments of 5 problems, with real variants and real marking, and is then copied
in SQL: see big_class/multiplying.py. Each student has 300 submissions, of which about a fifth repeat the one before.

Seconds are the median of up to five requests, with no network. The floor is a request for a page that reads nothing of
the course, and then the bare SQL that reads the rows which the page needs. Memory is how far the process's peak rises.
"""

from __future__ import annotations

import argparse
import multiprocessing
import platform
import re
import shutil
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from big_class import building, measuring
from big_class.measuring import Measure


def apart(function: Callable[..., Any], *arguments: object) -> Any:
    """In a process of its own, since Django opens one site in each."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(function, *arguments).result()


def built(path: Path, build: Callable[..., None], *arguments: object) -> Path:
    """A folder gets its name only once it is whole."""
    if not path.exists():
        print(f"Building {path}", flush=True)
        partial = path.with_suffix(".partial")
        shutil.rmtree(partial, ignore_errors=True)
        apart(build, partial, *arguments)
        partial.rename(path)
    return path


def time_site(path: Path, only: str, whole: bool) -> dict[str, Measure]:
    building.open_site(path)

    from big_class import pages
    from django.db import connection

    from grader.homework.models import Exercise, Grade, Submission

    students = Exercise.objects.values("student").distinct().count()
    print(f"\n{students:,} students, {Submission.objects.count():,} submissions, {Grade.objects.count():,} grades")
    print(f"{'':<28}{'Seconds':>8}{'Floor':>8}{'Ratio':>8}{'Queries':>8}{'MB':>6}", flush=True)
    chosen, found = [page for page in pages.pages(whole) if re.search(only, page.name, re.IGNORECASE)], {}
    connection.close()
    for page in chosen:
        found[page.name] = one = apart(measuring.measure, page.url, page.floor, page.login)
        times = f"{one.seconds:>8.2f}{one.floor:>8.3f}{one.seconds / one.floor:>8.1f}"
        print(f"{page.name:<28}{times}{one.queries:>8}{one.megabytes:>6.0f}", flush=True)
    return found


def print_growth(factor: float, first: dict[str, Measure], last: dict[str, Measure]) -> None:
    print(f"\nGrowth, for {factor:g} times the students\n{'':<28}{'Time':>8}{'Floor':>8}{'Memory':>8}{'Queries':>8}")
    for name, small in first.items():
        large = last[name]
        memory = max(large.megabytes, 1) / max(small.megabytes, 1)  # less than a megabyte is noise
        ratios = (large.seconds / small.seconds, large.floor / small.floor, memory)
        print(f"{name:<28}{''.join(f'{ratio:>8.1f}' for ratio in ratios)}{large.queries - small.queries:>+8}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("students", nargs="*", type=int, default=[1000, 10_000], help="class sizes: multiples of 25")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build the sites here, and use those that it has")
    parser.add_argument("--only", default="", metavar="REGEX", help="time only the pages whose names match")
    parser.add_argument("--whole", action="store_true", help="copy whole variants: 2 GB more for each 1,000 students")
    options = parser.parse_args()
    if any(size < building.SEED_CLASS or size % building.SEED_CLASS for size in options.students):
        parser.error(f"a class size is a multiple of {building.SEED_CLASS}")
    print(f"{platform.platform()}, Python {platform.python_version()}, SQLite", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        seed = built(folder / "seed", building.seed)
        ending = "-whole" if options.whole else ""
        sites = [built(folder / f"{n}{ending}", building.grow, seed, n, options.whole) for n in options.students]
        results = [apart(time_site, site, options.only, options.whole) for site in sites]
    if len(results) > 1:
        print_growth(options.students[-1] / options.students[0], results[0], results[-1])


if __name__ == "__main__":
    main()
