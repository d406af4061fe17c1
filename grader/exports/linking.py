"""Telling which column of an LMS's gradebook each assignment belongs in."""

import csv
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from grader.courses import log
from grader.courses.managing import changing
from grader.exports.lms import headers
from grader.exports.lms.shape import Lms
from grader.exports.models import MAX_HEADER, LmsColumn
from grader.exports.scopes import Scope
from grader.folding import folded
from grader.homework.models import Assignment

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f]")  # not the joiners and marks that right-to-left titles need
_MOST_LINES = 10


def headers_in(pasted: str, lms: Lms) -> list[str]:
    """The headers of assignments in the top row of an export, copied from a spreadsheet or from the file's text."""
    cells = (" ".join(cell.split()) for cell in _top_row(pasted, lms))
    found = (cell for cell in cells if len(cell) <= MAX_HEADER and not _CONTROL.search(cell))
    # A name or a number alone can be typed for an assignment, but in a row it is some other column.
    return list(dict.fromkeys(one for one in found if (target := lms.read(one)) and target.name not in ("", one)))


def _top_row(pasted: str, lms: Lms) -> list[str]:
    """The LMS's own headers tell it from a title above it, and its separator from the commas in titles."""
    lines = pasted.removeprefix("\ufeff").strip().splitlines()[:_MOST_LINES]
    readings = [
        (len({cell.strip() for cell in cells} & {*lms.reserved}), -number, len(cells), cells)
        for number, line in enumerate(lines)
        for separator in ("\t" if "\t" in line else ",;")
        for cells in csv.reader([line], delimiter=separator)
    ]
    return max(readings)[-1] if readings else []


def matched(assignments: Sequence[Assignment], found: Sequence[str], lms: Lms) -> dict[int, str]:
    """By title, whatever its case and punctuation, and only where no other assignment or header has that title."""
    ours, theirs = defaultdict(list), defaultdict(list)
    for one in assignments:
        ours[_words(one.title)].append(one.pk)
    for header in found:
        if target := lms.read(header):
            theirs[_words(target.name)].append(header)
    return {pks[0]: theirs[title][0] for title, pks in ours.items() if title and len(pks) == len(theirs[title]) == 1}


def _words(title: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\d+|[^\W\d_]+", folded(title)))


def save(scope: Scope, lms: Lms, chosen: Mapping[int, str]) -> None:
    """By assignment. An empty header unlinks one."""
    with changing(scope.course, scope.user):
        former, changes = headers.stored(scope, lms), []
        for one in scope.course.assignments.filter(pk__in=chosen).order_by("due_at", "pk"):
            if (header := chosen[one.pk]) != former.get(one.pk, ""):
                LmsColumn.objects.filter(assignment=one, lms=lms.id).delete()
                if header:
                    LmsColumn.objects.create(assignment=one, lms=lms.id, header=header)
                changes.append(f"{one}: {header or _('none')}")
        if changes:
            words = {"lms": lms.name, "changes": "; ".join(changes)}
            log.note(scope.course, scope.user, _("Set the columns in %(lms)s. %(changes)s.") % words)
