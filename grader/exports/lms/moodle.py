"""Moodle finds every student by one column, which the instructor names, and refuses a file with one that it lacks."""

from collections.abc import Sequence

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from grader.exports.lms.shape import Item, Key, Lms, Row, Student, Target, written

_HEADERS = {Key.EMAIL: "Email address", Key.STUDENT_ID: "ID number", Key.LOGIN: "Username"}
_USUAL_MOST = 100


class Moodle(Lms):
    id, name = "moodle", "Moodle"
    keys = tuple(_HEADERS)
    reserved = tuple(_HEADERS.values())
    no_grade = "-"

    steps = (
        _("In Moodle, open Grades, then Import, then CSV file, and upload the file."),
        _("Under “Identify user by”, map the file's first column to the field of the same name."),
        _("Map each assignment to its grade item. A new item is out of 100 until you change it."),
        _("One student whom Moodle does not know stops the whole file. Drop them here, or delete their row."),
    )
    when_empty = _("Each is written as “-”, which Moodle takes as no grade.")

    def keys_to_use(self, students: Sequence[Student]) -> tuple[Key, ...]:
        return (max(self.keys, key=lambda key: sum(key in one.keys for one in students)),)

    def caution(self, points: float, target: Target) -> str:
        message = gettext("It is worth over 100 points. Moodle refuses a higher grade unless its site allows one.")
        return message if points > _USUAL_MOST else ""

    def file(self, keys: Sequence[Key], items: Sequence[Item], rows: Sequence[Row]) -> bytes:
        (key,) = keys
        top = [_HEADERS[key], *(item.header for item in items)]
        return written([top, *([one.keys[key], *grades] for one, grades in rows)]).encode()
