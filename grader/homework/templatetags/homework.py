"""How times and points are written on every page."""

from datetime import datetime

from django import template
from django.template.defaultfilters import floatformat
from django.utils.formats import date_format
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.courses.models import Course
from grader.homework import wording

register = template.Library()


@register.filter
def due(moment: datetime, course: Course) -> str:
    return _time(moment, course, wording.when(moment, course))


@register.filter
def stamp(moment: datetime, course: Course) -> str:
    # Translators: a Django date format, as in "3 Mar, 23:58:41".
    return _time(moment, course, date_format(moment.astimezone(course.zone), _("j M, H:i:s")))


def _time(moment: datetime, course: Course, text: str) -> str:
    local = moment.astimezone(course.zone)
    return format_html('<time datetime="{}">{}</time>', local.isoformat("T", "seconds"), text)


register.filter("version", wording.version)


@register.filter
def times(share: float, total: float) -> float:
    return share * total


@register.filter
def number(value: float) -> str:
    """Up to two decimals, with no trailing zero."""
    rounded = round(value, 2)
    return floatformat(rounded, -1 if round(rounded, 1) == rounded else 2)


@register.filter
def points(value: float) -> str:
    return ngettext("%(number)s point", "%(number)s points", 1 if value == 1 else 2) % {"number": number(value)}


@register.filter
def out_of(earned: float, total: float) -> str:
    return _("%(earned)s of %(total)s") % {"earned": number(earned), "total": points(total)}
