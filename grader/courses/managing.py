"""Creating a course and changing its settings."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, roles
from grader.courses.models import Course, Enrolment, Role


def lock(course: Course) -> None:
    """Hold off other changes to the course and its people until the transaction ends."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


@contextmanager
def changing(course: Course, user: User) -> Iterator[None]:
    """A transaction for an instructor's change. The role is read under the lock, as it may just have been removed."""
    with transaction.atomic():
        lock(course)
        roles.require_instructor(course, user)
        yield


def require_teacher(user: User) -> None:
    if not user.can_teach:
        raise PermissionDenied(_("Your account may not create courses. Ask an administrator to let it teach."))


@transaction.atomic
def create(user: User, title: str, time_zone: str, decimal_mark: str) -> Course:
    require_teacher(user)
    course = Course.objects.create(title=title, time_zone=time_zone, decimal_mark=decimal_mark)
    Enrolment.objects.create(course=course, user=user, role=Role.INSTRUCTOR)
    log.note(course, user, _("Created the course."))
    return course


def update(user: User, course: Course, **settings: str) -> None:
    with changing(course, user):
        course.refresh_from_db()
        for name, new in settings.items():
            if (old := getattr(course, name)) != new:
                setattr(course, name, new)
                what = Course._meta.get_field(name).verbose_name  # type: ignore[union-attr]
                words = {"what": what, "old": old or _("none"), "new": new or _("none")}
                log.note(course, user, _("Changed the %(what)s from “%(old)s” to “%(new)s”.") % words)
        course.save(update_fields=list(settings))
