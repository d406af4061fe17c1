"""A table of students, with its search, filter, order, averages and pages."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from statistics import fmean
from typing import NamedTuple

from django.core.paginator import Paginator
from django.http import QueryDict
from django.utils.translation import gettext as _

from grader.courses.models import Enrolment
from grader.folding import folded, sort_key
from grader.gradebook import wording
from grader.gradebook.book import Cell, Column, State
from grader.homework.templatetags.homework import number
from grader.people import searching

NAME = "name"


@dataclass
class Heading:
    key: str  # names it in an address, as in ?sort=-total
    title: str
    note: str = ""
    link: str = ""
    column: Column | None = None  # None above a total
    # The table sets the rest.
    order: str = ""  # as aria-sort has it
    average: str = ""

    @property
    def next_sort(self) -> str:
        return f"-{self.key}" if self.order == "ascending" else self.key


class Row(NamedTuple):
    enrolment: Enrolment
    totals: list[float | None]
    cells: list[Cell]


class Box(NamedTuple):
    """A cell as it is drawn."""

    link: str
    score: str
    notes: list[wording.Note]
    is_dropped: bool


class Drawn(NamedTuple):
    enrolment: Enrolment
    link: str
    totals: list[str]
    boxes: list[Box]


class Filter(NamedTuple):
    key: str
    label: str
    rows: list[Row]


class Table:
    """The headings are those of a row's totals, and then those of its cells."""

    def __init__(self, headings: list[Heading], rows: list[Row], asked: QueryDict) -> None:
        self.name, self.headings, self.rows = Heading(NAME, _("Student")), headings, rows
        for place, heading in enumerate(headings):
            begun = (row for row in rows if not heading.column or row.cells[place - len(row.totals)].is_begun)
            if shares := [share for row in begun if (share := _share(row, place)) is not None]:
                mean = fmean(shares)
                heading.average = number(mean * heading.column.points) if heading.column else wording.per_cent(mean)
        self.query = asked.get("q", "")[:200]
        self.filters = _filters(_matching(rows, self.query))
        self.filter = next((one for one in self.filters if one.key == asked.get("show")), self.filters[0])
        self.sort = asked.get("sort", "")
        self.page = Paginator(self._sorted(self.filter.rows), searching.PAGE).get_page(asked.get("page"))

    def _sorted(self, rows: list[Row]) -> list[Row]:
        keys = [heading.key for heading in self.headings]
        if self.sort.removeprefix("-") not in (NAME, *keys):
            self.sort = ""  # the column may have gone since the address was made
        key, is_falling = self.sort.removeprefix("-"), self.sort.startswith("-")
        order = "descending" if is_falling else "ascending"
        rows = sorted(rows, key=lambda row: (sort_key(str(row.enrolment.user)), row.enrolment.user.username))
        if key not in keys:
            self.name.order = order
            return rows[::-1] if is_falling else rows
        place = keys.index(key)
        self.headings[place].order = order

        def rank(row: Row) -> tuple[int, float]:
            """Those with no score come last either way. Scores that differ only by rounding go by name."""
            if (share := _share(row, place)) is not None:
                return 0, round(-share if is_falling else share, 9)
            state = row.cells[place - len(row.totals)].state if place >= len(row.totals) else None
            return 1 if state == State.MISSING else 3 if state == State.EXCUSED else 2, 0

        return sorted(rows, key=rank)

    def drawn(self, name_link: Callable[[int], str], cell_link: Callable[[int, Column], str]) -> list[Drawn]:
        """The rows of the present page. Each link is made from a student's id."""
        written = cache(number)

        def box(student: int, cell: Cell) -> Box:
            score = "" if cell.earned is None else written(cell.earned)
            if score and cell.is_partly_excused:
                score = _("%(earned)s of %(total)s") % {"earned": score, "total": written(cell.possible)}
            return Box(cell_link(student, cell.column), score, wording.notes(cell), cell.is_dropped)

        return [
            Drawn(
                enrolment,
                name_link(enrolment.user_id),
                [wording.per_cent(share) for share in totals],
                [box(enrolment.user_id, cell) for cell in cells],
            )
            for enrolment, totals, cells in self.page
        ]


def _share(row: Row, place: int) -> float | None:
    return row.totals[place] if place < len(row.totals) else row.cells[place - len(row.totals)].share


def _matching(rows: list[Row], query: str) -> list[Row]:
    if not (words := searching.words_of(query)):
        return rows

    def matches(one: Enrolment) -> bool:
        text = folded(f"{one.user.name} {one.user.username} {one.user.email} {one.student_id}")
        return all(word in text for word in words)

    return [row for row in rows if matches(row.enrolment)]


def _filters(rows: list[Row]) -> Sequence[Filter]:
    missing, late, excused, overridden = [], [], [], []
    for row in rows:
        states = {cell.state for cell in row.cells}
        if State.MISSING in states:
            missing.append(row)
        if State.LATE in states:
            late.append(row)
        if State.EXCUSED in states or any(cell.is_partly_excused for cell in row.cells):
            excused.append(row)
        if any(cell.is_overridden for cell in row.cells):
            overridden.append(row)
    return (
        Filter("", _("Everyone"), rows),
        Filter("missing", _("Has missing work"), missing),
        Filter("late", _("Has late work"), late),
        Filter("excused", _("Has excused work"), excused),
        Filter("overridden", _("Has an override"), overridden),
    )
