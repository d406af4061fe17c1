"""Reading a class's work on some problems, as bare rows and in a number of queries that the class does not change."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.db.models import Case, F, Q, QuerySet, TextField, Value, When
from django.db.models.functions import Cast

from grader.courses.cohorts import Cohort
from grader.homework.models import Exercise, Grade, Problem, Variant, Verdict
from grader.reports.assignment.tries import Key, Tries, Wrong

# Plain strings, as they are compared with every grade.
_CORRECT, _CARRIED, _INCORRECT = Verdict.CORRECT.value, Verdict.CARRIED.value, Verdict.INCORRECT.value
_MARKED, _CLOSED = {_CORRECT, _CARRIED, _INCORRECT}, Verdict.CLOSED.value
_CHOICE = Key()

# By part: the grade's id, verdict, uses_attempt, mistake and size, and a wrong choice's reading.
_Marks = Mapping[str, tuple[int, str, bool, str, float | None, str]]


@dataclass(slots=True)
class Copy:
    """What one student has done with one problem."""

    exercise: int
    student: int
    round: int
    handed_in_at: datetime | None
    variant: int
    template: int
    keys: str  # JSON
    tries: dict[str, Tries] = field(default_factory=dict)
    started_at: datetime | None = None  # on any values
    tried_at: datetime | None = None  # the latest attempt at a part not yet solved


@dataclass
class Work:
    """What the class has done with one problem."""

    problem: Problem
    copies: list[Copy]
    specimen: Variant | None = None  # a variant of the present version, for the wording of the parts

    @property
    def present(self) -> list[Copy]:
        """An earlier version may ask something else, or have another key."""
        return [copy for copy in self.copies if copy.template == self.problem.template_id]


def work_on(problems: Sequence[Problem], cohort: Cohort) -> list[Work]:
    exercises = Exercise.objects.filter(problem__in=problems, student__in=cohort.student_ids).exclude(variant=None)
    works = {problem.pk: Work(problem, []) for problem in problems}
    rows = exercises.annotate(keys=Cast("variant__keys", TextField())).values_list(
        "problem", "pk", "student", "round", "handed_in_at", "variant", "variant__template", "keys"
    )
    for row in rows.iterator():
        works[row[0]].copies.append(Copy(*row[1:]))
    _find_specimens(works.values())

    copies: dict[int, tuple[Copy, list[str]]] = {}
    for work in works.values():
        parts = list(work.specimen.content.parts) if work.specimen else []
        copies |= {
            one.exercise: (one, parts if one.template == work.problem.template_id else []) for one in work.copies
        }
    for exercise, grades in groupby(_grades(exercises), itemgetter(0)):
        if exercise in copies:  # unless it was dealt a moment ago
            _replay(*copies[exercise], grades)
    return list(works.values())


def _find_specimens(works: Iterable[Work]) -> None:
    wanted = {}
    for work in works:
        if present := work.present:
            wanted[min(copy.variant for copy in present)] = work
        else:
            work.specimen = work.problem.variants.filter(template=work.problem.template_id).first()
    for variant in Variant.objects.filter(pk__in=wanted):
        wanted[variant.pk].specimen = variant


def _grades(exercises: QuerySet[Exercise]) -> Iterator[tuple[Any, ...]]:
    # Most grades are of repeats, which use no attempt. Nor does an answer to a page that a fix has overtaken.
    is_new = Q(uses_attempt=True) | Q(verdict=Verdict.INVALID) | Q(exercise__in=exercises.exclude(fixed_at=None))
    grades = Grade.objects.filter(is_new | Q(kind=Grade.Kind.REGRADE), exercise__in=exercises)
    option = Case(
        When(Q(size=None, verdict=_INCORRECT), F("reading_html")), default=Value(""), output_field=TextField()
    )
    rows = grades.annotate(option=option).values_list(
        "exercise", "submission", "submission__round", "submission__received_at",
        "part", "pk", "verdict", "uses_attempt", "mistake", "size", "option",
    )  # fmt: skip
    return rows.order_by("exercise_id", "submission_id", "pk").iterator()


def _replay(copy: Copy, parts: Sequence[str], grades: Iterable[tuple[Any, ...]]) -> None:
    keys = {part: Key(*stored) for part, stored in json.loads(copy.keys).items()}
    for (_submission, round_, at), rows in groupby(grades, itemgetter(1, 2, 3)):
        # A regrade is written later, so it takes the place of what it corrects.
        marks = {row[4]: row[5:] for row in rows}
        if copy.started_at is None and any(mark[1] != _CLOSED for mark in marks.values()):
            copy.started_at = at
        if round_ == copy.round and _take(copy, parts or list(marks), keys, marks):
            copy.tried_at = at


def _take(copy: Copy, parts: Sequence[str], keys: Mapping[str, Key], marks: _Marks) -> bool:
    """Add one submission, and say whether it held an attempt."""
    follows_a_slip = is_attempt = False
    for part in parts:
        tries = copy.tries.get(part)
        if tries and tries.solved:
            continue
        grade, verdict, uses_attempt, mistake, size, option = marks.get(part) or (0, _CLOSED, False, "", None, "")
        is_right = verdict == _CORRECT
        # A repeat is marked again, but is passed over here: once an earlier part is mended, a carried answer that is
        # left in its box would look like a slip of its own.
        if verdict in _MARKED and (tries is None or uses_attempt or is_right):
            if tries is None:
                tries = copy.tries[part] = Tries(
                    copy.student, keys.get(part, _CHOICE), grade, is_right, verdict == _CARRIED
                )
            tries.attempts += 1
            tries.solved, is_attempt = is_right, True
            if verdict == _INCORRECT and follows_a_slip:
                tries.doubtful += (Wrong(grade, size, mistake, option),)
            elif verdict == _INCORRECT:
                tries.wrong += (Wrong(grade, size, mistake, option),)
        follows_a_slip |= tries is not None and not tries.solved and part in keys
    return is_attempt
