"""Limiting a teaching assistant to the students of some sections. `roles.in_care_of` is what enforces it."""

from collections.abc import Collection, Iterable

from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, roles
from grader.courses.managing import changing
from grader.courses.models import Course, Enrolment, Role, Section
from grader.refusals import BadInputError, RefusedError


def limit(user: User, course: Course, pk: int, section_ids: Collection[int]) -> Enrolment:
    """With no sections, they see no students."""
    with changing(course, user):
        assistant = _assistant(course, pk)
        sections = [one for one in course.sections.all() if one.pk in section_ids]
        if len(sections) < len(set(section_ids)):
            raise BadInputError(_("One of those sections has just been removed. Choose again."))
        if not assistant.is_limited or set(sections) != set(assistant.own_sections.all()):
            assistant.is_limited = True
            assistant.save(update_fields=["is_limited"])
            assistant.own_sections.set(sections)
            text = _("Limited %(name)s to %(sections)s.") if sections else _("Limited %(name)s to no section.")
            log.note(course, user, text % {"name": log.named(assistant.user), "sections": _listed(sections)})
    return assistant


def lift(user: User, course: Course, pk: int) -> Enrolment:
    with changing(course, user):
        assistant = _assistant(course, pk)
        if assistant.is_limited:
            forget(assistant)
            log.note(course, user, _("Let %(name)s see the whole class.") % {"name": log.named(assistant.user)})
    return assistant


def forget(enrolment: Enrolment) -> None:
    """For a change of role, so that an old limit never comes back with the old role."""
    enrolment.is_limited = False
    enrolment.save(update_fields=["is_limited"])
    enrolment.own_sections.clear()


def copy(old: Course, new: Course) -> None:
    """Those on both staffs stay limited, to the new sections of the same names. A copy never widens what they see."""
    for before in old.enrolments.filter(role=Role.TA, is_limited=True):
        if after := new.enrolments.filter(user=before.user_id, role=Role.TA).first():
            after.is_limited = True
            after.save(update_fields=["is_limited"])
            after.own_sections.set(new.sections.filter(name__in=before.own_sections.values("name")))


def described(staff: Enrolment) -> str:
    """Whom they see."""
    if not roles.is_limited(staff):
        return _("Sees the whole class")
    if sections := staff.own_sections.all():
        return _("Sees only %(sections)s") % {"sections": _listed(sections)}
    return _("Has no section, so sees no students")


def _listed(sections: Iterable[Section]) -> str:
    return ", ".join(_("“%(name)s”") % {"name": one.name} for one in sections)


def _assistant(course: Course, pk: int) -> Enrolment:
    found = get_object_or_404(course.enrolments, pk=pk, role__in=roles.STAFF)
    if found.role != Role.TA:
        raise RefusedError(_("An instructor sees the whole class. Make them a teaching assistant first."))
    return found
