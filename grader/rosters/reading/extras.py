"""Rows that exports and people put among the students, and that are not students."""

import re

from grader.rosters.reading import cells, headers
from grader.rosters.reading.faults import excerpt
from grader.rosters.reading.faults import gettext as _
from grader.rosters.reading.fields import Field
from grader.rosters.reading.layout import Layout
from grader.rosters.reading.tables import Row

_TOTALS = re.compile("pointspossible|(grand|sub)?totals?|sum|summe|gesamt|count|(class|overall)?average|mean|median")
_STAFF = re.compile(
    r"\b(teacher|instructor|lecturer|professor|ta|teaching assistant|grader|designer|course builder|observer|manager"
    r"|trainer|enseignant|profesor|docente?|editingteacher|facilitator|tutor)(enrollment)?\b"
)
_GONE = re.compile(r"no|unavailable|inactive|suspended|deleted|(web )?drop(ped)?|withdrawn?|withdrew|wait ?list(ed)?")


def reason_to_skip(row: Row, layout: Layout) -> str:
    texts = {field: text for field, column in layout.columns.items() if (text := cells.tidy(row.cell(column)))}
    reason = _reason(texts, row, layout)
    if not reason:
        return ""
    about = {one.value: excerpt(texts.get(one, "")) for one in (Field.ROLE, Field.STATUS)}
    return reason % {**about, "text": row.gist}


def _reason(texts: dict[Field, str], row: Row, layout: Layout) -> str:
    if not texts or _is_total(texts, row):
        return _("“%(text)s” is not a student.")
    if layout.header and all(
        headers.folded(row.cell(column)) == headers.folded(layout.header.cell(column))
        for column in layout.columns.values()
    ):
        return _("The headers are repeated.")
    if _is_test_student(texts):
        return _("“%(text)s” is the LMS's test student.")
    role, status = (texts.get(field, "").lower() for field in (Field.ROLE, Field.STATUS))
    if _STAFF.search(role) and "student" not in role:
        return _("“%(text)s” has the role “%(role)s”.")
    if _GONE.fullmatch(status):
        return _("“%(text)s” has the status “%(status)s”.")
    return ""


def _is_total(texts: dict[Field, str], row: Row) -> bool:
    # A student can be called Sum or Mean, but then has another name, a login or an address too.
    words = [text for text in texts.values() if not re.fullmatch(r"[\d.,\s]+", text)]
    if len(words) != 1 or not _TOTALS.fullmatch(headers.folded(words[0]).rstrip("0123456789")):
        return not words and bool(re.fullmatch("(grand)?totals?", headers.folded(row.filled[0])))
    return words[0] != texts.get(Field.LOGIN) or words[0] != words[0].lower()


def _is_test_student(texts: dict[Field, str]) -> bool:
    login = texts.get(Field.LOGIN, "")
    if login.endswith("_previewuser"):  # Blackboard
        return True
    if Field.STUDENT_ID in texts:
        return False
    # Canvas translates the name, but the login is always a hash.
    name = headers.folded("".join(texts.get(field, "") for field in (Field.NAME, Field.LAST_NAME, Field.FIRST_NAME)))
    if name in ("studenttest", "teststudent"):
        return bool(re.fullmatch(r"[0-9a-f]{32,}", login)) or (not login and Field.EMAIL not in texts)
    return Field.LMS_ID in texts and bool(re.fullmatch(r"[0-9a-f]{40}", login))
