"""Canvas finds a student by ID, SIS ID, login and then name, and an assignment by the id in brackets or its title."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from grader.exports.lms.shape import Item, Key, Lms, Row, Target, written
from grader.spreadsheet_text import for_csv

_STUDENT = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
# Canvas passes over a column whose header holds one of these, and takes a row that does for the row of points.
_SPECIAL = re.compile("(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade|Status)|Points Possible")
_WITH_ID = re.compile(r"(.*) \(([0-9]{1,18})\)")
_ID = re.compile(r"(?:https?://\S+/assignments/)?([0-9]{1,18})(?:[/?#]\S*)?")


class Canvas(Lms):
    id, name = "canvas", "Canvas"
    keys = (Key.LMS_ID, Key.STUDENT_ID, Key.LOGIN)
    reserved = (*_STUDENT, "LastName", "FirstName", "Integration ID", "Root Account")
    excused = "EX"

    steps = (
        _("In Canvas, open Grades and press Import."),
        _("Choose the file, and upload it as it is: a spreadsheet would drop the leading zeros of IDs."),
        _("Read the list of changes, and save them. The file also sets each assignment's points."),
    )
    when_empty = _("An empty cell erases any grade that Canvas has there.")
    when_unlinked = _("Canvas looks for an assignment with exactly that title, or else offers to make a new one.")
    where_to_export = _("In Canvas, open Grades, then Export, then Export Entire Gradebook.")
    column_help = _("A header such as Homework 1 (90311), or the address of the assignment's page in Canvas.")

    def name_for(self, title: str) -> str:
        return _ordinary(f"{match[1]} [{match[2]}]" if (match := _WITH_ID.fullmatch(title)) else title)

    def read(self, header: str) -> Target | None:
        if match := _WITH_ID.fullmatch(header):
            return Target(match[1], match[2])
        return Target("", match[1]) if (match := _ID.fullmatch(header)) else None

    def header(self, target: Target, points: float) -> str:
        return f"{_ordinary(target.name)} ({target.id})" if target.id else target.name

    def file(self, keys: Sequence[Key], items: Sequence[Item], rows: Sequence[Row]) -> bytes:
        lines = [[*_STUDENT, *(item.header for item in items)]]
        lines.append(["    Points Possible", "", "", "", "", *(self.grade(item.points) for item in items)])
        for one, grades in rows:
            name = for_csv(_ordinary(", ".join(filter(None, [one.last_name, one.first_name]))))
            lines.append([name, *(one.keys.get(key, "") for key in self.keys), for_csv(one.section), *grades])
        return written(lines).encode()


def _ordinary(text: str) -> str:
    return _SPECIAL.sub(lambda match: match[0].capitalize(), text)
