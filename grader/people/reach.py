"""Which students' accounts an instructor may set a password on, or correct.

Whoever can do that can take the account, and a class list can enrol any login. So being in the class is not enough.
"""

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from grader.accounts.models import User, without_password
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Role, Section


def newcomers(course: Course, section: Section | None = None) -> QuerySet[User]:
    """Those who wait for a first password, which any instructor of the course may let them set."""
    found = _ordinary(course).filter(without_password())
    return found.filter(pk__in=section.enrolments.values("user")) if section else found


def correctable(user: User, course: Course) -> QuerySet[User]:
    """Students whose accounts nobody has used, and on which no other instructor's course depends."""
    elsewhere = _elsewhere(user).filter(role__in=roles.MEMBERS)
    return newcomers(course).filter(last_login=None, tokens=None).exclude(pk__in=elsewhere.values("user"))


def obstacle(user: User, course: Course, student: User) -> str:
    """Why this instructor may not issue a password link for the student. Empty if they may."""
    if not student.is_active:
        return _("This account is switched off. An administrator can switch it on again.")
    if not roles.students_of(course).filter(pk=student.pk).exists():
        return _("This student is dropped. Restore them first.")
    if not _ordinary(course).filter(pk=student.pk).exists():
        return _(
            "This account is on the staff of a course or of the site. "
            "Only an administrator can issue its password link."
        )
    # An account that is in use in someone else's course must first have shown, by working here, that it belongs.
    work = student.exercises.filter(problem__assignment__course=course, started=True)
    if student.has_password and _elsewhere(user).filter(user=student).exists() and not work.exists():
        return _(
            "This student is in another instructor's course, and has not yet answered anything in this one. "
            "Until they have, ask that instructor or an administrator for their password link."
        )
    return ""


def _ordinary(course: Course) -> QuerySet[User]:
    """The students who have no power anywhere."""
    found = roles.students_of(course).filter(is_active=True, can_teach=False, is_staff=False, is_superuser=False)
    return found.exclude(pk__in=Enrolment.objects.filter(role__in=roles.STAFF).values("user"))


def _elsewhere(user: User) -> QuerySet[Enrolment]:
    # A colleague's courses count as elsewhere too, since anyone can be put on the staff without being asked.
    return Enrolment.objects.exclude(course__in=user.enrolments.filter(role=Role.INSTRUCTOR).values("course"))
