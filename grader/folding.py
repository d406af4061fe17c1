"""Comparing words as a reader would. No database does this alike, and SQLite does not do it at all."""

import unicodedata

# Unicode does not split the marks from these letters.
_UNSPLIT = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"})


def folded(text: str) -> str:
    """Without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    if letters.isascii():
        return letters
    return "".join(one for one in letters if not unicodedata.combining(one)).translate(_UNSPLIT)
