"""Who may do what in a course. To those outside a course, it does not exist."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Role

STAFF = (Role.INSTRUCTOR, Role.TA)
MEMBERS = (*STAFF, Role.STUDENT)  # highest first


def courses_of(user: User) -> QuerySet[Course]:
    return Course.objects.filter(enrolments__user=user, enrolments__role__in=MEMBERS).order_by("title", "pk")


def is_author(user: User) -> bool:
    """Whether they may browse the bank, with its answers, and keep templates of their own."""
    return user.can_teach or user.enrolments.filter(role=Role.INSTRUCTOR).exists()


def students_of(course: Course) -> QuerySet[User]:
    return User.objects.filter(enrolments__course=course, enrolments__role=Role.STUDENT).order_by("name", "username")


def instructors_of(course: Course) -> QuerySet[User]:
    return User.objects.filter(enrolments__course=course, enrolments__role=Role.INSTRUCTOR, is_active=True)


def role_in(course: Course, user: User) -> Role:
    return Role(get_object_or_404(Enrolment, course=course, user=user, role__in=MEMBERS).role)


def teaches(user: User, course: Course) -> bool:
    return course.enrolments.filter(user=user, role=Role.INSTRUCTOR).exists()


def taught(user: User, pk: int) -> Course:
    course = get_object_or_404(Course, pk=pk)
    require_instructor(course, user)
    return course


def require_staff(course: Course, user: User) -> Enrolment:
    staff = get_object_or_404(Enrolment, course=course, user=user, role__in=MEMBERS)
    if staff.role == Role.STUDENT:
        raise PermissionDenied(_("Only the instructors and teaching assistants of this course may see that."))
    return staff


def is_limited(staff: Enrolment) -> bool:
    return staff.role == Role.TA and staff.is_limited


def in_care_of(staff: Enrolment) -> QuerySet[Enrolment]:
    """The students whom a member of staff may see, with those who were dropped."""
    found = Enrolment.objects.filter(course=staff.course_id, role__in=(Role.STUDENT, Role.DROPPED))
    return found.filter(section__assistants=staff) if is_limited(staff) else found


def require_care(course: Course, user: User, student: User, even_if_gone: bool = False) -> None:
    """`even_if_gone` allows for one who has left the class for the staff, but whose work is still stored."""
    staff = require_staff(course, user)
    if (even_if_gone and not is_limited(staff)) or in_care_of(staff).filter(user=student).exists():
        return
    if is_limited(staff):
        raise PermissionDenied(_("That student is not in your sections. Ask an instructor of the course."))
    raise Http404


def require_instructor(course: Course, user: User) -> None:
    if role_in(course, user) != Role.INSTRUCTOR:
        raise PermissionDenied(_("Only an instructor of this course may do that."))
