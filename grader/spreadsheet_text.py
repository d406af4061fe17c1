"""Keeping what people typed as text, in a file that a spreadsheet will open."""

import re

LONGEST = 32_767  # UTF-16 units in a cell of Excel's
_SIGNS = "=+-@＝＋－＠"
# A spreadsheet may split cells at another separator than ours, so what follows any of them is guarded too.
_SEPARATOR = re.compile(r"[,;\t\r\n]")
_OPENING = re.compile(rf"""(^|{_SEPARATOR.pattern})([\s"]*+)([{re.escape(_SIGNS)}]?)""")
_SIGN = re.compile(f"[{re.escape(_SIGNS)}]")
_UNWRITABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def may_be_formula(text: str) -> bool:
    return bool(_SIGN.search(text)) and any(match[3] for match in _OPENING.finditer(text))


def for_csv(text: str) -> str:
    """With an apostrophe before whatever could be taken for a formula."""
    text = _shown(text)
    return _cut(_OPENING.sub(_guarded, text) if _SIGN.search(text) else text)


def for_xlsx(text: str) -> str:
    """A workbook's cell has a type, so it needs no apostrophe."""
    return _cut(_shown(text))


def _guarded(match: re.Match[str]) -> str:
    opening, gap, sign = match.groups()
    return f"{opening}'" + _SEPARATOR.sub(r"\g<0>'", gap) + sign if sign else match[0]


def _shown(text: str) -> str:
    """XML cannot hold a control character, and a terminal would obey it. Each becomes its picture, as in ␛."""
    return _UNWRITABLE.sub(lambda match: chr(0x2400 + ord(match[0])) if match[0] < " " else "\ufffd", text)


def _cut(text: str) -> str:
    """Excel refuses a workbook with a longer cell, and spills one of a CSV file into the next row."""
    if len(text) <= LONGEST // 2 or len(units := text.encode("utf-16-le")) <= 2 * LONGEST:
        return text
    return units[: 2 * (LONGEST - 1)].decode("utf-16-le", "ignore") + "…"
