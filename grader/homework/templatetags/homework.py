"""How times and points are written on every page."""

from datetime import datetime

from django import template
from django.template.defaultfilters import floatformat
from django.utils.formats import date_format
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.courses.models import Course

register = template.Library()


@register.filter
def due(moment: datetime, course: Course) -> str:
    # Translators: a Django date format, as in "Mon 3 Mar 2031, 23:59 CET".
    return _time(moment, course, _("D j M Y, H:i T"))


@register.filter
def stamp(moment: datetime, course: Course) -> str:
    # Translators: a Django date format, as in "3 Mar, 23:58:41".
    return _time(moment, course, _("j M, H:i:s"))


def _time(moment: datetime, course: Course, pattern: str) -> str:
    local = moment.astimezone(course.zone)
    return format_html('<time datetime="{}">{}</time>', local.isoformat("T", "seconds"), date_format(local, pattern))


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
