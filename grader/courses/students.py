"""Moving, dropping and restoring a course's students. None of it touches their work."""

from collections.abc import Collection

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, sections
from grader.courses.managing import changing
from grader.courses.models import Course, Enrolment, Role, Section
from grader.courses.signals import class_changed
from grader.refusals import BadInputError


def of(course: Course) -> QuerySet[Enrolment]:
    """Those in the class, and those who were dropped from it."""
    return course.enrolments.filter(role__in=(Role.STUDENT, Role.DROPPED)).select_related("user", "section")


def drop(user: User, course: Course, pks: Collection[int]) -> int:
    with changing(course, user):
        chosen = of(course).filter(pk__in=pks, role=Role.STUDENT)
        return _change(user, course, chosen, _("Dropped %(names)s."), role=Role.DROPPED)


def restore(user: User, course: Course, pks: Collection[int]) -> int:
    with changing(course, user):
        chosen = of(course).filter(pk__in=pks, role=Role.DROPPED)
        return _change(user, course, chosen, _("Restored %(names)s."), role=Role.STUDENT)


def move(user: User, course: Course, pks: Collection[int], section: Section | None) -> int:
    with changing(course, user):
        sections.require_own(course, section)
        text = _("Moved %(names)s to the section “%(section)s”.") if section else _("Moved %(names)s to no section.")
        return _change(user, course, of(course).filter(pk__in=pks).exclude(section=section), text, section=section)


def edit(user: User, course: Course, pk: int, section: Section | None, student_id: str) -> None:
    with changing(course, user):
        enrolment = get_object_or_404(of(course), pk=pk)
        if student_id != enrolment.student_id:
            if student_id and (other := of(course).filter(student_id__iexact=student_id).exclude(pk=pk).first()):
                raise BadInputError(_("%(name)s has that ID. Two students cannot share one.") % {"name": other.user})
            words = {"name": log.named(enrolment.user), "old": enrolment.student_id, "new": student_id}
            log.note(course, user, _("Changed the ID of %(name)s from “%(old)s” to “%(new)s”.") % words)
            enrolment.student_id = student_id
            enrolment.save(update_fields=["student_id"])
        move(user, course, [pk], section)


def _change(user: User, course: Course, chosen: QuerySet[Enrolment], text: str, **values: object) -> int:
    names = [log.named(enrolment.user) for enrolment in chosen]
    if names:
        chosen.update(**values)
        log.note(course, user, text % {"names": "; ".join(names), **values})
        class_changed.send(Course, course=course)
    return len(names)
