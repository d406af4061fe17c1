"""From an .xlsx workbook to rows, with each cell as the spreadsheet shows it."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from io import BytesIO
from typing import Any

import openpyxl

from grader.rosters.reading import formats, limits
from grader.rosters.reading.faults import UnreadableError
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.tables import Row, Table

_CELLS = 3_000_000  # with the gaps between them, which cost nothing in the file
_SHEETS = 50


def tables(data: bytes) -> list[Table]:
    """The sheets that are neither hidden nor empty."""
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which do not matter here
            return _tables(*_unpacked(data))
    except UnreadableError:
        raise
    except Exception as error:  # openpyxl has no exception of its own for a damaged file
        message = _("This workbook is damaged or cut short. Export it again, or save it as CSV UTF-8.")
        raise UnreadableError(message) from error


def _too_large() -> UnreadableError:
    message = _(
        "This workbook holds too much: it may have %(sheets)s sheets and unpack to %(most)s MB. "
        "Copy the class list to a new workbook, or save it as CSV UTF-8."
    )
    return UnreadableError(message % {"sheets": _SHEETS, "most": limits.UNPACKED_MEGABYTES})


def _unpacked(data: bytes) -> tuple[BytesIO, bool]:
    """A copy with nothing compressed, so that no part can prove larger than it claims; and whether it has formulas."""
    copy, room, formulas = BytesIO(), limits.UNPACKED_MEGABYTES * 1_000_000, False
    with zipfile.ZipFile(BytesIO(data)) as packed, zipfile.ZipFile(copy, "w") as plain:
        if "xl/workbook.xml" not in packed.namelist():
            raise formats.refuse_archive(packed.namelist())
        parts = [part for part in packed.infolist() if part.filename.endswith((".xml", ".rels"))]
        if len(parts) > 1000 or sum(part.file_size for part in parts) > room:
            raise _too_large()
        for part in parts:
            # Sheets and their strings are streamed. The other parts are built whole, at many times the cost.
            is_streamed = re.search(r"worksheets/[^/]+$|sharedStrings|calcChain|pivotCache", part.filename)
            if part.compress_type > zipfile.ZIP_DEFLATED or (part.file_size > room / 10 and not is_streamed):
                raise _too_large()
            with packed.open(part) as stream:
                content = stream.read(part.file_size)
            formulas = formulas or bool(re.search(rb"<(\w+:)?f[ >]", content))
            plain.writestr(part.filename, content)
    return copy, formulas


def _tables(file: BytesIO, has_formulas: bool) -> list[Table]:
    book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
    if len(book.worksheets) > _SHEETS:
        raise _too_large()
    written = openpyxl.load_workbook(file, read_only=True, keep_links=False) if has_formulas else None
    found, room = [], _CELLS
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        rows = []
        formulas = _cells(written[sheet.title]) if written else None
        for number, cells in enumerate(_cells(sheet), 1):
            if (room := room - len(cells) - 1) < 0:
                raise _too_large()
            sources = next(formulas) if formulas else cells
            texts = [_shown(cell, source) for cell, source in zip(cells, sources, strict=True)]
            if "".join(texts[limits.COLUMNS :]).strip():
                raise limits.too_wide()
            if "".join(texts).strip():
                rows.append(Row(number, texts[: limits.COLUMNS]))
            if len(rows) > limits.ROWS:
                raise limits.too_long()
        if rows:
            found.append(Table(rows, sheet.title))
    return found


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # some exporters declare a sheet to be one cell
    yield from sheet.iter_rows()


def _shown(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:
        # A formula that no spreadsheet has worked out yet must not pass for an empty cell.
        return str(source.value) if source.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 1e15:
        return f"{value:.5E}"  # a spreadsheet keeps 15 digits, so the rest are lost
    return _formatted(int(value), cell.number_format or "") if value == int(value) else str(value)


def _formatted(number: int, pattern: str) -> str:
    """A whole number under a format such as 000000, 00-0000 or "S"0000. Any other format is ignored."""
    pattern = re.sub(r"\[[^\]]*\]|_.", "", pattern[:100].split(";")[0])
    tokens = re.findall(r'"[^"]*"|\\.|.', pattern)
    if number < 0 or "0" not in tokens or any(len(token) == 1 and token not in "0#-/ " for token in tokens):
        return str(number)
    digits = list(str(number))
    first = min(index for index, token in enumerate(tokens) if token in ("0", "#"))
    shown = []
    for index, token in reversed(list(enumerate(tokens))):
        if token not in ("0", "#"):
            shown.append(token.strip('"').removeprefix("\\"))
        elif not digits:
            shown.append(token.strip("#"))
        else:
            shown.append("".join(digits) if index == first else digits.pop())
            digits = [] if index == first else digits
    return "".join(reversed(shown))
