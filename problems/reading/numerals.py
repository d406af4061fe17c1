"""Reads one written number: grouping, decimal marks, exponents, mixed numbers, and degrees with minutes."""

from __future__ import annotations

import re

from problems.reading.contract import LARGEST, OUT_OF_RANGE, SMALLEST, Asked, Unreadable
from problems.reading.forks import Forks, ambiguous
from problems.reading.tree import Node, with_unit
from solvers.dimensions import NUMBER
from solvers.units import unit

_TAIL = r"(?:[.,]\d{3}(?: \d{3}(?!\d))*(?: \d{1,3}(?![\d.,]| ?[/⁄]))(?![.,]\d)|(?:[.,]\d+)+|\.(?![.\d]))?"
_DIGITS = re.compile(rf"(?:[1-9]\d{{0,2}}(?:[ '٬]\d{{3}}(?![\d⁄\"]))+|\d+|(?=[.,]\d)){_TAIL}")
_UNGROUPED = re.compile(r"\d*[.,]\d+|\d+")
_BEFORE_COMMA = re.compile(r"(?:\d*(\.))?\d+(?:[eE][+-]?\d+)?(?=,\.?\d)")
_DOT_FOR_TIMES = re.compile(r"\d+([.,]\d+)?(?=\.10 ?\^)")
_POINT_BEFORE_POWER = re.compile(r"\d\.\d+(?=[eE][+-]?\d| ?[×*x] ?10\^)")
_EXPONENT = re.compile(r"[eE]([+-]?\d+)")
_SPACED_EXPONENT = re.compile(r" ?[eE] ?(?:([+-]? ?\d+)|\(([+-]?\d+)\))")
_FRACTION = re.compile(r"(?:(\d+)( |- ?))?(\d+)(⁄| ?/ ?)(\d+)(?![\d^]|[.,]\d|[eE][+-]?\d)")
_INCHES = re.compile(r' ?(?:"|(?i:in|inch|inches)\b)')
_FEET = re.compile(r" ?(?:'|(?i:ft|foot|feet)\b)")
_DMS = re.compile(r"(\d+) ?(?:°|deg) ?(\d+(?:[.,]\d+)?) ?(?:'|min\b)(?: ?(\d+(?:[.,]\d+)?) ?(?:\"|s(?:ec)?\b))?")
# Groups of three, or India's groups of two and a last of three.
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([.,])\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}")


def scan_numeral(text: str, at: int, asked: Asked, forks: Forks, place: str) -> tuple[Node, int]:
    """The number that starts at `at`, and where it ends. `place` is "exponent", "list" or neither."""
    if place == "list" and (item := _BEFORE_COMMA.match(text, at)) and (item[1] or forks.either()):
        return _numeral(item[0]), item.end()
    # Much of Europe writes 5.10^6 for five million. The full stop is skipped, and the two factors stand side by side.
    if (mantissa := _DOT_FOR_TIMES.match(text, at)) and (mantissa[1] or forks.either()):
        return _numeral(_decimal(mantissa[0], asked)), mantissa.end() + 1
    fraction = _FRACTION.match(text, at)
    if fraction and not (place == "exponent" and fraction[1]) and (node := _fraction(fraction, asked, forks)):
        return node, fraction.end()
    if angle := _DMS.match(text, at):
        return _sexagesimal(angle), angle.end()
    digits = (_UNGROUPED if place == "exponent" else _DIGITS).match(text, at)
    assert digits
    end = digits.end()
    scientific = _POINT_BEFORE_POWER.match(text, at)
    plain = scientific[0] if scientific else _decimal(digits[0], asked)
    e_is_symbol = any(name[0] in "eE" for name in asked.symbols)
    if exponent := (_EXPONENT if e_is_symbol else _SPACED_EXPONENT).match(text, end):
        plain, end = f"{plain}e{int(exponent[exponent.lastindex or 1].replace(' ', ''))}", exponent.end()
    return _numeral(plain), end


def _numeral(plain: str) -> Node:
    value = float(plain)
    if not SMALLEST <= value <= LARGEST and plain.partition("e")[0].strip("0."):
        raise Unreadable(OUT_OF_RANGE)
    return Node("numeral", text=plain, value=value)


def _decimal(typed: str, asked: Asked) -> str:
    """The digits with a decimal point and no grouping."""
    if typed.isdigit():
        return typed
    digits = re.sub("[ '٬]", "", typed).removesuffix(".")
    marks = re.findall("[.,]", digits)
    if len(marks) == 1 and _GROUPED.fullmatch(typed):
        grouped, decimal = digits.replace(marks[0], ""), digits.replace(",", ".")
        if marks[0] == (asked.decimal_mark or "."):
            return decimal
        if asked.decimal_mark == ".":
            return grouped
        # Calculators print a point even where people write a comma, so 1.234 stays in doubt there.
        ambiguous(grouped, (digits + "0").replace(".", ",") if asked.decimal_mark else decimal)
    if len(marks) <= 1:
        return ("0" if digits[0] in ".," else "") + digits.replace(",", ".")
    if _GROUPED.fullmatch(digits):
        return digits.replace(marks[0], "")
    whole, _, decimals = digits.rpartition(marks[-1])
    if marks[-1] not in whole and _GROUPED.fullmatch(whole):
        return f"{whole.replace(marks[0], '')}.{decimals}"
    raise Unreadable(f"{typed[:30]} is not one number. Use one decimal mark, and group digits in threes or not at all.")


def _fraction(match: re.Match[str], asked: Asked, forks: Forks) -> Node | None:
    """A mixed number or a one-character fraction. Any other division is left to the grammar."""
    whole, joint, above, bar, below = match.groups()
    if not whole and bar != "⁄":
        return None
    if whole and not 0 < int(above) < int(below):
        return None
    if whole and joint != " ":
        # Drawings write 2-1/2" for two and a half inches. In other units it is in doubt; in plain numbers it subtracts.
        inches, feet = (pattern.match(match.string, match.end()) for pattern in (_INCHES, _FEET))
        on_a_ruler = int(below) in (2, 4, 8, 16, 32, 64)
        if not (on_a_ruler or inches or feet) or (joint != "-" and bar != "⁄"):
            return None
        measured = not asked.symbols and asked.dimension != NUMBER
        if not ((inches and on_a_ruler) or (measured and forks.either())):
            return None
    elif whole and len(above) == 3 and bar != "⁄" and not forks.either():
        return None
    top, bottom = _numeral(above), _numeral(below)
    if not bottom.value:
        return Node("quotient", (top, bottom))
    value = _numeral(whole or "0").value + top.value / bottom.value
    return Node("numeral", text=f"{whole or ''} {above}/{below}".lstrip(), value=value)


def _sexagesimal(match: re.Match[str]) -> Node:
    degrees, minutes, seconds = (_numeral((part or "0").replace(",", ".")).value for part in match.groups())
    if minutes >= 60 or seconds >= 60:
        raise Unreadable("Minutes and seconds of an angle must be below 60. Or use decimal degrees, like 22.5°.")
    value = degrees + minutes / 60 + seconds / 3600
    return with_unit(Node("numeral", text=f"{value:.6g}", value=value), unit("deg"))
