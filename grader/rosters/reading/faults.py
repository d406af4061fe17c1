"""How the reader says what is wrong, on a site or in a shell."""

from dataclasses import dataclass

from django.conf import settings
from django.utils import translation

from grader.refusals import BadInputError


class UnreadableError(BadInputError):
    """The file as a whole cannot be read."""


@dataclass(frozen=True, order=True)
class Remark:
    """Something to say of one row, which is numbered as a spreadsheet would show it."""

    row: int
    text: str

    def __str__(self) -> str:
        return gettext("Row %(row)s: %(text)s") % {"row": self.row, "text": self.text}


def gettext(message: str) -> str:
    return translation.gettext(message) if settings.configured else message


def excerpt(text: str) -> str:
    line = " ".join("".join(letter if letter.isprintable() else " " for letter in text[:200]).split())
    return line if len(line) <= 60 else f"{line[:59]}…"
