"""Totals by brute force and in exact fractions, and short ways to read the pages."""

from fractions import Fraction
from itertools import combinations

from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.gradebook import book
from grader.homework import tasks
from grader.homework.models import Exercise
from tests.grader.cast import browser_of, key_of, run_worker, submit


def share(work):
    """Of pairs of points earned and points possible."""
    return Fraction(sum(earned for earned, _ in work)) / sum(possible for _, possible in work)


def best_share(work, drop):
    return max(map(share, combinations(work, max(len(work) - drop, 1)))) if work else None


def weighted(shares, weights):
    pairs = [(one, Fraction(weight)) for one, weight in zip(shares, weights, strict=True) if one is not None]
    whole = sum(weight for _, weight in pairs)
    return sum(one * weight for one, weight in pairs) / whole if whole else None


def cell_of(assignment, student):
    course = assignment.course
    return next(book.lines_of(book.columns_of(course, assignment), course.enrolments.all(), student)).cells[0]


def standing(assignment, student):
    cell = cell_of(assignment, student)
    return cell.state, cell.earned, cell.possible, cell.counts


def copy_of(exercise, student, position=1):
    return Exercise.objects.get(student=student, problem__assignment=exercise.assignment, problem__position=position)


def solve(exercise, *parts):
    key = key_of(exercise)
    submit(exercise, **{part: key[part] for part in parts or key})


def logins(response):
    return [row.enrolment.user.username for row in response.context["drawn"]]


def assert_queries_ignore_class_size(cast, user, path):
    client = browser_of(user)

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert client.get(path).status_code == 200
        return len(captured)

    few = queries()
    for number in range(5):
        cast.enrol(f"more{number}")
    tasks.sweep()
    run_worker()
    assert queries() == few
