"""Blackboard finds a student by username, and a column by the number after the bar in its header."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext_lazy as _

from grader.exports.lms.shape import Item, Key, Lms, Row, Target, written
from grader.exports.tables import decimal
from grader.spreadsheet_text import for_csv

_STUDENT = ("Last Name", "First Name", "Username")
_HEADER = re.compile(r"(?:(?P<name>.*?) ?(?:\[Total Pts: (?P<points>[^\]]*)\] ?)?\|)?(?P<id>[0-9]{1,18})")
_POINTS = re.compile(r"[0-9]{1,9}(?:\.[0-9]+)?(?= |$)")


class Blackboard(Lms):
    id, name = "blackboard", "Blackboard"
    keys = (Key.LOGIN,)
    reserved = (*_STUDENT, "Student ID", "Last Access", "Availability", "Child Course ID")

    steps = (
        _("In Blackboard, open the Full Grade Center, then Work Offline, then Upload. In Ultra, use Upload Gradebook."),
        _("Choose the file, with Comma or Auto as the delimiter."),
        _("See that each column matches one that is there, and submit."),
    )
    when_empty = _("Look at Blackboard's preview if you have typed grades of your own there.")
    when_unlinked = _("Blackboard makes a new text column worth 0 points, which no total counts.")
    where_to_export = _("In Blackboard, make a column for each assignment, and download the Grade Center or Gradebook.")
    column_help = _("A header such as Homework 1 [Total Pts: 10 Score] |900311, or the number after its bar.")

    def name_for(self, title: str) -> str:
        return title.replace("|", "/")

    def read(self, header: str) -> Target | None:
        match = _HEADER.fullmatch(header)
        if not match or (match["points"] or "").startswith("up to"):  # a total, which Blackboard works out
            return None
        points = _POINTS.match(match["points"] or "")
        return Target(match["name"] or "", match["id"], float(points[0]) if points else None)

    def header(self, target: Target, points: float) -> str:
        worth = decimal(points if target.points is None else target.points)
        return f"{target.name} [Total Pts: {worth} Score] |{target.id}" if target.id else target.name

    def file(self, keys: Sequence[Key], items: Sequence[Item], rows: Sequence[Row]) -> bytes:
        lines = [[*_STUDENT, *(item.header for item in items)]]
        for one, grades in rows:
            lines.append([for_csv(one.last_name), for_csv(one.first_name), one.keys[Key.LOGIN], *grades])
        return written(lines, quote_all=True).encode("utf-8-sig")
