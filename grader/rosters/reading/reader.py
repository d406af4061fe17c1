"""The whole way from a file's bytes to its students."""

from dataclasses import dataclass, field, replace
from typing import Literal

from grader.rosters.reading import decoding, delimited, formats, layout, limits, students
from grader.rosters.reading.faults import UnreadableError, excerpt
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.fields import NAMES, Field
from grader.rosters.reading.layout import Layout
from grader.rosters.reading.students import Roll
from grader.rosters.reading.tables import Table, letter

Topic = Literal["encoding", "sheet", "columns"]


@dataclass(frozen=True)
class Choices:
    """What a person has settled. The reader works out the rest."""

    encoding: str = ""
    sheet: int | None = None  # counted from 0, among those that are neither hidden nor empty
    header_row: int | None = None  # 0 for no headers
    columns: dict[Field, int | None] = field(default_factory=dict)  # None to leave a field out


@dataclass(frozen=True)
class Reading:
    table: Table
    layout: Layout
    roll: Roll
    sheets: list[str]
    sheet: int
    encoding: str  # empty for Unicode
    notes: list[str]
    doubts: dict[Topic, str]  # each holds up an import until it is settled in `Choices`

    @property
    def is_sound(self) -> bool:
        return not self.doubts and not self.roll.faults


def read(data: bytes, choices: Choices | None = None) -> Reading:
    choices = choices or Choices()
    notes: list[str] = []
    doubts: dict[Topic, str] = {}
    tables, decoded = _tables(data, choices.encoding)
    if decoded.encoding:
        about = {"encoding": decoding.encodings()[decoded.encoding]}
        if not decoded.sure:
            message = _(
                "This file is not in UTF-8, and its encoding is uncertain: it may be %(encoding)s. "
                "Choose the encoding that shows the names rightly, or save the list as CSV UTF-8."
            )
            doubts["encoding"] = message % about
        elif not choices.encoding:
            notes.append(_("This file is not in UTF-8, and is read as %(encoding)s. Check the names.") % about)
    sheet = _sheet(tables, choices.sheet, notes, doubts)
    table = tables[sheet]
    found = _chosen(layout.find(table, choices.header_row), choices)
    if not found.body(table) and choices.header_row is None:
        raise UnreadableError(_("This list has headers but no students. Export it again, with the students shown."))
    if doubt := _doubt_of_columns(found, table):
        doubts["columns"] = doubt
    elif not found.header and not choices.columns:
        notes.append(_("The list has no headers. It is read as %(columns)s.") % {"columns": describe(found)})
    roll = students.roll(table, found) if found.has_key else Roll()
    if not doubts and not roll.students and not roll.faults:
        doubts["columns"] = _("No row of this list is a student. Check the columns, or export it again.")
    if not doubts and found.header and not choices.columns:
        unused = _("Column %(letter)s is not used, though it looks like “%(field)s”. If it is, say so.")
        notes += [unused % {"letter": letter(column), "field": one.label} for one, column in found.unused]
        notes += _of_names(found, table, roll)
    return Reading(table, found, roll, [one.name for one in tables], sheet, decoded.encoding, notes, doubts)


def describe(found: Layout) -> str:
    return ", ".join(f"{letter(column)}: {one.label}" for one, column in found.in_order)


def _tables(data: bytes, encoding: str) -> tuple[list[Table], decoding.Decoded]:
    if len(data) > limits.BYTES:
        raise limits.too_large()
    if data.startswith((b"PK\3\4", b"PK\5\6")):
        from grader.rosters.reading import workbook  # openpyxl is slow to import

        tables, decoded = workbook.tables(data), decoding.Decoded("")
    else:
        formats.refuse_binary(data)
        decoded = decoding.decode(data, encoding)
        formats.refuse_markup(decoded.text)
        tables = [delimited.table(decoded.text)]
    if not any(table.rows for table in tables):
        raise UnreadableError(_("This list is empty. Export it again, and check that it shows the students."))
    return tables, decoded


def _sheet(tables: list[Table], chosen: int | None, notes: list[str], doubts: dict[Topic, str]) -> int:
    if chosen is not None and not 0 <= chosen < len(tables):
        raise UnreadableError(_("There is no such sheet. This file has %(count)s.") % {"count": len(tables)})
    if chosen is not None or len(tables) == 1:
        return chosen or 0
    layouts = {index: found for index, table in enumerate(tables) if (found := layout.find(table)).has_key}
    lists = [index for index, found in layouts.items() if found.sure] or list(layouts) or [0]
    if len(lists) > 1:
        names = ", ".join(f"“{excerpt(tables[index].name)}”" for index in lists)
        doubts["sheet"] = _("Several sheets look like class lists: %(names)s. Choose one.") % {"names": names}
    else:
        notes.append(_("Of this workbook's sheets, only “%(name)s” is read.") % {"name": tables[lists[0]].name})
    return lists[0]


def _chosen(found: Layout, choices: Choices) -> Layout:
    if not choices.columns:
        return found
    kept = {one: column for one, column in found.columns.items() if column not in choices.columns.values()}
    columns = {one: column for one, column in (kept | choices.columns).items() if column is not None}
    return replace(found, columns=columns, sure=True)


def _doubt_of_columns(found: Layout, table: Table) -> str:
    top = found.header or table.rows[0]
    about = {"row": top.number, "text": top.gist, "columns": describe(found)}
    if not found.has_key:
        message = _(
            "Each student needs a login, a student ID or an email, and no column of those was found in row %(row)s "
            "(“%(text)s”). Say which column holds one, or add one to the list."
        )
    elif found.sure:
        return ""
    elif found.header:
        message = _(
            "Row %(row)s (“%(text)s”) seems to hold headers, but not known ones. The columns look like %(columns)s. "
            "Say which column is which."
        )
    else:
        message = _("The list has no headers. Its columns look like %(columns)s. Say which column is which.")
    return message % about


def _of_names(found: Layout, table: Table, roll: Roll) -> list[str]:
    numbers = {student.row for student in roll.students}
    body = [row for row in table.rows if row.number in numbers]
    named = [one for one in NAMES if one in found.columns and any(row.cell(found.columns[one]) for row in body)]
    if named in ([Field.FIRST_NAME], [Field.LAST_NAME]):
        return [_("Only one half of the names was found. If another column holds the rest, say which.")]
    if (
        body
        and found.header
        and len(found.header.filled) > len(found.columns.keys() - NAMES)
        and not any(one.name for one in roll.students)
    ):
        return [_("No names were found. If a column holds them, say which.")]
    return []
