"""One student's progress through their assignments, as far as they may know it."""

import math
from dataclasses import dataclass
from itertools import groupby

from django.db.models import Q
from django.utils import timezone

from grader.accounts.models import User
from grader.homework import access, policy, terms
from grader.homework.excusing import Excused
from grader.homework.models import Assignment, Exercise
from grader.homework.terms import Terms, Timetable


@dataclass
class Line:
    exercise: Exercise
    shows_marks: bool
    is_excused: bool

    @property
    def finished(self) -> bool:
        return self.exercise.finished if self.shows_marks else self.exercise.spent


class Standing:
    def __init__(self, terms: Terms, exercises: list[Exercise], excused: Excused) -> None:
        now = timezone.now()
        self.terms = terms
        self.lines = [
            Line(one, policy.marks_are_shown(one, terms, now), excused.covers(one.student_id, one.problem))
            for one in exercises
        ]
        self.owed = [line for line in self.lines if not line.is_excused]
        # Giving no points is how a faulty problem is withdrawn, so it says nothing of the score.
        self._scored = [line for line in self.owed if line.exercise.problem.points] or self.owed

    @property
    def is_excused(self) -> bool:
        return len(self.owed) < len(self.lines) and not self.total

    @property
    def assignment(self) -> Assignment:
        return self.terms.assignment

    @property
    def shows_marks(self) -> bool:
        return all(line.shows_marks for line in self._scored)

    @property
    def earned(self) -> float:
        return math.fsum(line.exercise.earned for line in self.owed if line.shows_marks)

    @property
    def total(self) -> float:
        return sum(line.exercise.problem.points for line in self.owed)

    @property
    def has_score(self) -> bool:
        return any(line.exercise.has_score for line in self._scored)

    @property
    def finished(self) -> int:
        return sum(line.finished for line in self.owed)


def of(student: User, which: Q | None = None) -> list[Standing]:
    """Open assignments first, then those to come, then closed ones, each by the student's own due date."""
    exercises = access.exercises_of(student).filter(which or Q())
    groups = {assignment: list(group) for assignment, group in groupby(exercises, lambda one: one.assignment)}
    timetable, excused = Timetable(groups, student), Excused(groups, student)
    found = [Standing(timetable.of(assignment, student.pk), group, excused) for assignment, group in groups.items()]
    return sorted(found, key=lambda one: (one.terms.is_closed, one.terms.is_upcoming, one.terms.due_at))


def in_assignment(student: User, assignment: Assignment) -> Standing:
    exercises = list(access.exercises_of(student).filter(problem__assignment=assignment))
    return Standing(terms.of_student(assignment, student), exercises, Excused([assignment], student))
