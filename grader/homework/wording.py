"""Times and settings as plain text, for pages and for the course's log."""

from datetime import datetime

from django.utils.formats import date_format
from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.authoring.models import TemplateVersion
from grader.courses.models import Course
from grader.homework.models import Assignment, Problem


def when(moment: datetime, course: Course) -> str:
    # Translators: a Django date format, as in "Mon 3 Mar 2031, 23:59 CET".
    return date_format(moment.astimezone(course.zone), _("D j M Y, H:i T"))


def label(name: str) -> str:
    return str(capfirst(Assignment._meta.get_field(name).verbose_name))  # type: ignore[union-attr]


def setting(assignment: Assignment, name: str) -> str:
    value = getattr(assignment, name)
    if isinstance(value, datetime):
        return when(value, assignment.course)
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    display = getattr(assignment, f"get_{name}_display", None)
    return _("none") if value is None else str(display() if display else value)


def place(problem: Problem) -> str:
    words = {"assignment": problem.assignment, "number": problem.position, "title": problem}
    return _("%(assignment)s, problem %(number)d (%(title)s)") % words


def version(template: TemplateVersion, beside: TemplateVersion | None = None) -> str:
    """Beside another version of the same template, the number is enough."""
    if template.is_built_in:
        return _("the built-in %(name)s") % {"name": template.name}
    if beside and beside.template_id == template.template_id:
        return _("version %(number)d") % {"number": template.number}
    return _("version %(number)d of %(name)s") % {"number": template.number, "name": template.name}


def movement(rose: int, fell: int) -> str:
    up = ngettext("%(n)d score rose.", "%(n)d scores rose.", rose) % {"n": rose}
    down = ngettext("%(n)d score fell.", "%(n)d scores fell.", fell) % {"n": fell}
    return " ".join(text for text, count in ((up, rose), (down, fell)) if count) or _("No score changed.")
