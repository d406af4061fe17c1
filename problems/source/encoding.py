"""Reads a template file, however an editor saved it."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from problems import limits
from problems.errors import TemplateError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Windows-1252 takes nearly any bytes. Another script shows as a run of high ones, and damaged UTF-8 as its own pairs.
_NOT_WESTERN = re.compile(
    rb"[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){4}|[\xc2\xc3\xce\xcf][\xa0-\xbf]|\xe2[\x80\x88]."
)
MOST_BYTES = 4 * limits.TEMPLATE_CHARACTERS + 4


def read_text(path: Path) -> str:
    with path.open("rb") as file:
        return decode(file.read(MOST_BYTES + 1))


def decode(data: bytes) -> str:
    if len(data) > MOST_BYTES:
        raise TemplateError(f"A template may have at most {limits.TEMPLATE_CHARACTERS:,} characters.")
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        if encoding == "cp1252" and (odd := _NOT_WESTERN.search(data)):
            line = data.count(b"\n", 0, odd.start()) + 1
            raise TemplateError("The encoding of this line is in doubt. Save the file as UTF-8.", line)
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TemplateError("This file is not text in a known encoding. Save it as UTF-8.")
