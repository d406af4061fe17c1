"""Reads a template file, however an editor saved it."""

from __future__ import annotations

import codecs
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


def read_text(path: Path) -> str:
    most = 4 * limits.TEMPLATE_CHARACTERS + 4
    with path.open("rb") as file:
        data = file.read(most + 1)
    if len(data) > most:
        raise TemplateError(f"A template may have at most {limits.TEMPLATE_CHARACTERS:,} characters.")
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TemplateError("This file is not text in a known encoding. Save it as UTF-8.")
