"""Reads a whole unit as students write it: `kN-m`, `N/mm2`, `pounds per square inch`, `/°C`."""

from __future__ import annotations

import re
from functools import lru_cache

from problems.reading.contract import Unreadable
from problems.reading.unit_words import Factors, meanings
from solvers.units import Unit

_MAX_MEANINGS = 32
_MAX_POWERS = 16
_MAX_BRACKETS = 2

_LETTER = r"[^\W\d_]"
_SPLIT_WORD = re.compile(
    rf"""(?:(?:°|(?i:deg(?:rees?)?\.?))[ _]?(?i:celsius|centigrade|fahrenheit|kelvin|[CFKС])|[CF]°
    |(?i:(?:pounds?|kilograms?)[ -](?:force|mass)|lbs?_[fm]|per\ cent|horse[ -]power|r\.p\.m|[pk]\.s\.i)
    |(?i:micro|milli|centi|kilo|mega|giga)[ -]{_LETTER}{{3,}}|[μu]\ (?:ε|strain|m|in|rad)
    |[kKMG]\ (?:N|Pa|W|J))(?!{_LETTER})""",
    re.VERBOSE,
)
_WORD = re.compile(rf"{_LETTER}+|[°%‰'\"#]")
# The functions min and sec have an argument, which ft/sec^2 has not.
_NOT_A_UNIT = re.compile(r"(?i:min ?\(|sec(?:\^\d|\^\(\d\))? ?(?:[(π]|\d(?:[\d.°]| ?deg| ?rad)))")
_SQUARE = re.compile(r"(?i:(square|sq)|cubic|cu)\.? ?")
_POWER = re.compile(
    rf"""\.?(?:\ ?\^\ ?(?:([+-]?\ ?\d)(?!\d|[.,]\d)|[({{]\ ?([+-]?\d)\ ?[)}}])
    |([1-6])(?!\d|[.,]\d)
    |\ ?(-[1-4])(?=$|[)\]]|[ *.]{_LETTER}+-\d)
    |\ ([2-4])$
    |\ (?i:(squared|cubed))\b)""",
    re.VERBOSE,
)
_THEN_INCHES = re.compile(r"\.?\d[\d .,/⁄-]*(?i:in|\")")
_DIVIDED = re.compile(r" ?/ ?|[ -]?(?i:per)(?: (?!cent\b)|-)")
_TIMES = re.compile(r" ?[*×.-] ?| ?")
_OPENING = re.compile(r"[(\[{] ?")
_CLOSING = re.compile(r" ?[)\]}]")
_RECIPROCAL = re.compile(r"1(?= ?/)")
# These end a unit, so that in `sin 30° kN` the force is left for the whole product.
_FINAL = ([(("deg", 1),)], [(("percent", 1),)])

_Found = tuple[list[Factors], int]


@lru_cache(maxsize=2048)
def scan_unit(text: str) -> tuple[tuple[Unit, ...], int] | None:
    """Every meaning of the longest unit that the text starts with, and its length."""
    found = _phrase(text, 0, 0)
    if not found:
        return None
    if any(sum(abs(n) for _, n in factors) > _MAX_POWERS for factors in found[0]):
        raise Unreadable("That unit has too many parts. Write it more simply, like kN*m or N/mm^2.")
    return tuple(Unit(factors) for factors in dict.fromkeys(found[0])), found[1]


def _phrase(text: str, at: int, depth: int) -> _Found | None:
    one = _RECIPROCAL.match(text, at)
    start = end = one.end() if one else at
    # Each meaning so far, and whether its next factor may still fall under the last bar.
    so_far: list[tuple[Factors, bool]] = [((), False)]
    closed = False
    while True:
        divided = _DIVIDED.match(text, end)
        joint = divided or (_TIMES.match(text, end) if end > start else None)
        item = None if closed and not divided else _item(text, joint.end() if joint else end, depth)
        if not item:
            return ([factors for factors, _ in so_far], end) if end > start else None
        so_far = [
            (factors + _raised(more, -1 if below else 1), below)
            for factors, may_fall in so_far
            for below in ((True,) if divided else (True, False) if may_fall else (False,))
            for more in item[0]
        ]
        if len(so_far) > _MAX_MEANINGS:
            raise Unreadable("That unit can be read in too many ways. Write it like kN*m or N/(mm*s).")
        closed, end = end == start and item[0] in _FINAL, item[1]


def _item(text: str, at: int, depth: int) -> _Found | None:
    """A word or a bracketed unit, with its power."""
    if opening := _OPENING.match(text, at):
        inner = _phrase(text, opening.end(), depth + 1) if depth < _MAX_BRACKETS else None
        if not inner or not (closing := _CLOSING.match(text, inner[1])):
            return None
        power, end = _power(text, closing.end())
        return [_raised(factors, power) for factors in inner[0]], end
    square = _SQUARE.match(text, at)
    word, end = _word(text, square.end() if square else at)
    if not word:
        return None
    marked = word in "'\"°%" or (word.lower() in ("ft", "feet") and _THEN_INCHES.match(text, end))
    power, end = (1, end) if marked else _power(text, end)
    power *= 1 if not square else 2 if square[1] else 3
    options = [*meanings(word), *([(("m", 1), ("s", 1))] if word == "ms" and power < 0 else [])]
    # In kNm² the power is the metre's alone.
    return [factors[:-1] + _raised(factors[-1:], power) for factors in options], end


def _word(text: str, at: int) -> tuple[str, int]:
    if not _NOT_A_UNIT.match(text, at):
        for pattern in (_SPLIT_WORD, _WORD):
            if (match := pattern.match(text, at)) and meanings(word := re.sub("[ ._-]", "", match[0])):
                return word, match.end()
    return "", at


def _power(text: str, at: int) -> tuple[int, int]:
    if match := _POWER.match(text, at):
        typed = match[match.lastindex or 1].lower().replace(" ", "")
        return {"squared": 2, "cubed": 3}.get(typed) or int(typed), match.end()
    # The full stop of an abbreviation, as in `in.`
    return 1, at + (text[at : at + 1] == "." and not text[at + 1 : at + 2].isalnum())


def _raised(factors: Factors, power: int) -> Factors:
    return tuple((name, n * power) for name, n in factors if power)
