"""Which column of the LMS each assignment goes to."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from grader.exports.lms.shape import Lms, Target
from grader.exports.models import LmsColumn
from grader.exports.scopes import Scope
from grader.gradebook.book import Column
from grader.spreadsheet_text import for_csv, may_be_formula


class Destination(NamedTuple):
    column: Column
    header: str
    is_linked: bool
    caution: str


def stored(scope: Scope, lms: Lms) -> dict[int, str]:
    links = LmsColumn.objects.filter(assignment__course=scope.course, lms=lms.id)
    return dict(links.values_list("assignment", "header"))


def destinations(scope: Scope, lms: Lms) -> list[Destination]:
    linked = {pk: target for pk, header in stored(scope, lms).items() if (target := lms.read(header))}
    taken = {name.casefold() for name in (*lms.reserved, *(target.name for target in linked.values()))}
    targets = {}
    # Over the whole course, in the order of publishing, so that a header never passes to another assignment.
    for one in sorted((column.assignment for column in scope.published), key=lambda one: (one.published_at, one.pk)):
        target = linked.get(one.pk, Target(""))
        if not target.name:
            name = title = lms.name_for(" ".join(one.title.split())) or _("Assignment")
            number = 1
            while name.casefold() in taken:
                number += 1
                name = f"{title} #{number}"
            taken.add(name.casefold())
            target = target._replace(name=name)
        targets[one.pk] = target
    found = []
    for column in scope.columns:
        pk, points = column.assignment.pk, column.points
        header, caution = lms.header(targets[pk], points), lms.caution(points, targets[pk])
        if may_be_formula(header) and lms.when_unlinked and not targets[pk].id:
            note = _("Its header gets an apostrophe, so as not to be a formula. Rename the column in %s, and link it.")
            caution = f"{note % lms.name} {caution}".strip()
        found.append(Destination(column, for_csv(header), pk in linked, caution))
    return found
