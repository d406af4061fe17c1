"""The students that a member of staff is looking at: all whom they may see, or one section of those."""

from dataclasses import dataclass

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from grader import whole_numbers
from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Role, Section
from grader.refusals import BadInputError


@dataclass(frozen=True)
class Cohort:
    course: Course
    staff: Enrolment
    sections: list[Section]  # those that they may choose
    section: Section | None

    @property
    def is_instructor(self) -> bool:
        return self.staff.role == Role.INSTRUCTOR

    @property
    def is_limited(self) -> bool:
        return roles.is_limited(self.staff)

    @property
    def enrolments(self) -> QuerySet[Enrolment]:
        found = roles.in_care_of(self.staff).filter(role=Role.STUDENT)
        return found.filter(section=self.section) if self.section else found

    @property
    def students(self) -> QuerySet[User]:
        return User.objects.filter(pk__in=self.student_ids).order_by("name", "username")

    @property
    def student_ids(self) -> "QuerySet[Enrolment, int]":
        """A subquery, as in `student__in=`."""
        return self.enrolments.values_list("user", flat=True)


def of(user: User, course: Course, section: str | None = None) -> Cohort:
    """For staff only. `section` is an id from an address, or empty for all."""
    staff = roles.require_staff(course, user)
    sections = list((staff.own_sections if roles.is_limited(staff) else course.sections).all())
    chosen = next((one for one in sections if one.pk == whole_numbers.read(section)), None)
    if section and chosen is None:
        raise BadInputError(_("There is no such section among yours. Go back, and choose one from the list."))
    return Cohort(course, staff, sections, chosen)
