"""The list of banks, a bank's own page, and what is done there."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader import whole_numbers
from grader.accounts.fields import refusals_on
from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access, banks
from grader.authoring.bank_forms import NameForm, ShareForm, TitleForm
from grader.authoring.models import Bank
from problems.skim import built_in


@require_http_methods(["GET", "POST"])
@signed_in
def index(request: UserRequest) -> HttpResponse:
    access.require_author(request.user)
    form = TitleForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form, "title"):
            return redirect("bank", banks.create(request.user, form.cleaned_data["title"]).pk)
    size = Count("templates", filter=Q(templates__is_archived=False))
    context = {
        "form": form,
        "banks": access.banks(request.user).select_related("owner").annotate(size=size),
        "editable": set(access.editable_banks(request.user)),
        "built_in": len(built_in()),
    }
    return render(request, "banks/index.html", context)


def bank_context(request: UserRequest, bank: Bank) -> dict[str, Any]:
    return {
        "bank": bank,
        "is_owner": bank.owner_id == request.user.pk,
        "can_edit": access.can_edit(request.user, bank),
    }


@require_safe
@signed_in
def bank(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    templates = list(bank.templates.select_related("latest__author").defer("latest__source").order_by("name"))
    lists = {
        "templates": [template for template in templates if not template.is_archived],
        "archived": [template for template in templates if template.is_archived],
    }
    return render(request, "banks/bank.html", {**bank_context(request, bank), **lists})


@require_http_methods(["GET", "POST"])
@signed_in
def sharing(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    banks.require_owner(request.user, bank)
    form = ShareForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form, "who"):
            share = banks.share(request.user, bank, form.cleaned_data["who"], form.cleaned_data["may"] == "edit")
            said = _("%(name)s may now edit this bank.") if share.can_edit else _("%(name)s may now read this bank.")
            messages.success(request, said % {"name": share.user})
            return redirect("bank_sharing", pk)
    shares = bank.shares.select_related("user").order_by("user__name", "pk")
    return render(request, "banks/sharing.html", {**bank_context(request, bank), "form": form, "shares": shares})


@require_POST
@signed_in
def unshare(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    colleague = whole_numbers.read(request.POST.get("user")) or 0
    banks.unshare(request.user, bank, colleague)
    if bank.owner_id == request.user.pk:
        messages.success(request, _("They can no longer open this bank. Their copies and assignments stay."))
        return redirect("bank_sharing", pk)
    messages.success(request, _("You have left %(bank)s. Your copies and assignments stay.") % {"bank": bank})
    return redirect("banks")


@require_http_methods(["GET", "POST"])
@signed_in
def retitle(request: UserRequest, pk: int) -> HttpResponse:
    bank = access.bank(request.user, pk)
    banks.require_owner(request.user, bank)
    form = TitleForm(request.POST or None, initial={"title": bank.title})
    if form.is_valid():
        with refusals_on(form, "title"):
            banks.retitle(request.user, bank, form.cleaned_data["title"])
            messages.success(request, _("Renamed."))
            return redirect("bank", pk)
    return render(request, "banks/rename.html", {"bank": bank, "form": form, "heading": _("Rename the bank")})


@require_http_methods(["GET", "POST"])
@signed_in
def rename(request: UserRequest, pk: int) -> HttpResponse:
    template = access.template(request.user, pk)
    access.require_editor(request.user, template.bank)
    form = NameForm(request.POST or None, initial={"name": template.name})
    if form.is_valid():
        with refusals_on(form, "name"):
            banks.rename(request.user, template, form.cleaned_data["name"])
            messages.success(request, _("The file is now %(name)s.yaml.") % {"name": template.name})
            return redirect("bank", template.bank_id)
    context = {"bank": template.bank, "form": form, "heading": _("Rename the file"), "subject": template.latest}
    return render(request, "banks/rename.html", context)


@require_POST
@signed_in
def archive(request: UserRequest, pk: int, is_archived: bool) -> HttpResponse:
    template = access.template(request.user, pk)
    banks.set_archived(request.user, template, is_archived)
    if is_archived:
        said = _("%(title)s is archived. Assignments that use it are not affected.")
    else:
        said = _("%(title)s is back in the library.")
    messages.success(request, said % {"title": template.latest})
    return redirect("bank", template.bank_id)
