"""Regional and calculator habits that the grammar would take, silently, for something else."""

from __future__ import annotations

import re

from problems.reading.contract import Asked, Unreadable
from problems.reading.forks import ambiguous
from solvers.dimensions import LENGTH

_DOT = "[·⋅∙•・･‧⦁●]"
# One dot between two whole numbers. Beside a decimal, a power or a second dot, it can only multiply.
_RAISED_POINT = re.compile(
    rf"(?<![\w.,^])(?<!{_DOT})(?<!\^[-−])(\d+){_DOT}(?!10 ?(?:[-−–^⁺⁻⁰¹²³⁴-⁹]|\*\*))(\d+)(?!\d|[.,]\d|{_DOT}\d)"
)
_BEFORE_FLAT_POWER = re.compile(rf"(?<=[\d ]){_DOT}(?= ?10(?:[2-9]|1[0-2])(?![\d.,]))")
_RECURRING = re.compile(r"\d[.,]\(\d+\)")
_EXP_KEY = re.compile(r"\d ?exp ?([+-]?\d+)", re.IGNORECASE)
_APOSTROPHE_POINT = re.compile(r"(-?\d+)'(\d\d?)")
_BARE_R = re.compile(r"[\d) ]r$")


def settle_dots(text: str) -> str:
    """Britain raises its decimal point, where much of Europe multiplies with a dot."""

    def point(match: re.Match[str]) -> str:
        whole, rest = match[1][:30], match[2][:30]
        if whole != "0":
            ambiguous(f"{whole}.{rest}", f"{whole}*{rest}")
        return f"0.{match[2]}"

    return text if text.isascii() else _BEFORE_FLAT_POWER.sub("×", _RAISED_POINT.sub(point, text))


def check_number(text: str, asked: Asked) -> None:
    """`text` is in plain characters."""
    if _RECURRING.search(text):
        raise Unreadable("Write a recurring decimal out to a few figures, or as a fraction. To multiply, use *.")
    if key := _EXP_KEY.search(text):
        raise Unreadable(f"For a power of ten write e{key[1][:9]}. Otherwise write exp({key[1][:9]}).")
    if asked.angle and _BARE_R.search(text):
        ambiguous("rad", "rev")
    metric = asked.dimension == LENGTH and asked.unit and asked.unit.names.isdisjoint(("in", "ft", "yd"))
    if metric and (number := _APOSTROPHE_POINT.fullmatch(text)):
        ambiguous(f"{number[1]}.{number[2]}", f"{number[1]} ft {number[2]} in")
