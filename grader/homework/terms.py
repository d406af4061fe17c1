"""The dates and the time limit that hold for one student, after extensions."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Q
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrolment
from grader.homework.models import Assignment, Extension, Sitting

DAY = timedelta(days=1)
_NOBODY = Enrolment()


@dataclass(frozen=True)
class Terms:
    assignment: Assignment
    due_at: datetime
    closes_at: datetime
    time_limit: timedelta | None = None
    started_at: datetime | None = None

    @property
    def ends_at(self) -> datetime:
        """From this moment no answer is marked."""
        if self.time_limit and self.started_at:
            return min(self.started_at + self.time_limit, self.closes_at)
        return self.closes_at

    @property
    def is_upcoming(self) -> bool:
        return self.assignment.opens_at is not None and timezone.now() < self.assignment.opens_at

    @property
    def is_closed(self) -> bool:
        return timezone.now() >= self.ends_at

    @property
    def is_late(self) -> bool:
        return self.due_at <= timezone.now() < self.ends_at

    @property
    def needs_start(self) -> bool:
        """The problems stay out of sight until the clock runs: even after the close, as an extension may follow."""
        return self.time_limit is not None and self.started_at is None

    @property
    def is_extended(self) -> bool:
        return self.due_at > self.assignment.due_at

    @property
    def minutes(self) -> int:
        return round(self.time_limit.total_seconds() / 60) if self.time_limit else 0

    @property
    def seconds_left(self) -> int:
        return max(math.floor((self.ends_at - timezone.now()).total_seconds()), 0)

    @property
    def penalty_now(self) -> int:
        return self.penalty(timezone.now())

    def penalty(self, at: datetime) -> int:
        """The per cent that an answer received at that moment loses. A day is each 24 hours begun."""
        if at < self.due_at:
            return 0
        days = (at - self.due_at) // DAY + 1 if self.assignment.penalty_is_daily else 1
        return min(self.assignment.late_penalty * days, 100)


def _terms(assignment: Assignment, extensions: Iterable[Extension], extra_time: int, start: datetime | None) -> Terms:
    due_at, closes_at, minutes = assignment.due_at, assignment.close, 0
    for one in extensions:
        due = max(one.due_at or assignment.due_at, assignment.due_at)
        due_at, minutes = max(due_at, due), max(minutes, one.extra_minutes)
        closes_at = max(closes_at, due, one.closes_at or due + (assignment.close - assignment.due_at))
    if not assignment.time_limit:
        return Terms(assignment, due_at, closes_at)
    limit = timedelta(minutes=math.ceil(assignment.time_limit * (100 + extra_time) / 100) + minutes)
    return Terms(assignment, due_at, closes_at, limit, start)


class Timetable:
    """The terms of many students or assignments, in at most three queries."""

    def __init__(self, assignments: Iterable[Assignment], student: User | None = None) -> None:
        assignments = list(assignments)
        timed = [one for one in assignments if one.time_limit]
        self._extensions: defaultdict[tuple[int, int | None, int | None], list[Extension]] = defaultdict(list)
        extensions = Extension.objects.filter(assignment__in=assignments)
        for one in extensions.filter(Q(student=student) | Q(student=None)) if student else extensions:
            self._extensions[one.assignment_id, one.student_id, one.section_id].append(one)
        enrolments = Enrolment.objects.filter(course__in={one.course_id for one in assignments})
        sittings = Sitting.objects.filter(assignment__in=timed)
        if student:
            enrolments, sittings = enrolments.filter(user=student), sittings.filter(student=student)
        self._enrolments = {(e.course_id, e.user_id): e for e in enrolments} if timed or self._extensions else {}
        self._starts = {(one.assignment_id, one.student_id): one.started_at for one in sittings}

    def of(self, assignment: Assignment, student_id: int) -> Terms:
        enrolment = self._enrolments.get((assignment.course_id, student_id)) or _NOBODY
        theirs = (assignment.pk, student_id, None), (assignment.pk, None, enrolment.section_id)
        extensions = [one for key in theirs for one in self._extensions.get(key, ())]
        return _terms(assignment, extensions, enrolment.extra_time, self._starts.get((assignment.pk, student_id)))


def of_student(assignment: Assignment, student: User) -> Terms:
    return Timetable([assignment], student).of(assignment, student.pk)


def of_class(assignment: Assignment) -> Terms:
    return _terms(assignment, (), 0, None)


def of_extension(extension: Extension) -> Terms:
    return _terms(extension.assignment, [extension], 0, None)


def last_close(assignment: Assignment) -> datetime:
    """When nobody at all can earn credit any more."""
    return _terms(assignment, assignment.extensions.all(), 0, None).closes_at
