"""Adding, renaming and removing a course's sections."""

from django.db.models import ProtectedError
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log
from grader.courses.managing import changing
from grader.courses.models import Course, Role, Section
from grader.refusals import BadInputError, RefusedError


def add(user: User, course: Course, name: str) -> Section:
    with changing(course, user):
        _require_free(course, name)
        log.note(course, user, _("Added the section “%(name)s”.") % {"name": name})
        return course.sections.create(name=name)


def rename(user: User, course: Course, pk: int, name: str) -> None:
    with changing(course, user):
        section = get_object_or_404(course.sections, pk=pk)
        if name != section.name:
            _require_free(course, name, but=pk)
            log.note(course, user, _("Renamed the section “%(old)s” to “%(new)s”.") % {"old": section, "new": name})
            section.name = name
            section.save()


def remove(user: User, course: Course, pk: int) -> list[User]:
    """Gives the teaching assistants who had no other section. They stay limited, and so see no students."""
    with changing(course, user):
        section = get_object_or_404(course.sections, pk=pk)
        words = {"name": section.name}
        if section.enrolments.filter(role=Role.STUDENT).exists():
            raise RefusedError(_("“%(name)s” still has students. Move them on the People page first.") % words)
        stranded = [one.user for one in section.assistants.all() if one.own_sections.count() == 1]
        try:
            section.delete()
        except ProtectedError as error:
            message = _("“%(name)s” has an extension on an assignment. Remove that first, or rename the section.")
            raise RefusedError(message % words) from error
        log.note(course, user, _("Removed the section “%(name)s”.") % words)
        for person in stranded:
            log.note(course, user, _("That left %(name)s with no section.") % {"name": log.named(person)})
    return stranded


def require_own(course: Course, section: Section | None) -> None:
    """Call it under the course's lock, so that the section cannot go meanwhile."""
    if section and not course.sections.filter(pk=section.pk).exists():
        raise BadInputError(_("The course has no such section now. Choose another."))


def _require_free(course: Course, name: str, but: int = 0) -> None:
    if any(one.name.casefold() == name.casefold() for one in course.sections.exclude(pk=but)):
        raise BadInputError(_("There is already a section called “%(name)s”. Choose another name.") % {"name": name})
