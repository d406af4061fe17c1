"""Cells and totals in words, so that no state is told by colour alone."""

from collections.abc import Sequence
from typing import NamedTuple

from django.template.defaultfilters import floatformat
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.gradebook.book import Cell, Column, State
from grader.homework.models import Category
from grader.homework.templatetags.homework import number


class Note(NamedTuple):
    style: str
    text: str


def per_cent(share: float | None) -> str:
    return "" if share is None else _("%(number)s%%") % {"number": floatformat(round(share * 100, 9), 1)}


def notes(cell: Cell) -> list[Note]:
    """All that sets a cell apart from work that was done on time."""
    found = [] if cell.state == State.DONE else [Note(cell.state.value, str(cell.state.label))]
    if cell.is_partly_excused:
        found.append(Note("excused", _("Part excused")))
    if cell.is_overridden:
        found.append(Note("overridden", _("Overridden")))
    if cell.is_dropped:
        found.append(Note("dropped", _("Lowest, dropped")))
    return found


def rule(category: Category) -> str:
    text = _("Weight %(weight)s%%") % {"weight": number(category.weight)}
    if not (count := category.drop_lowest):
        return text
    dropped = ngettext("%(weight)s, drops %(n)d", "%(weight)s, drops %(n)d", count)
    return dropped % {"weight": text, "n": count}


def surprises(categories: Sequence[Category], columns: Sequence[Column]) -> list[str]:
    """Why the total may not be what an instructor expects."""
    if not categories:
        return []
    found, whole = [], sum(one.weight for one in categories)
    if left := [one.assignment.title for one in columns if one.assignment.category_id is None and one.points]:
        text = ngettext(
            "%(n)d published assignment is in no category, so it is not in the total: %(titles)s.",
            "%(n)d published assignments are in no category, so they are not in the total: %(titles)s.",
            len(left),
        )
        found.append(text % {"n": len(left), "titles": ", ".join(left[:5]) + (", …" if left[5:] else "")})
    if not whole:
        found.append(_("Every weight is 0, so there is no total."))
    elif abs(whole - 100) > 0.05:  # three thirds may be 33.33 each
        text = _("The weights add up to %(sum)s%%, not 100%%, so each counts as its share of %(sum)s.")
        found.append(text % {"sum": number(whole)})
    return found
