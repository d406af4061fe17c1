"""One student's grades in a course: as staff see them, or as far as the student may know them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.shortcuts import get_object_or_404
from django.utils import timezone

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Role
from grader.gradebook import book, totals, wording
from grader.gradebook.book import Cell, State
from grader.homework import policy
from grader.homework.excusing import Excused
from grader.homework.models import Category, Exercise
from grader.homework.terms import Terms, Timetable


@dataclass
class Entry:
    cell: Cell
    terms: Terms
    is_hidden: bool  # from the student

    @property
    def notes(self) -> list[wording.Note]:
        return wording.notes(self.cell)

    def as_known(self) -> "Entry":
        """A hidden mark leaves no trace. Whether work is done, late or overridden can each depend on it."""
        cell = self.cell
        blank = Cell(cell.column, State.IN_PROGRESS, None, cell.possible, counts=False)
        return replace(self, cell=blank if self.is_hidden else replace(cell))


@dataclass
class Group:
    category: Category | None
    entries: list[Entry]
    share: float | None

    @property
    def per_cent(self) -> str:
        return wording.per_cent(self.share)

    @property
    def earned(self) -> float:
        return sum(cell.earned or 0 for cell in self._counted)

    @property
    def possible(self) -> float:
        return sum(cell.possible for cell in self._counted)

    @property
    def _counted(self) -> list[Cell]:
        return [one.cell for one in self.entries if one.cell.counts and not one.cell.is_dropped]


class Transcript:
    def __init__(self, enrolment: Enrolment, categories: Sequence[Category], entries: list[Entry]) -> None:
        self.enrolment, self.categories, self.entries = enrolment, categories, entries
        self.total, shares = totals.of([one.cell for one in entries], categories)
        self.groups = [Group(one, self._in(one.pk), share) for one, share in zip(categories, shares, strict=True)]
        if rest := self._in(None) if categories else entries:
            self.groups.append(Group(None, rest, None if categories else self.total))

    def _in(self, category_id: int | None) -> list[Entry]:
        return [one for one in self.entries if one.terms.assignment.category_id == category_id]

    def as_known(self) -> "Transcript":
        return Transcript(self.enrolment, self.categories, [one.as_known() for one in self.entries])

    @property
    def per_cent(self) -> str:
        return wording.per_cent(self.total)

    @property
    def hidden(self) -> int:
        return sum(one.is_hidden for one in self.entries)

    @property
    def weighed(self) -> list[Group]:
        """The categories that make the total."""
        return [one for one in self.groups if one.category and one.category.weight and one.share is not None]

    @property
    def weight(self) -> float:
        return sum(one.category.weight for one in self.weighed if one.category)


def own(user: User, course: Course) -> Transcript:
    return _whole(get_object_or_404(course.enrolments, user=user, role=Role.STUDENT)).as_known()


def of_student(user: User, course: Course, student_id: int) -> Transcript:
    """For staff, with every mark. The student may have been dropped."""
    roles.require_staff(course, user)
    enrolment = get_object_or_404(course.enrolments, user=student_id)
    roles.require_care(course, user, enrolment.user)
    return _whole(enrolment)


def _whole(enrolment: Enrolment) -> Transcript:
    course, student, now = enrolment.course, enrolment.user, timezone.now()
    columns = book.columns_of(course)
    assignments = [column.assignment for column in columns]
    timetable, excused = Timetable(assignments, student), Excused(assignments, student)
    exercises = {one.problem_id: one for one in student.exercises.filter(problem__assignment__in=assignments)}
    entries = []
    for line in book.lines_of(columns, course.enrolments.all(), student):
        for cell in line.cells:
            theirs = timetable.of(cell.column.assignment, student.pk)
            owed = [one for one in cell.column.problems if not excused.covers(student.pk, one)]
            # A problem with no points has no part in the cell, unless none has any.
            marked = [exercises.get(one.pk) or Exercise() for one in owed if one.points or not cell.possible]
            is_shown = all(policy.marks_are_shown(one, theirs, now) for one in marked)
            entries.append(Entry(cell, theirs, is_hidden=cell.earned is not None and not is_shown))
    return Transcript(enrolment, list(course.categories.all()), entries)
