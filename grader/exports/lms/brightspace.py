"""Brightspace finds a student by ID or username, and a grade item by its name."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from grader.exports.lms.shape import Item, Key, Lms, Row, Target, written
from grader.exports.tables import decimal

_HEADERS = {Key.STUDENT_ID: "OrgDefinedId", Key.LOGIN: "Username"}
_END = "End-of-Line Indicator"
_BARRED = re.compile(r'[/"*<>+=|,%]')  # from an item's name
_LONGEST = 120  # of 128, which leaves room for a number
_HEADER = re.compile(r"(.+) Points Grade(?: <(.*)>)?")
_POINTS = re.compile(r"MaxPoints:([0-9]{1,9}(?:\.[0-9]+)?)(?= |$)")


class Brightspace(Lms):
    id, name = "brightspace", "Brightspace"
    keys = tuple(_HEADERS)
    reserved = (*_HEADERS.values(), _END, "First Name", "Last Name", "Email")

    steps = (
        _("In Brightspace, open Grades, then Enter Grades, then Import, and choose the file."),
        _("If an item is not there yet, let the import create it: numeric, with the same points as here."),
        _("Read the preview, and import. Brightspace cuts a grade down to its item's points."),
    )
    when_empty = _("Look at Brightspace's preview if you have typed grades of your own there.")
    when_unlinked = _("Brightspace looks for a grade item with exactly that name, and can make one as it imports.")
    where_to_export = _("In Brightspace, open Grades, then Enter Grades, then Export, and tick Points grade.")
    column_help = _("The name of the grade item, where it is not the assignment's title.")

    def name_for(self, title: str) -> str:
        return " ".join(_BARRED.sub(" ", title).split())[:_LONGEST].strip()

    def read(self, header: str) -> Target | None:
        if not (match := _HEADER.fullmatch(header)):
            return None if _BARRED.search(header) or header in self.reserved else Target(header)
        points = _POINTS.search(match[2] or "")
        return Target(match[1], points=float(points[1]) if points else None)

    def header(self, target: Target, points: float) -> str:
        return f"{target.name} Points Grade"

    def grade(self, points: float) -> str:
        return decimal(points)

    def file(self, keys: Sequence[Key], items: Sequence[Item], rows: Sequence[Row]) -> bytes:
        keys = [key for key in keys if all(key in row.student.keys for row in rows)] or keys
        lines = [[*(_HEADERS[key] for key in keys), *(item.header for item in items), _END]]
        for one, grades in rows:
            lines.append([*(f"#{one.keys[key]}" if key in one.keys else "" for key in keys), *grades, "#"])
        return written(lines, "\r\n").encode()
