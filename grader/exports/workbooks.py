"""Tables as an xlsx workbook, a piece at a time.

openpyxl gives nothing until it has the last row, which for a term's submissions takes longer than a proxy waits.
"""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import chain, count
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.utils import get_column_letter

from grader.exports import workbook_parts as parts
from grader.exports.tables import Heading, Table, Value
from grader.exports.workbook_parts import Style
from grader.spreadsheet_text import for_xlsx, may_be_formula

MOST_ROWS = 1_048_576
MOST_BYTES = 1_500_000_000  # a sheet past 2 GB would need Zip64, which not every spreadsheet reads
_PIECE = 256_000
_DAY_ZERO, _DAY = datetime(1899, 12, 30), timedelta(days=1)
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel reads _x0041_ as A


class _Outlet(io.RawIOBase):
    """A file that cannot seek, so that the archive never goes back to what has been sent."""

    def __init__(self) -> None:
        self._held = bytearray()

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self._held += data
        return len(data)

    def taken(self) -> bytes:
        held, self._held = self._held, bytearray()
        return bytes(held)


def pieces(tables: Iterable[Table]) -> Iterator[bytes]:
    """A table too long for one sheet goes on in the next. If a table fails, what was sent cannot be opened."""
    outlet, names = _Outlet(), list[str]()
    with ZipFile(outlet, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        for table in tables:
            rows = iter(table.rows)
            for number in count(1):
                names.append(table.name if number == 1 else f"{table.name} {number}")
                with archive.open(parts.sheet_path(len(names)), "w") as member:
                    for text in _sheet(table.headings, rows):
                        member.write(text)
                        yield outlet.taken()
                if (following := next(rows, None)) is None:
                    break
                rows = chain([following], rows)
        for path, part in parts.around(names).items():
            archive.writestr(path, part)
    yield outlet.taken()


def _sheet(headings: Sequence[Heading], rows: Iterator[Sequence[Value]]) -> Iterator[bytes]:
    """Takes as many of the rows as fit."""
    letters = [get_column_letter(place) for place in range(1, len(headings) + 1)]
    top = (f'<c r="{at}1"{_text(one.text, Style.HEADING)}' for at, one in zip(letters, headings, strict=True))
    yield f'{parts.sheet_start([one.width for one in headings])}<row r="1">{"".join(top)}</row>'.encode()
    held, sent, last = bytearray(), 0, 1
    for last, row in enumerate(rows, 2):
        pairs = zip(letters, row, strict=True)
        cells = [f'<c r="{at}{last}"{_cell(value)}' for at, value in pairs if value is not None and value != ""]
        held += f'<row r="{last}">{"".join(cells)}</row>'.encode()
        if len(held) > _PIECE:
            yield bytes(held)
            held, sent = bytearray(), sent + len(held)
        if last == MOST_ROWS or sent > MOST_BYTES:
            break
    yield bytes(held) + parts.sheet_end(f"A1:{letters[-1]}{last}").encode()


def _cell(value: str | float | datetime) -> str:
    """All of a cell that follows its address."""
    if isinstance(value, str):
        return _short_text(value) if len(value) < 300 else _text(value)
    if isinstance(value, datetime):
        days = (value.replace(tzinfo=None, microsecond=0) - _DAY_ZERO) / _DAY
        return f' s="{Style.TIME}"><v>{days}</v></c>'
    return f"><v>{value}</v></c>"


def _text(text: str, style: Style | None = None) -> str:
    style = style or (Style.QUOTED if may_be_formula(text) else Style.TEXT)
    written = escape(_LIKE_AN_ESCAPE.sub("_x005F_", for_xlsx(text)), {"\r": "&#13;"})
    return f' s="{style}" t="inlineStr"><is><t xml:space="preserve">{written}</t></is></c>'


_short_text = lru_cache(maxsize=2048)(_text)
