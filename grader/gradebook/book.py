"""Each student's standing in each published assignment, in a number of queries that the class does not change."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from django.db import models
from django.db.models import Prefetch, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment
from grader.homework import dealing
from grader.homework.excusing import Excused
from grader.homework.models import Assignment, Exercise, Override, Problem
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

    @cached_property
    def points(self) -> float:
        return sum(problem.points for problem in self.problems)


@dataclass(slots=True)
class Cell:
    column: Column
    state: State
    earned: float | None  # None if excused or never begun. Full credit for all gives points even to missing work.
    possible: float  # less any problems that are excused
    counts: bool  # in the total so far, where missing work is a zero once it has closed
    is_overridden: bool = False
    is_finished: bool = False  # nothing is left to do, whatever the date
    is_dropped: bool = False  # set with the totals

    @property
    def share(self) -> float | None:
        return self.earned / self.possible if self.earned is not None and self.possible else None

    @property
    def is_begun(self) -> bool:
        """Only such work is in an average: full credit for one problem gives points even to work that is missing."""
        return self.state in (State.IN_PROGRESS, State.DONE, State.LATE)

    @property
    def is_partly_excused(self) -> bool:
        return 0 < self.possible < self.column.points


@dataclass(slots=True)
class Line:
    enrolment: Enrolment
    cells: list[Cell]


# A row of the query as it comes, since making an object of each would take longer than all the rest.
_FIELDS = ("student", "problem", "score", "started", "finished", "late", "overridden")
_Work = tuple[int, int, float, bool, bool, bool, bool]
_NO_WORK = (0.0, False, False, False, False)


def columns_of(course: Course, only: Assignment | None = None) -> list[Column]:
    """The published assignments, by due date. A problem that is held back by its check is not owed yet."""
    published = course.assignments.exclude(published_at=None).order_by("due_at", "pk")
    published = published.filter(pk=only.pk) if only else published
    titled = Prefetch("problems", dealing.given().select_related("template").defer("template__source"))
    return [Column(one, list(one.problems.all())) for one in published.prefetch_related(titled)]


def lines_of(columns: Sequence[Column], enrolments: QuerySet[Enrolment], only: User | None = None) -> Iterator[Line]:
    """In the order of the enrolments. The caller answers for the right to see them, and for hidden marks.

    With `only`, nothing is read of the rest of the class.
    """
    assignments, now = {column.assignment for column in columns}, timezone.now()
    timetable, excused = Timetable(assignments, only), Excused(assignments, only)
    enrolments = enrolments.filter(user=only) if only else enrolments
    exercises = Exercise.objects.filter(problem__assignment__in=assignments, student__in=enrolments.values("user"))
    work, excusees = _work_in(exercises), excused.students
    for enrolment in enrolments.select_related("user", "section"):
        student, cells = enrolment.user_id, []
        done = work.pop(student, {})
        for column in columns:
            owed = column.problems
            if student in excusees:
                owed = [problem for problem in owed if not excused.covers(student, problem)]
            cells.append(_cell(column, owed, done, timetable.of(column.assignment, student), now))
        yield Line(enrolment, cells)


def _work_in(exercises: QuerySet[Exercise]) -> dict[int, dict[int, _Work]]:
    """By student and problem. An override of a whole problem finishes it, unless a higher mark may still count."""
    work: defaultdict[int, dict[int, _Work]] = defaultdict(dict)
    for row in exercises.values_list(*_FIELDS).iterator(10_000):
        work[row[0]][row[1]] = row
    overrides = Override.objects.filter(part="", exercise__in=exercises.filter(overridden=True, finished=False))
    listed = overrides.values_list("exercise__student", "exercise__problem", "score", "is_floor")
    latest = {(student, problem): score is not None and not is_floor for student, problem, score, is_floor in listed}
    for (student, problem), is_final in latest.items():
        if is_final and (found := work[student].get(problem)):
            work[student][problem] = (*found[:4], True, *found[5:])
    return work


def _cell(column: Column, owed: list[Problem], work: Mapping[int, _Work], theirs: Terms, now: datetime) -> Cell:
    possible = column.points if len(owed) == len(column.problems) else sum(one.points for one in owed)
    if not possible and len(owed) < len(column.problems):
        return Cell(column, State.EXCUSED, None, 0, counts=False)
    gains: list[float] = []
    is_begun, is_late, is_overridden, is_given, is_finished = False, False, False, False, True
    for problem in owed:
        if possible and not problem.points:
            continue  # giving no points is how a faulty problem is withdrawn
        score, started, finished, late, overridden = found[2:] if (found := work.get(problem.pk)) else _NO_WORK
        if problem.full_credit and not overridden:
            # It reaches one who has no copy of the problem yet, and is no sign that they have begun.
            gains.append(problem.points)
            is_given, is_begun = True, is_begun or started
            continue
        gains.append(score * problem.points)
        is_begun = is_begun or started or overridden or score > 0
        is_finished = is_finished and (finished or score == 1)
        is_late, is_overridden = is_late or late, is_overridden or overridden
    earned = math.fsum(gains)  # exact, so that every page rounds it alike
    is_closed = now >= theirs.ends_at
    is_due = is_closed or now >= theirs.due_at
    if not is_begun and not (is_given and is_finished):
        state = State.MISSING if is_due and possible else State.NOT_BEGUN
        return Cell(column, state, earned if is_given else None, possible, is_closed)
    is_over = is_due or is_finished
    state = State.LATE if is_late else State.DONE if is_over else State.IN_PROGRESS
    return Cell(column, state, earned, possible, is_over, is_overridden, is_finished)
