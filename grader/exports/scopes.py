"""What an export covers: whose work, on which assignments."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader import whole_numbers
from grader.accounts.models import User
from grader.courses import cohorts
from grader.courses.cohorts import Cohort
from grader.courses.models import Course, Enrolment
from grader.gradebook import book
from grader.gradebook.book import Cell, Column, Line, State
from grader.refusals import BadInputError


@dataclass(frozen=True)
class Scope:
    user: User
    cohort: Cohort
    published: list[Column]
    chosen: Column | None
    zero_for_missing: bool

    @property
    def course(self) -> Course:
        return self.cohort.course

    @property
    def columns(self) -> list[Column]:
        return [self.chosen] if self.chosen else self.published

    @property
    def enrolments(self) -> QuerySet[Enrolment]:
        return self.cohort.enrolments.order_by("user__name", "user__username")

    def lines(self) -> Iterator[Line]:
        return book.lines_of(self.columns, self.enrolments)

    def earned(self, cell: Cell) -> float | None:
        return 0 if self.zero_for_missing and is_closed_unbegun(cell) else cell.earned

    def __str__(self) -> str:
        cohort = self.cohort
        if cohort.section or cohort.is_limited:
            who = ", ".join(map(str, [cohort.section] if cohort.section else cohort.sections)) or _("no section")
        else:
            who = _("the whole class")
        what = self.chosen.assignment.title if self.chosen else _("all assignments")
        return _("%(what)s, for %(who)s") % {"what": what, "who": who}


def is_closed_unbegun(cell: Cell) -> bool:
    """Missing work that can still come in late is not yet a zero, nor is work with full credit for a problem."""
    return cell.state == State.MISSING and cell.counts and cell.earned is None


def of(user: User, course_id: int, query: Mapping[str, str]) -> Scope:
    """For staff only. The query may have `section`, `assignment` and `missing=zero`."""
    cohort = cohorts.of(user, get_object_or_404(Course, pk=course_id), query.get("section"))
    published, wanted = book.columns_of(cohort.course), query.get("assignment")
    chosen = next((one for one in published if one.assignment.pk == whole_numbers.read(wanted)), None)
    if wanted and chosen is None:
        raise BadInputError(_("This course has no such published assignment. Go back, and choose one from the list."))
    return Scope(user, cohort, published, chosen, query.get("missing") == "zero")
