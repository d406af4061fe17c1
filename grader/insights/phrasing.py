"""Turns what a student is told of a mistake into what staff read: "31% left out the parallel-axis terms."

It works on the message's HTML, so that its mathematics stays set.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from django.utils.html import strip_tags

MAX_LENGTH = 200

_PIECE = re.compile(r"<math\b.*?</math>|<[^>]*>|\s+|[^<\s]+", re.DOTALL)
_ENDING = re.compile(r"(?<!\be\.g)(?<!\bi\.e)(?<!\bvs)(?<!\bcf)(?<!\bEq)(?<!\bFig)[.!?]\)?$")
_LINK_OR_IMAGE = re.compile(r"</?a\b[^>]*>|<img\b[^>]*>")
_SEVERAL = "More than one slip gives this answer."
_GUESS = r"(?:It (?:looks|seems|appears)(?: as if| as though| like| that)?|Looks like|Perhaps|Maybe|I think)"
_PAST = (
    r"\w+(?<!e)ed|forgot|took|left|put|gave|got|made|did|read|kept|found|let|set|drew|chose|lost|split|spread|went"
    r"|wrote|mistook|misread"
)
# Each opening, with what takes its place after "31%". All of them guess at a slip.
_GUESSES = (
    (rf"{_GUESS} you(?:'|’|&#x27;|&#39;)ve ", "have "),
    (rf"{_GUESS} you (?!(?:need|should|must|can|could|want)\b)", ""),
    (rf"{_GUESS} (?=your )", "answered as if "),
    (r"This looks like ", "gave "),
)
_OPENINGS = (
    *_GUESSES,
    (r"You (?:probably |likely )?(?=(?:may have|might have|seem to|appear to) )", ""),
    (rf"You (?:probably |likely )?(?=(?:have )?(?:not )?(?:{_PAST})\b)", ""),
    (r"Did you (?=(?:forget|leave|omit|miss|mix|confuse|swap|drop|ignore|neglect|overlook)\b)", "seemed to "),
    (r"This is (?=what )", "gave "),
)
_THEM = re.compile(r"\b(to|for|gives?|gave|tells?|told) you\b")
_PRONOUNS = {"you": "they", "your": "their", "yours": "theirs", "yourself": "themselves"}


class Phrased(NamedTuple):
    """All HTML. `did` follows a share of the class, and is empty where the message cannot be read in that way."""

    did: str
    advice: str  # the rest of what the student is told
    others: tuple[str, ...] = ()  # what else they may have done, where several slips give one answer


@lru_cache(maxsize=1024)
def phrased(message_html: str) -> Phrased:
    said = sentences(_LINK_OR_IMAGE.sub("", message_html))
    others: tuple[str, ...] = ()
    if said[:1] == [_SEVERAL]:
        said = said[1:]
        guesses = [(at, did) for at, one in enumerate(said) if at and (did := _reworded(one, _GUESSES))]
        said, others = said[: guesses[0][0] if guesses else None], tuple(did for _at, did in guesses)
    # Only the first sentence or a question is sure to be about the slip, and not about the right way.
    for at, one in enumerate(said):
        if (did := _reworded(one, _OPENINGS if at == 0 or one.startswith("Did") else _GUESSES[:3])) and (
            len(strip_tags(did)) <= MAX_LENGTH
        ):
            return Phrased(did, " ".join(said[:at] + said[at + 1 :]), others)
    return Phrased("", " ".join(said), others)


def sentences(html: str) -> list[str]:
    """No element is cut in two."""
    found, depth, last, is_gap = [""], 0, "", False
    for piece in _PIECE.findall(html.strip()):
        if is_gap and not depth and _ENDING.search(last) and not piece[0].islower():
            found.append("")
        found[-1] += piece
        is_gap = piece.isspace()
        if piece.startswith("<math") or not (is_gap or piece.startswith("<")):
            last = piece
        elif not is_gap and not re.match(r"<(br|img|hr)\b", piece):
            depth += -1 if piece.startswith("</") else 1
    return [" ".join(one.split()) for one in found if one]


def _reworded(sentence: str, openings: tuple[tuple[str, str], ...]) -> str:
    for opening, instead in openings:
        if match := re.match(opening, sentence):
            rest = _THEM.sub(r"\1 them", sentence[match.end() :])
            rest = re.sub(r"\byou(?:rs?|rself)?\b", lambda word: _PRONOUNS[word[0]], rest)
            return instead + re.sub(r"(?<!>)[.!?]?$|[!?](?=(?:</\w+>)+$)", ".", rest, count=1)
    return ""
