"""How the assignment report writes its figures."""

from django import template
from django.template.defaultfilters import floatformat
from django.urls import reverse

from grader.courses.cohorts import Cohort
from grader.insights import shares
from grader.reports.assignment.parts import Outcome

register = template.Library()
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

register.filter("per_cent", shares.per_cent)


@register.filter
def extent(value: float, whole: float = 1) -> str:
    """A length for a style attribute, which no locale may touch."""
    return f"{100 * abs(value) / (whole or 1):.2f}%"


@register.filter
def signed(value: float) -> str:
    return floatformat(value, 2).replace("-", "−")


@register.filter
def multiple(ratio: float) -> str:
    """To three figures."""
    digits, exponent = f"{ratio:.2e}".split("e")
    if -4 < int(exponent) < 5:
        return _plain(float(f"{ratio:.2e}"), max(2 - int(exponent), 0))
    return f"{_plain(float(digits), 2)} × 10{str(int(exponent)).translate(_RAISED)}"


def _plain(value: float, most: int) -> str:
    places = next(n for n in range(most + 1) if round(value, n) == round(value, most))
    return floatformat(value, places).replace("-", "−")


@register.filter
def answers_url(outcome: Outcome, cohort: Cohort) -> str:
    return in_section(reverse("part_answers", args=[outcome.problem.pk, outcome.letter]), cohort)


@register.filter
def in_section(path: str, cohort: Cohort) -> str:
    return f"{path}?section={cohort.section.pk}" if cohort.section else path
