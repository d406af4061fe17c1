"""From text to rows, whatever separates the cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from grader.rosters.reading import addresses, headers, limits
from grader.rosters.reading.faults import Remark, UnreadableError
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.tables import Row, Table

_SEPARATORS = "\t;,|:"
_GAP = "  "  # columns lined up with spaces
_NONE = "\x1f"
_LINES = 100_000
_EMPTY = re.compile(r"[,;]+|```\w*|\|[-:| ]+")  # bare separators, or what a chat puts around a table


def table(text: str) -> Table:
    lines = re.split(r"\r\n|\r|\n", text.replace("\0", "").replace("\ufeff", "").rstrip("\x1a"), maxsplit=_LINES)
    # A spreadsheet can write a million rows of bare separators.
    if len(lines) > _LINES and lines.pop().strip(f'{_SEPARATORS}" \r\n'):
        raise limits.too_long()
    lines = ["" if _EMPTY.fullmatch(line.strip()) else line for line in lines]
    if declared := re.match(r'"?sep=(\\t|[^"\w])', lines[0], re.IGNORECASE):
        lines[0], separator = "", declared[1].replace("\\t", "\t")
    else:
        fits = {one: _fit(lines, one) for one in (*_SEPARATORS, _GAP, " ", _NONE)}
        separator = max(fits, key=fits.__getitem__)
        if fits[separator][0] < 2 and (people := addresses.listed(lines)):
            return Table(_within_limits(iter(people)))
    return Table(_within_limits(_rows(lines, separator)), separator=separator, ends_abruptly=bool(lines[-1]))


def _within_limits(rows: Iterator[Row]) -> list[Row]:
    kept = []
    for row in rows:
        if "".join(row.cells[limits.COLUMNS :]).strip():
            raise limits.too_wide()
        kept.append(Row(row.number, row.cells[: limits.COLUMNS]))
        if len(kept) > limits.ROWS:
            raise limits.too_long()
    return kept


def _fit(lines: list[str], separator: str) -> tuple[int, float]:
    """How well a separator does: the headers that it brings out, then how evenly it splits the rows."""
    rows: list[Row] = []
    with suppress(UnreadableError):
        for row in islice(_rows([line[:5000] for line in lines[:300]], separator), 50):
            rows.append(row)
    if not rows:
        return 0, 0
    width, times = Counter(len(row.cells) for row in rows).most_common(1)[0]
    if separator == _NONE:
        return min(1, max(headers.count(row.cells) for row in rows)), 0.5
    # Names and titles have spaces and colons too, so those must split nearly every row alike.
    if width == 1 or (separator in (":", " ") and times < 0.8 * len(rows)):
        return (max(headers.count(row.cells[:100]) for row in rows) if separator in "\t;," else 0), 0
    if separator == " ":
        words = rows[0].cells
        all_known = len(words) == width == headers.count(words) and not headers.meaning("".join(words))
        return (width if all_known and "".join(words).isalpha() else 0), 0
    return max(headers.count(row.cells[:100]) for row in rows), times / len(rows)


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    if separator == _GAP:
        lines, separator = [re.sub(r" {2,}", "\t", line.strip()) for line in lines], "\t"
    # The empty line at the end is swallowed only by a quotation that is still open.
    source = [f"{line}\n" for line in (*lines, "")]
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True)
    number = start = 0
    try:
        for cells in reader:
            if reader.line_num > start + 1:
                # A cell may hold line breaks, but a stray quotation mark must not swallow the rows after it.
                list(
                    csv.reader(source[start : reader.line_num], delimiter=separator, skipinitialspace=True, strict=True)
                )
            number, start = number + 1, reader.line_num
            if "".join(cells).strip():
                yield Row(number, cells)
    except csv.Error:
        message = _('A quotation mark (") opens here and is not closed, or a cell is far too long. Mend the row.')
        raise UnreadableError(str(Remark(number + 1, message))) from None
