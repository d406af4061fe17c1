"""Exports as replies. Each is noted in the course's log, since it takes the class's records off the site."""

import re
import threading
from collections.abc import Iterator

from django.http import HttpResponse, StreamingHttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.courses import log
from grader.exports import csv_files, grades, submissions, workbook_parts, workbooks
from grader.exports.lms import uploads
from grader.exports.lms.shape import Lms
from grader.exports.scopes import Scope
from grader.exports.tables import Table
from grader.folding import folded
from grader.refusals import TooFastError

MEDIA_TYPES = {"csv": "text/csv; charset=utf-8", "xlsx": workbook_parts.MEDIA_TYPE}
# A stream keeps one of a web process's four threads. The rest are left for students.
_STREAMS = threading.BoundedSemaphore(2)


def of_grades(scope: Scope, ending: str) -> HttpResponse:
    """Grades are few enough to be sent whole or not at all."""
    content = b"".join(_pieces(grades.tables(scope), ending))
    _note(scope, _("Exported the grades of %(scope)s, as %(form)s."), ending)
    return _whole(content, _headers(scope, "grades", ending))


def for_lms(scope: Scope, lms: Lms) -> HttpResponse:
    upload = uploads.prepare(scope, lms)
    content = upload.file()
    _note(scope, _("Exported the grades of %(scope)s, as a file for %(form)s."), lms.name)
    return _whole(content, _headers(scope, lms.id, "csv") | {"Freebody-Left-Out": str(len(upload.left_out))})


def of_submissions(scope: Scope, ending: str) -> StreamingHttpResponse:
    def stream() -> Iterator[bytes]:
        if not _STREAMS.acquire(blocking=False):
            raise TooFastError(_("Other exports of submissions are being sent. Try again when they have finished."))
        try:
            table = submissions.table(scope)
            _note(scope, _("Exported the submissions of %(scope)s, as %(form)s."), ending)
            yield b""
            yield from filter(None, _pieces([table], ending))
        finally:
            _STREAMS.release()

    pieces = stream()
    next(pieces)  # so that a refusal comes before the reply has begun, and closing the reply frees its place
    return StreamingHttpResponse(pieces, headers=_headers(scope, "submissions", ending))


def _pieces(tables: list[Table], ending: str) -> Iterator[bytes]:
    return csv_files.pieces(tables[0]) if ending == "csv" else workbooks.pieces(tables)


def _whole(content: bytes, headers: dict[str, str]) -> HttpResponse:
    return HttpResponse(content, headers=headers | {"Content-Length": str(len(content))})


def _note(scope: Scope, text: str, form: str) -> None:
    log.note(scope.course, scope.user, text % {"scope": scope, "form": "CSV" if form == "csv" else form})


def _headers(scope: Scope, what: str, ending: str) -> dict[str, str]:
    subjects = (scope.course, scope.cohort.section, scope.chosen and scope.chosen.assignment)
    words = ("-".join(re.findall("[a-z0-9]+", folded(str(one))))[:40].rstrip("-") for one in subjects if one)
    name = "_".join([*filter(None, words), what, timezone.localdate(timezone=scope.course.zone).isoformat()])
    return {"Content-Type": MEDIA_TYPES[ending], "Content-Disposition": f'attachment; filename="{name}.{ending}"'}
