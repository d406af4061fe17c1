"""Each student's standing in each published assignment, in a number of queries that the class does not change."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from django.db import models
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.courses.models import Course, Enrolment
from grader.homework.excusing import Excused
from grader.homework.models import Assignment, Exercise, Problem
from grader.homework.terms import Terms, Timetable


class State(models.TextChoices):
    NOT_BEGUN = "not-begun", _("Not started")
    IN_PROGRESS = "in-progress", _("In progress")
    DONE = "done", _("Done")
    LATE = "late", _("Late")
    MISSING = "missing", _("Missing")
    EXCUSED = "excused", _("Excused")


@dataclass
class Column:
    assignment: Assignment
    problems: list[Problem]

    @property
    def points(self) -> float:
        return sum(problem.points for problem in self.problems)


@dataclass(slots=True)
class Cell:
    column: Column
    state: State
    earned: float | None  # None for work that is excused, or was never begun
    possible: float  # less any problems that are excused
    counts: bool  # in the total so far, where missing work is a zero once it has closed
    is_overridden: bool = False
    is_dropped: bool = False  # set with the totals

    @property
    def share(self) -> float | None:
        return self.earned / self.possible if self.earned is not None and self.possible else None


@dataclass(slots=True)
class Line:
    enrolment: Enrolment
    cells: list[Cell]


class _Work(NamedTuple):
    score: float
    started: bool
    finished: bool
    late: bool
    overridden: bool


def columns_of(course: Course) -> list[Column]:
    """The published assignments, by due date."""
    published = course.assignments.exclude(published_at=None).order_by("due_at", "pk")
    return [Column(one, list(one.problems.all())) for one in published.prefetch_related("problems")]


def lines_of(columns: Sequence[Column], enrolments: QuerySet[Enrolment]) -> Iterator[Line]:
    """In the order of the enrolments. The caller answers for the right to see them, and for hidden marks."""
    assignments, now = [column.assignment for column in columns], timezone.now()
    timetable, excused = Timetable(assignments), Excused(assignments)
    exercises = Exercise.objects.filter(problem__assignment__in=assignments, student__in=enrolments.values("user"))
    work: defaultdict[int, dict[int, _Work]] = defaultdict(dict)
    for student, problem, *facts in exercises.values_list("student", "problem", *_Work._fields).iterator(10_000):
        work[student][problem] = _Work(*facts)
    for enrolment in enrolments.select_related("user", "section"):
        student, cells = enrolment.user_id, []
        for column in columns:
            owed = [problem for problem in column.problems if not excused.covers(student, problem)]
            cells.append(_cell(column, owed, work[student], timetable.of(column.assignment, student), now))
        yield Line(enrolment, cells)


def _cell(column: Column, owed: list[Problem], work: Mapping[int, _Work], theirs: Terms, now: datetime) -> Cell:
    if not owed:
        return Cell(column, State.EXCUSED, None, 0, counts=False)
    # Full credit for all also reaches one who has no copy of the problem yet.
    found = [work.get(one.pk) or _Work(float(one.full_credit), False, False, False, False) for one in owed]
    possible, is_due = sum(one.points for one in owed), now >= min(theirs.due_at, theirs.ends_at)
    if not any(one.started or one.overridden or one.score for one in found):
        return Cell(column, State.MISSING if is_due else State.NOT_BEGUN, None, possible, now >= theirs.ends_at)
    earned = sum(one.score * problem.points for one, problem in zip(found, owed, strict=True))
    is_over = is_due or all(one.finished or one.overridden or one.score == 1 for one in found)
    state = State.LATE if any(one.late for one in found) else State.DONE if is_over else State.IN_PROGRESS
    return Cell(column, state, earned, possible, is_over, any(one.overridden for one in found))
