"""A course's instructors and teaching assistants."""

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts import logins
from grader.accounts.models import User
from grader.courses import limiting, log, roles
from grader.courses.managing import changing
from grader.courses.models import Course, Enrolment, Role
from grader.courses.signals import class_changed
from grader.refusals import BadInputError, RefusedError


def of(course: Course) -> QuerySet[Enrolment]:
    staff = course.enrolments.filter(role__in=roles.STAFF)
    return staff.select_related("user").prefetch_related("own_sections").order_by("role", "user__name", "pk")


def add(user: User, course: Course, login: str, role: Role) -> User:
    with changing(course, user):
        person = logins.to_promote(login)
        if of(course).filter(user=person).exists():
            raise BadInputError(_("%(name)s is already on the staff. Change the role in the list.") % {"name": person})
        appoint(user, course, person, role)
    return person


def change_role(user: User, course: Course, pk: int, role: Role) -> None:
    with changing(course, user):
        enrolment = get_object_or_404(of(course), pk=pk)
        if role != enrolment.role:
            _require_another_instructor(enrolment)
            appoint(user, course, enrolment.user, role)


def remove(user: User, course: Course, pk: int) -> None:
    with changing(course, user):
        enrolment = get_object_or_404(of(course), pk=pk)
        _require_another_instructor(enrolment)
        enrolment.delete()
        log.note(course, user, _("Removed %(name)s from the staff.") % {"name": log.named(enrolment.user)})


def appoint(user: User, course: Course, person: User, role: Role) -> None:
    """Give a role. The caller holds the course's lock, and has checked that `user` may."""
    was_student = course.enrolments.filter(user=person, role=Role.STUDENT).exists()
    limiting.forget(course.enrolments.update_or_create(user=person, defaults={"role": role})[0])
    log.note(course, user, _("Gave %(name)s the role %(role)s.") % {"name": log.named(person), "role": role.label})
    if was_student or role == Role.STUDENT:
        class_changed.send(Course, course=course)


def _require_another_instructor(leaving: Enrolment) -> None:
    if not of(leaving.course).filter(role=Role.INSTRUCTOR, user__is_active=True).exclude(pk=leaving.pk).exists():
        raise RefusedError(_("A course needs an instructor. Make someone else an instructor first."))
