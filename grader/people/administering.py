"""What administrators do to accounts."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts import logins, sessions
from grader.accounts.models import User
from grader.courses import managing, staff
from grader.courses.models import Course, Role
from grader.people.models import Link
from grader.refusals import RefusedError


def administrators() -> QuerySet[User]:
    return User.objects.filter(is_superuser=True, is_active=True)


def is_administrator(user: User | None) -> bool:
    return user is not None and administrators().filter(pk=user.pk).exists()


def require_administrator(user: User) -> None:
    if not is_administrator(user):
        raise PermissionDenied(_("Only an administrator of this site may do that."))


@transaction.atomic
def set_rights(user: User, pk: int, *, can_teach: bool, is_superuser: bool, is_active: bool) -> None:
    # Locked, so that two administrators cannot each remove the other.
    everyone = list(administrators().select_for_update(no_key=True).order_by("pk"))
    require_administrator(user)
    person = get_object_or_404(User.objects.select_for_update(no_key=True), pk=pk)
    if everyone == [person] and not (is_superuser and is_active):
        raise RefusedError(_("The site needs an administrator. Make someone else one first."))
    person.is_active = is_active
    if can_teach > person.can_teach or is_superuser > person.is_superuser:
        logins.require_promotable(person)
    person.can_teach, person.is_superuser, person.is_staff = can_teach, is_superuser, is_superuser
    person.save(update_fields=["can_teach", "is_superuser", "is_staff", "is_active"])
    if not is_active:
        Link.objects.filter(user=person).delete()
        sessions.end_all(person)  # or switching it on again would let them all back in


@transaction.atomic
def add_instructor(user: User, course: Course, login: str) -> None:
    """For a course whose own instructors have left."""
    require_administrator(user)
    managing.lock(course)
    staff.appoint(user, course, logins.to_promote(login), Role.INSTRUCTOR)
