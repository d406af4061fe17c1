"""A template's name is its path in an exported bank, so it must be one that any computer can hold."""

import re
import unicodedata

from django.utils.translation import gettext as _

from grader.refusals import BadInputError

LENGTH = 200
SUFFIX = re.compile(r"\.ya?ml$", re.IGNORECASE)


def tidy(path: str) -> str:
    """With forward slashes, and accents composed: a Mac stores them apart from their letters."""
    return unicodedata.normalize("NFC", path).replace("\\", "/")


def is_hidden(path: str) -> bool:
    return any(part.startswith(".") or part == "__MACOSX" for part in path.split("/"))


def check(name: str) -> None:
    parts = name.split("/")
    if len(name) > LENGTH or any(len(part.encode(errors="replace")) > 250 for part in parts):
        raise BadInputError(_("The name is too long. It may have %(most)d characters.") % {"most": LENGTH})
    if re.search('[<>:"|?*\x00-\x1f\x7f\ud800-\udfff]', name):
        raise BadInputError(_('A name cannot hold any of < > : " | ? * or an invisible character.'))
    if is_hidden(name) or not all(part and part == part.strip() for part in parts):
        raise BadInputError(_("Write a name like beams/overhang. No part of it may be empty or start with a dot."))
