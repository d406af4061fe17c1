"""The topics of a course's problems. A problem counts for each that its template lists."""

from collections.abc import Iterable

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from grader.homework.models import Problem

NONE = "-"  # stands for the topic of a template that lists none


def of(problem: Problem) -> list[str]:
    return list(dict.fromkeys(problem.template.topics)) or [NONE]


def among(problems: Iterable[Problem]) -> list[str]:
    """In the order in which they first come."""
    return list(dict.fromkeys(topic for problem in problems for topic in of(problem)))


def title(topic: str) -> str:
    # On these pages, a section is a part of the class.
    special = {NONE: _("No topic"), "sections": _("Cross-sections")}
    return special.get(topic) or str(capfirst(topic))
