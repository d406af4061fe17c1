"""Comparing words as a reader would. No database does this alike, and SQLite does not do it at all."""

import re
import unicodedata

# Unicode does not split the marks from these letters.
_UNSPLIT = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})


def folded(text: str) -> str:
    """Without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    if letters.isascii():
        return letters
    return "".join(one for one in letters if not unicodedata.combining(one)).translate(_UNSPLIT)


def sort_key(text: str) -> str:
    """Folded, with numbers by their size: Student 2 comes before Student 10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), folded(text))
