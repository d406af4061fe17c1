"""What students write round an answer: a name before it, a full stop or a remark after it."""

from __future__ import annotations

import re

from problems.reading import functions
from problems.reading.characters import plain_characters
from problems.reading.contract import MAX_LENGTH, Unreadable
from problems.reading.habits import settle_dots
from problems.reading.markup import without_tex

_NAME = r"[^\W\d_][\w\u0300-\u036f]*(?:[ ,.][^\W\d]\w*){0,3}(?:_\{[\w,/ ]+\}|_[^\W_]/[^\W_])?['\"]*"
_LABEL = re.compile(rf"(?:\|?({_NAME})(?: ?\([\w .,/=+-]*\))?(?:_\w+)?\|?|d\w/d\w)? ?(?::?=|:) ?")
_HEDGE = re.compile(r"(?:about|approximately|approx\.?|ca\.) ?", re.IGNORECASE)
_DIRECTION = re.compile(
    r"[←-↓↺↻⟲⟳⬅-⬇]|(?:\d ?\(|(?:N|Pa|lbs?|kips?|\bk|si)[ (]+)[TC]\)?$|\b(?:tension|tensile|compression|compressive|comp"
    r"|(?i:(?:up|down|left|right)(?:wards?)?|(?:anti|counter)?-?clockwise|[ac]?cw|sagging|hogging|tensi\w+|compress\w+))\b"
)
_SEVERAL = re.compile(r"[±∓]|\+/-|\b(?:or|and|to)\b")
_RANGE = re.compile(r"[≤≥]|[<>]=|\bfor\b|, ?\w+ ?< ?\w ?<")
ONE_ANSWER = "Give one answer only, with no list, range or ±."


def bare_answer(text: str) -> str:
    """The answer alone, in plain characters."""
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"The answer is too long. Use at most {MAX_LENGTH} characters.")
    text = settle_dots(text)
    text = without_tex(plain_characters(text.replace("~", " ") if "\\" in text else text))
    # Some single characters stand for whole phrases.
    if len(text) > 2 * MAX_LENGTH:
        raise Unreadable("The answer is too long once its special characters are spelled out. Type it more plainly.")
    if "=" in text or ":" in text:
        text = _after_label(text)
    if hedge := _HEDGE.match(text):
        text = text[hedge.end() :]
    if text.endswith((".", ";")) and not text.endswith(".."):
        text = text[:-1].rstrip()
    if not text:
        raise Unreadable("There is nothing to read yet. Type your answer.")
    return text


def _after_label(text: str) -> str:
    start = 0
    while (label := _LABEL.match(text, start)) and label[1] not in functions.SPELLINGS:
        start = label.end()
    if re.search("(?<![<>])=", text[start:]):
        raise Unreadable("Give one final answer, without the working. Only a name may come before an = sign.")
    return text[start:]


def explained(text: str, refusal: Unreadable) -> Unreadable:
    """A better reason for the refusal, where the text carries a remark that no grammar would take."""
    if _DIRECTION.search(text):
        return Unreadable("Leave out words and arrows for direction. Show it by the sign, as the problem defines it.")
    if _RANGE.search(text):
        return Unreadable("Give the answer alone, without the range where it holds.")
    return Unreadable(ONE_ANSWER) if _SEVERAL.search(text) else refusal
