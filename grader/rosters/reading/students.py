"""From rows to students, with a fault for every row that cannot be trusted."""

from collections import Counter
from dataclasses import dataclass, field, replace

from grader.rosters.reading import cells, extras, headers, limits
from grader.rosters.reading.faults import Remark, excerpt
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.fields import KEYS, Field
from grader.rosters.reading.layout import Layout
from grader.rosters.reading.tables import Row, Table


@dataclass(frozen=True)
class Student:
    row: int
    name: str = ""
    email: str = ""
    login: str = ""
    student_id: str = ""
    lms_id: str = ""
    section: str = ""

    def __str__(self) -> str:
        return self.name or self.login or self.email or self.student_id or self.lms_id

    @property
    def keys(self) -> dict[Field, str]:
        return {key: text for key in KEYS if (text := getattr(self, key))}


@dataclass
class Roll:
    students: list[Student] = field(default_factory=list)
    faults: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)


def roll(table: Table, layout: Layout) -> Roll:
    found = Roll()
    body = layout.body(table)
    for row in table.rows[: len(table.rows) - len(body)]:
        if row is not layout.header:
            _above_the_headers(row, layout, found)
    usual = Counter(len(row.cells) for row in body).most_common(1)[0][0] if body else 0
    for row in body:
        if reason := extras.reason_to_skip(row, layout):
            found.skipped.append(Remark(row.number, reason))
            continue
        student, faults = _student(row, layout)
        if misfit := _misfit(row, table, layout, usual):
            faults = [misfit]
        found.faults += [Remark(row.number, fault) for fault in faults]
        if not faults:
            found.students.append(student)
        if len(found.students) > limits.STUDENTS:
            raise limits.too_long()
    _without_repeats(found)
    found.warnings += _losses(found.students)
    for remarks in (found.faults, found.warnings, found.skipped):
        remarks.sort()
    return found


def _above_the_headers(row: Row, layout: Layout, found: Roll) -> None:
    """Sorting a sheet can carry its headers down among the students."""
    student, faults = _student(row, layout)
    about = {"text": row.gist}
    is_label = row.filled[0].strip().endswith(":") or extras.reason_to_skip(row, layout)
    if not faults and not is_label and student.email:
        message = _("“%(text)s” looks like a student, but is above the headers. Move it below them, or delete it.")
        found.faults.append(Remark(row.number, message % about))
        return
    remark = Remark(row.number, _("“%(text)s” is above the headers, and is left out.") % about)
    is_full = not faults and not is_label and len(row.filled) >= len(layout.columns)
    (found.warnings if is_full else found.skipped).append(remark)


def _misfit(row: Row, table: Table, layout: Layout, usual: int) -> str:
    """Why a row's cells may not be under the right headers."""
    if layout.header and headers.count(row.cell(column) for column in layout.columns.values()) > 2:
        return _("A second table seems to begin here, with other columns. Import each table by itself.")
    # A download that broke off leaves a last row that is short, and whose last cell may be too.
    is_short = len(row.cells) < usual - 1 and len(row.cells) - 1 <= max(layout.columns.values())
    if table.ends_abruptly and row is table.rows[-1] and is_short and len(table.rows) > 3:
        return _("The list stops in the middle of this row. Export it again, or finish the row.")
    width = len(layout.header.cells) if layout.header and layout.header.cells else usual
    spills = "".join(row.cells[width:]).strip() or (table.separator == "," and len(row.cells) > max(width, usual))
    if table.separator and spills:
        message = _(
            "There are %(count)s cells here, for %(width)s columns. Put quotation marks round a cell that holds "
            "“%(separator)s”, or delete the extra cell."
        )
        return message % {"count": len(row.cells), "width": width, "separator": table.separator}
    return ""


def _student(row: Row, layout: Layout) -> tuple[Student, list[str]]:
    values, faults = dict.fromkeys(Field, ""), []
    for one, column in layout.columns.items():
        try:
            values[one] = cells.value(one, row.cell(column))
        except cells.CellError as error:
            faults.append(str(error))
    addressee, email = cells.address(values[Field.EMAIL])
    first, last, login = values[Field.FIRST_NAME], values[Field.LAST_NAME], values[Field.LOGIN]
    whole = cells.in_speaking_order(values[Field.NAME] or addressee)
    student = Student(
        row.number,
        f"{first} {last}" if first and last else whole or first or last,
        email or (login if "@" in login and cells.is_email(login) else ""),
        login,
        values[Field.STUDENT_ID],
        values[Field.LMS_ID],
        values[Field.SECTION],
    )
    if len(student.name) > cells.LONGEST_TEXT:
        faults.append(_("The name is too long. It may have %(most)s characters.") % {"most": cells.LONGEST_TEXT})
    if not faults and not student.keys:
        message = _("“%(text)s” has no login, student ID or email. Add one, or delete the row.")
        faults.append(message % {"text": excerpt(student.name) or row.gist})
    return student, faults


def _without_repeats(found: Roll) -> None:
    kept: list[Student] = []
    places: dict[tuple[Field, str], int] = {}
    for student in found.students:
        keys = [(key, text.casefold()) for key, text in student.keys.items()]
        if student.name and student.student_id:  # the zeros alone do not part two rows of one name
            keys.append((Field.STUDENT_ID, f"{student.student_id.lstrip('0')}\n{student.name.casefold()}"))
        shared = {places[key]: key[0] for key in reversed(keys) if key in places}
        place = min(shared, default=len(kept))
        if not shared:
            kept.append(student)
        elif len(shared) > 1 or _differ(kept[place], student):
            message = _("%(field)s “%(text)s” is also in row %(other)s, with other details. Correct or delete one row.")
            about = {"field": shared[place].label, "text": student.keys[shared[place]], "other": kept[place].row}
            found.faults.append(Remark(student.row, message % about))
            continue
        else:
            first = kept[place]
            kept[place] = replace(student, **{name: text for name, text in vars(first).items() if text})
            about = {"name": student, "other": first.row, "section": first.section}
            if student.section not in ("", kept[place].section):
                message = _("%(name)s is also in row %(other)s, and keeps that row's section, %(section)s.")
                found.warnings.append(Remark(student.row, message % about))
            else:
                found.skipped.append(Remark(student.row, _("%(name)s is already in row %(other)s.") % about))
        places |= dict.fromkeys(keys, place)
    found.students = kept


def _differ(one: Student, other: Student) -> bool:
    pairs = ((getattr(one, name), getattr(other, name)) for name in (Field.NAME, *KEYS))
    return any(a and b and a.casefold() != b.casefold() for a, b in pairs)


def _losses(students: list[Student]) -> list[Remark]:
    """Signs that a spreadsheet has dropped something, which do not stop an import."""
    lost_letters = _("“%(name)s” has lost letters. To keep them, save the original list as CSV UTF-8 or .xlsx.")
    found = [Remark(one.row, lost_letters % {"name": one.name}) for one in students if cells.is_garbled(one.name)]
    numbered = [one for one in students if one.student_id.isdecimal()]
    if len(numbered) > 2:
        usual, times = Counter(len(one.student_id) for one in numbered).most_common(1)[0]
        lost_zeros = _(
            "Student ID %(id)s is shorter than the others. A spreadsheet may have dropped its leading zeros."
        )
        if usual > 4 and times > len(numbered) / 2:
            short = (one for one in numbered if len(one.student_id) < usual and one.student_id[0] != "0")
            found += [Remark(one.row, lost_zeros % {"id": one.student_id}) for one in short]
    return found
