"""Exporting and importing a bank."""

import tempfile
from typing import Any, cast

from django.http import FileResponse, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.middleware import HtmxDetails

from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access
from grader.authoring.bank_views.keeping import bank_context
from grader.authoring.models import Bank
from grader.authoring.transfer import exporting, importing, planning, unpacking
from grader.middleware import REQUEST_BYTES, accepts_bytes
from grader.refusals import RefusedError

_LIMITS = {
    "most_bytes": str(unpacking.MOST_BYTES),
    "most_mb": unpacking.MOST_BYTES // 10**6,
    "most_files": unpacking.MOST_LOOSE_FILES,
    "most_templates": planning.MOST_TEMPLATES,
}


@require_safe
@signed_in
def export(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    file = tempfile.SpooledTemporaryFile(10**7)  # noqa: SIM115 (the response closes it)
    exporting.write(bank, file)
    file.seek(0)
    name = slugify(bank.title, allow_unicode=True)[:80] or "bank"
    return cast("HttpResponse", FileResponse(file, as_attachment=True, filename=f"{name}.zip"))


@accepts_bytes(unpacking.MOST_BYTES + REQUEST_BYTES)
@require_http_methods(["GET", "POST"])
@signed_in
def take_in(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    access.require_editor(request.user, bank)
    context = {**bank_context(request, bank), **_LIMITS, **(_report(request, bank) if request.method == "POST" else {})}
    return render(request, "banks/_report.html" if HtmxDetails(request) else "banks/import.html", context)


def _report(request: UserRequest, bank: Bank) -> dict[str, Any]:
    uploads = [(file.name or "", file.read()) for file in request.FILES.getlist("files")]
    keep_faulty, is_preview = "keep_faulty" in request.POST, "preview" in request.POST
    try:
        if is_preview:
            plan = importing.preview(request.user, bank, uploads)
        else:
            plan = importing.run(request.user, bank, uploads, keep_faulty)
    except RefusedError as refusal:
        return {"refusal": refusal, "keep_faulty": keep_faulty}
    is_blocked = plan.is_blocked(keep_faulty)
    return {
        "plan": plan,
        "keep_faulty": keep_faulty,
        "is_blocked": is_blocked,
        "could_wait": not plan.is_blocked(keep_faulty=True),
        "is_done": not (is_preview or is_blocked),
    }
