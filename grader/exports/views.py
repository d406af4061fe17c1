"""The page of exports, the page of each LMS's file, and the files."""

from typing import cast

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET, require_http_methods, require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.exports import downloads, hidden_marks, linking, scopes
from grader.exports.forms import ColumnsForm
from grader.exports.lms import SYSTEMS, uploads
from grader.exports.lms.shape import Lms
from grader.exports.scopes import Scope

_MOST_NAMED = 200


@require_safe
@signed_in
def exports(request: UserRequest, pk: int) -> HttpResponse:
    return _page(request, "exports", _scope(request, pk), systems=SYSTEMS.values())


@require_GET
@signed_in
def file(request: UserRequest, pk: int, what: str, ending: str) -> HttpResponse:
    scope = _scope(request, pk)
    if what in SYSTEMS and ending == "csv":
        return downloads.for_lms(scope, SYSTEMS[what])
    if what not in ("grades", "submissions") or ending not in downloads.MEDIA_TYPES:
        raise Http404
    if what == "grades":
        return downloads.of_grades(scope, ending)
    return cast("HttpResponse", downloads.of_submissions(scope, ending))


@require_safe
@signed_in
def upload(request: UserRequest, pk: int, system: str) -> HttpResponse:
    scope, lms = _scope(request, pk), _lms(system)
    found, hidden = uploads.prepare(scope, lms), hidden_marks.assignments(scope)
    named, unnamed = found.left_out[:_MOST_NAMED], len(found.left_out[_MOST_NAMED:])
    return _page(request, "upload", scope, lms=lms, upload=found, hidden=hidden, named=named, unnamed=unnamed)


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def columns(request: UserRequest, pk: int, system: str) -> HttpResponse:
    scope, lms = _scope(request, pk), _lms(system)
    roles.require_instructor(scope.course, request.user)
    if not lms.when_unlinked:
        raise Http404
    form = ColumnsForm(scope, lms, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return _page(request, "columns", scope, lms=lms, form=form, spare=form.found)
    linking.save(scope, lms, form.chosen)
    counts = {"linked": sum(map(bool, form.chosen.values())), "all": len(form.chosen)}
    if counts["linked"] or not form.found:
        messages.success(request, _("Saved. Assignments with a column: %(linked)d of %(all)d.") % counts)
    spare = [header for header in form.found if header not in form.chosen.values()]
    if spare and counts["linked"] < counts["all"]:
        return _page(request, "columns", scope, lms=lms, form=ColumnsForm(scope, lms), spare=spare)
    return redirect(reverse("export_upload", args=[pk, lms.id], query=request.GET))


def _scope(request: UserRequest, pk: int) -> Scope:
    return scopes.of(request.user, pk, request.GET.dict())


def _lms(system: str) -> Lms:
    if system not in SYSTEMS:
        raise Http404
    return SYSTEMS[system]


def _page(request: UserRequest, name: str, scope: Scope, **more: object) -> HttpResponse:
    context = {"course": scope.course, "cohort": scope.cohort, "scope": scope}
    return render(request, f"exports/{name}.html", context | more)
