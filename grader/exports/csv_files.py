"""A table as a CSV file, a piece at a time."""

import csv
import io
from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache

from django.utils.translation import gettext as _

from grader.exports.tables import Table, Value, decimal
from grader.spreadsheet_text import for_csv

_PIECE = 64_000
_short_text = lru_cache(maxsize=2048)(for_csv)


def pieces(table: Table) -> Iterator[bytes]:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([for_csv(heading.text) for heading in table.headings])
    yield _taken(text).encode("utf-8-sig")  # without the mark, Excel misreads accents
    try:
        for row in table.rows:
            writer.writerow(map(_cell, row))
            if text.tell() > _PIECE:
                yield _taken(text).encode()
    except Exception:
        # The connection is broken off too, but a proxy may hide that.
        writer.writerow([_("INCOMPLETE: this export failed here. Download it again.")])
        yield _taken(text).encode()
        raise
    yield _taken(text).encode()


def _taken(text: io.StringIO) -> str:
    written = text.getvalue()
    text.seek(0)
    text.truncate()
    return written


def _cell(value: Value) -> str:
    if isinstance(value, str):
        return _short_text(value) if len(value) < 300 else for_csv(value)
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds")
    return "" if value is None else decimal(value, 4)
