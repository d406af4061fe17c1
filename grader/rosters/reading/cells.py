"""Reading one cell: undoing what programs do to text, and naming what cannot be undone."""

import re
import unicodedata
from contextlib import suppress

from django.core.exceptions import ValidationError
from django.core.validators import EmailValidator

from grader.rosters.reading.faults import excerpt
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.fields import KEYS, NAMES, Field

LONGEST = {Field.EMAIL: 254, Field.LOGIN: 254, Field.STUDENT_ID: 100, Field.LMS_ID: 100}
LONGEST_TEXT = 200

_TYPED = str.maketrans("‘’‐‑‒–—−", "''------")
# The joiners, which Persian and Indic names need, are not among these.
_UNSEEN = re.compile(
    r"\x1b\[[\d;]*m|_x000[AD]_|[\0-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]"
)
_SUFFIX = re.compile(r"[JS]n?r\.?|II|III|IV|Ph\.?D\.?", re.IGNORECASE)
_MONTHS = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"
_DATE = re.compile(rf"\d{{4}}-\d\d-\d\d \d\d:\d\d:\d\d|\d\d?-(?:{_MONTHS})")
_ROUNDED = re.compile(r"\d+(?:[.,]\d+E[+-]?|E[+-])\d+", re.IGNORECASE)
_NUMBER = re.compile(r"\d+[.,](?:0+|\d\d?)|\d{1,3}(?:[.,' ]\d{3})+(?:[.,]\d\d?)?")
_NUMBERED = re.compile(r"\d+(?:\.0+(?:[Ee]\+00)?)?")  # section 1.0 is section 1
_ERROR = re.compile(r"#(?:N/A|NV|[A-ZÄÖÜ/0¡¿]+[!?]|#+)")
_validate_email = EmailValidator(allowlist=[])


class CellError(ValueError):
    pass


def tidy(raw: str) -> str:
    text = raw[:2000]
    if not text.isascii():
        text = unicodedata.normalize("NFC", _unscrambled(text)).translate(_TYPED)
    text = " ".join(_UNSEEN.sub("", " ".join(text.split())).split())
    # Exporters write ="0012" to keep a spreadsheet from dropping the zeros.
    return match[1].strip() if (match := re.fullmatch(r'="(.*)"', text)) else text


def _unscrambled(text: str) -> str:
    """UTF-8 that was opened as Windows-1252 and saved again, such as JosÃ©."""
    with suppress(UnicodeError):
        meant = b"".join(one.encode("latin-1" if one < "\u0100" else "cp1252") for one in text).decode()
        # A real É before a hard space or a quotation mark also makes the round trip, and ends as a phonetic sign.
        if not re.search("[\u0220-\u0258\u025a-\u02ff]", meant):
            return meant
    return text


def is_email(text: str) -> bool:
    try:
        _validate_email(text)
    except ValidationError:
        return False
    return '"' not in text


def address(text: str) -> tuple[str, str]:
    """The name and the address in `Name <address>`, `Name address` or an address alone."""
    if match := re.fullmatch(r"([^<>]*)<([^<>]*)>[,;]?|([^@,;]*) \(?([^ ()]+@[^ ()]+)\)?", text):
        name, text = match[1] or match[3] or "", match[2] or match[4] or ""
        if match[3] and " " not in name and name == name.lower() != name.upper():
            return "", match[0]  # more likely an address with a stray space in it
        name = name.strip(" \"'-•*")
        return "" if "@" in name else name, text.strip().removeprefix("mailto:")
    return "", text.removeprefix("mailto:").rstrip(",;")


def in_speaking_order(name: str) -> str:
    """`Chen, Wei` as `Wei Chen`. The comma of `King, Jr.` turns nothing round."""
    parts = [part.strip() for part in name.split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part) and (len(parts) > 2 or " " in parts[0])]
    names = [part for part in parts if part not in suffixes]
    return ", ".join([" ".join(reversed(names)) if len(names) == 2 else ", ".join(names), *suffixes])


def is_garbled(name: str) -> bool:
    """Whether a program has put question marks for letters that its encoding lacks."""
    return bool(re.search(r"\ufffd|\?\?|\w\?|\?\w", name))


def value(field: Field, raw: str) -> str:
    text = tidy(raw)
    if text in ("", "-", "--", ".") or (field not in NAMES and text.lower() == "n/a"):
        return ""
    if field not in (*NAMES, Field.LOGIN) and text.lower() in ("none", "null", "nan", "no groups"):
        return ""
    if field in (Field.ROLE, Field.STATUS):
        return text
    try:
        return _checked(field, raw, text)
    except CellError as error:
        about = {"field": field.label, "text": excerpt(text), "most": LONGEST.get(field, LONGEST_TEXT)}
        raise CellError(str(error) % about) from None


def _checked(field: Field, raw: str, text: str) -> str:
    if "\n" in raw.strip() and len(re.findall(r"[,;\t]", raw)) > 1:
        raise CellError(_('%(field)s “%(text)s” runs over several rows. Look for a stray quotation mark (").'))
    if _ERROR.fullmatch(text) or text.startswith("="):
        raise CellError(_("%(field)s “%(text)s” is a spreadsheet's formula or error. Type the value itself."))
    if _DATE.fullmatch(text):
        message = _("%(field)s “%(text)s” has been turned into a date. Format the column as text, and type it again.")
        raise CellError(message)
    if len(text) > LONGEST.get(field, LONGEST_TEXT):
        raise CellError(_("%(field)s “%(text)s” is too long. It may have %(most)s characters."))
    if field == Field.SECTION and _NUMBERED.fullmatch(plain := unicodedata.normalize("NFKC", text)):
        return plain.partition(".")[0]
    return _key(field, text) if field in KEYS else text


def _key(field: Field, text: str) -> str:
    if field == Field.EMAIL:
        if not is_email(address(text)[1]):
            raise CellError(_("“%(text)s” is not an email address. Correct it, or leave the cell empty."))
        return text
    # Brightspace's #, and the apostrophe that marks text in a spreadsheet
    text = unicodedata.normalize("NFKC", text).removeprefix("'").removeprefix("#")[: LONGEST[field]]
    if _ROUNDED.fullmatch(text):
        message = _(
            "%(field)s “%(text)s” has been rounded by a spreadsheet, and its digits are lost. "
            "Export the list again, and use that file without saving it from a spreadsheet."
        )
        raise CellError(message)
    if _NUMBER.fullmatch(text):
        message = _(
            "%(field)s “%(text)s” has been turned into a number, and may have lost digits. "
            "Use the file as it was exported, or format the column as text and type the digits alone."
        )
        raise CellError(message)
    is_login = field == Field.LOGIN
    if re.search(r"[\s,;<>]" if is_login else r"[,;<>]|^\D+ \D+$| .* .* ", text) or is_garbled(text):
        raise CellError(_("%(field)s “%(text)s” does not look like one. Correct it, or check the columns."))
    return text
