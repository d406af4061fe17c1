"""The editor is one form. Its script sends the same requests as its buttons do, and takes parts of the same pages."""

import dataclasses
import secrets
from typing import Any

from django.http import Http404, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access, diffs, images, previews, reference, starters, versions
from grader.authoring.editor import outcomes, uploads
from grader.authoring.editor.desk import Desk, answers_in
from grader.middleware import accepts_bytes
from grader.refusals import RefusedError
from problems.limits import IMAGE_BYTES

TEXT_BYTES = 1_000_000  # a character may take 12 bytes in a form
PATIENCE = 3  # seconds for which a page with no script waits for the worker
_LOOKS = ("preview", "shuffle", "check")


@accepts_bytes(IMAGE_BYTES + TEXT_BYTES)
@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def new(request: UserRequest) -> HttpResponse:
    user, pk = request.user, whole_numbers.read(request.GET.get("bank"))
    bank = access.bank(user, pk) if pk else access.home_bank(user)
    access.require_editor(user, bank)
    starter = request.GET.get("starter") or starters.BLANK
    if (source := starters.text(starter)) is None:
        raise Http404
    return _work(request, Desk(user, bank, source, starter=starter))


@accepts_bytes(IMAGE_BYTES + TEXT_BYTES)
@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def edit(request: UserRequest, pk: int) -> HttpResponse:
    template = access.template(request.user, pk)
    assert template.latest
    return _work(request, Desk(request.user, template.bank, template.latest.source, template, template.latest.number))


@accepts_bytes(TEXT_BYTES)
@require_POST
@signed_in
def preview(request: UserRequest, pk: int) -> HttpResponse:
    """What has come of a text so far, with any answers marked. The script asks again while it is pending."""
    desk, form = Desk(request.user, access.bank(request.user, pk), ""), request.POST
    desk.take(form)
    return JsonResponse(dataclasses.asdict(outcomes.outcome(desk, answers_in(form), "check" in form, "retry" in form)))


def _work(request: UserRequest, desk: Desk) -> HttpResponse:
    desk.assignment = whole_numbers.read(request.GET.get("assignment"))
    desk.take_seed(request.GET)
    if request.method != "POST":
        is_saved = desk.latest is not None and whole_numbers.read(request.GET.get("saved")) == desk.latest.number
        return _page(request, desk, {"just_saved": is_saved})
    form = request.POST
    desk.take(form)
    if (action := form.get("action")) in _LOOKS:
        return _page(request, desk, _look(desk, form))
    access.require_editor(desk.user, desk.bank)
    if action == "upload" or "remove" in form:
        return _change_images(request, desk)
    try:
        if "join" in form:
            saved = desk.save_with(whole_numbers.read(form.get("join")))
        else:
            saved = desk.save_over(whole_numbers.read(form.get("over"))) if "over" in form else desk.save()
    except versions.ConflictError as error:
        theirs = error.latest
        conflict = {"message": error, "theirs": theirs, "can_join": desk.merged_with(theirs) is not None}
        return _page(request, desk, {"conflict": conflict, "rows": diffs.rows(theirs.source, desk.source)}, 409)
    except RefusedError as refusal:
        return _page(request, desk, {"refusal": refusal}, refusal.status)
    return redirect(desk.address(saved=saved.number, seed=desk.seed))


def _look(desk: Desk, form: QueryDict) -> dict[str, Any]:
    answers = answers_in(form)
    if form["action"] == "shuffle":
        desk.seed, answers = secrets.randbelow(10_000), {}
    checked = {"checked": outcomes.awaited(desk, {}, True, PATIENCE)} if form["action"] == "check" else {}
    return {"drawn": outcomes.awaited(desk, answers, False, PATIENCE), **checked}


def _change_images(request: UserRequest, desk: Desk) -> HttpResponse:
    form = request.POST
    try:
        if "remove" in form:
            images.remove(desk.user, desk.bank, form["remove"])
            said = _("%(name)s is removed.") % {"name": form["remove"]}
        else:
            said = uploads.upload(desk, request.FILES.get("image"), form.get("description", ""), "replace" in form)
    except RefusedError as refusal:
        return _page(
            request, desk, {"image_refusal": refusal, "description": form.get("description", "")}, refusal.status
        )
    if desk.template:
        desk.template.refresh_from_db()
    return _page(request, desk, {"image_notice": said})


def _page(request: UserRequest, desk: Desk, more: dict[str, Any], status: int = 200) -> HttpResponse:
    context = {
        "desk": desk,
        "drawn": more.get("drawn") or outcomes.outcome(desk, {}),
        "is_edited": desk.source != (desk.latest.source if desk.latest else starters.text(desk.starter)),
        "images": desk.bank.images.select_related("image").defer("image__content").order_by("name"),
        "image_bytes": IMAGE_BYTES,
        "seeds": previews.CHECK_SEEDS,
        "topics": reference.topics(),
        **more,
    }
    if desk.template is None:
        context |= {"starters": starters.choices(desk.starter), "banks": access.editable_banks(desk.user)}
    return render(request, "authoring/editor/editor.html", context, status=status)
