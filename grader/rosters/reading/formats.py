"""Files that cannot be read as a class list, known by their first bytes, each with its cure."""

import re

from grader.rosters.reading.faults import UnreadableError
from grader.rosters.reading.faults import gettext as _

_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*")
_ARCHIVES = (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ")


def to_save_again(kind: str) -> UnreadableError:
    message = _("This is %(kind)s. Open it in your spreadsheet program, and save it as .xlsx or CSV UTF-8.")
    return UnreadableError(message % {"kind": kind})


def to_export_again(kind: str) -> UnreadableError:
    message = _("This is %(kind)s. Export the class list as CSV or .xlsx, or copy its table and paste that.")
    return UnreadableError(message % {"kind": kind})


def to_unpack() -> UnreadableError:
    return UnreadableError(_("This is a compressed archive. Unpack it, and choose the class list that is inside."))


def refuse_binary(data: bytes) -> None:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableError(_("This workbook has a password. Save a copy without one, as .xlsx or CSV UTF-8."))
        if "WordDocument".encode("utf-16-le") in data:
            raise to_export_again(_("a Word document"))
        raise to_save_again(_("an Excel 97–2003 workbook (.xls)"))
    if b"%PDF-" in data[:20]:
        raise to_export_again(_("a PDF"))
    if data.startswith(_PICTURES):
        raise to_export_again(_("a picture"))
    if data.startswith(_ARCHIVES):
        raise to_unpack()


def refuse_archive(names: list[str]) -> UnreadableError:
    """The reason why a zip file with these members is no .xlsx workbook."""
    if "content.xml" in names:
        return to_save_again(_("an OpenDocument file (.ods)"))
    if "xl/workbook.bin" in names:
        return to_save_again(_("a binary Excel workbook (.xlsb)"))
    if any(name.endswith((".iwa", "Index.zip")) for name in names):
        return UnreadableError(_("This is a Numbers file. In Numbers, choose File, Export To, Excel or CSV."))
    return to_export_again(_("a Word document")) if "word/document.xml" in names else to_unpack()


def refuse_markup(text: str) -> None:
    start = text[:2000].lstrip().lower()
    if re.match(r"<(!doctype|!--|html|head|body|meta|table|div|style)[\s>]|mime-version:", start):
        if "<table" in text.lower():
            raise to_save_again(_("a web page (HTML), whatever its name says"))
        raise to_export_again(_("a web page (HTML), perhaps a sign-in page"))
    if start.startswith("<?xml"):
        raise to_save_again(_("an XML file"))
    if start.startswith("{\\rtf"):
        raise to_export_again(_("a rich text document (RTF)"))
    if re.match(r'(\[\s*)?\{\s*"', start):
        raise to_export_again(_("a JSON file"))
    if len(re.findall(r"[\x01-\x08\x0e-\x19]", start)) > len(start) / 20:
        raise to_export_again(_("neither text nor an .xlsx workbook"))
