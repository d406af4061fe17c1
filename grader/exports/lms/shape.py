"""What the files of all LMSs have in common."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.exports.tables import decimal

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise


class Key(Enum):
    """What an LMS may know a student by."""

    LMS_ID = auto()
    STUDENT_ID = auto()
    LOGIN = auto()
    EMAIL = auto()


@dataclass(slots=True)
class Student:
    user: User
    first_name: str
    last_name: str
    section: str
    keys: dict[Key, str]


class Target(NamedTuple):
    """A column of the LMS's gradebook, as far as its header tells."""

    name: str
    id: str = ""
    points: float | None = None


class Item(NamedTuple):
    """An assignment, as a column of the file."""

    header: str
    points: float


class Row(NamedTuple):
    student: Student
    grades: list[str]


class Lms:
    id: ClassVar[str]
    name: ClassVar[str]
    keys: ClassVar[tuple[Key, ...]]  # the best first
    reserved: ClassVar[tuple[str, ...]]  # headers that are not assignments
    no_grade: ClassVar[str] = ""
    excused: ClassVar[str] = ""  # empty where a file cannot say so

    steps: ClassVar["tuple[StrOrPromise, ...]"]
    when_empty: ClassVar["StrOrPromise"]
    when_unlinked: ClassVar["StrOrPromise"] = ""  # empty where columns are matched by hand at each import
    where_to_export: ClassVar["StrOrPromise"] = ""
    column_help: ClassVar["StrOrPromise"] = ""

    def keys_to_use(self, students: Sequence[Student]) -> tuple[Key, ...]:
        """Any one of these is enough for a student to be in the file."""
        return self.keys

    def name_for(self, title: str) -> str:
        """A title, changed as little as the LMS needs."""
        return title

    def read(self, header: str) -> Target | None:
        """None for what is not the header, or the id, of an assignment's column."""
        raise NotImplementedError

    def header(self, target: Target, points: float) -> str:
        return target.name

    def grade(self, points: float) -> str:
        return f"{points:.2f}"

    def caution(self, points: float, target: Target) -> str:
        """Why the grades of an assignment that is worth so much may arrive wrongly."""
        if target.points is None or decimal(target.points) == decimal(points):
            return ""
        message = _("It is worth %(ours)s here and %(theirs)s in %(lms)s. Give both the same points before you upload.")
        return message % {"ours": decimal(points), "theirs": decimal(target.points), "lms": self.name}

    def file(self, keys: Sequence[Key], items: Sequence[Item], rows: Sequence[Row]) -> bytes:
        raise NotImplementedError


def written(rows: Sequence[Sequence[str]], ending: str = "\n", quote_all: bool = False) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=ending, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL).writerows(rows)
    return text.getvalue()
