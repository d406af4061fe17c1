"""Downloading an export, and reading it back."""

import csv
import io

import openpyxl

from grader.homework import overriding
from grader.homework.models import Exercise, Problem
from tests.grader.cast import ROD, browser_of, run_worker


def get(cast, path, user=None, **query):
    return browser_of(user or cast.instructor).get(f"/courses/{cast.course.pk}/exports/{path}", query)


def rows(cast, path, user=None, **query):
    reply = get(cast, path, user, **query)
    assert reply.status_code == 200
    return list(csv.reader(io.StringIO(reply.getvalue().decode("utf-8-sig"), newline="")))


def records(cast, path, user=None, **query):
    header, *body = rows(cast, path, user, **query)
    return [dict(zip(header, row, strict=True)) for row in body]


def workbook(cast, path, user=None, **query):
    return openpyxl.load_workbook(io.BytesIO(get(cast, path, user, **query).getvalue()))


def link(cast, lms, data):
    return browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/exports/{lms}/columns/", data)


def assigned(cast, title, *points, **rules):
    """A published assignment, with a problem for each number of points."""
    assignment = cast.published(*[ROD] * len(points), title=title, **rules)
    for position, worth in enumerate(points, 1):
        Problem.objects.filter(assignment=assignment, position=position).update(points=worth)
    run_worker()
    return assignment


def exercise_of(assignment, student, position=1):
    return Exercise.objects.get(problem__assignment=assignment, problem__position=position, student=student)


def give(cast, assignment, student, points, position=1):
    overriding.override(cast.instructor, exercise_of(assignment, student, position).pk, points, "A sample reason")
