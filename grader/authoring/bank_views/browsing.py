"""The library, and the preview of one version. The assignment's picker builds on the same two contexts."""

import secrets
from string import ascii_lowercase
from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe
from django_htmx.middleware import HtmxDetails

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access, banks, cards, library, previews
from grader.authoring.bank_forms import SeedForm
from grader.authoring.models import TemplateVersion

_SEARCH = ("q", "topic", "bank", "page")


def search_of(request: UserRequest) -> dict[str, str]:
    """What travels with a visitor from the cards to a preview and back."""
    return {key: value[: library.QUERY_CHARACTERS] for key in _SEARCH if (value := request.GET.get(key))}


def library_context(request: UserRequest) -> dict[str, Any]:
    search = search_of(request)
    found = library.search(request.user, *(search.get(key, "") for key in _SEARCH))
    return {
        "search": search,
        "search_query": urlencode(search),
        "found": found,
        "pages": list(found.page.paginator.get_elided_page_range(found.page.number, on_each_side=1, on_ends=1)),
        "cards": cards.cards(found.versions),
        "banks": access.banks(request.user),
    }


def version_context(request: UserRequest, version: TemplateVersion) -> dict[str, Any]:
    search = search_of(request)
    form = SeedForm({"seed": request.GET.get("seed", cards.SEED)})
    preview = None
    if form.is_valid() and not version.error:
        # Opening the page tries again after a worker's mishap. Its polls only wait for the outcome.
        preview = previews.ask_version(version, form.cleaned_data["seed"], retry=not HtmxDetails(request))
    content = preview.content if preview and preview.data else None
    editable = list(access.editable_banks(request.user))
    return {
        "version": version,
        "template": version.template,
        "search": search,
        "search_query": urlencode(search),
        "form": form,
        "new_seed": 2 + secrets.randbelow(999_998),
        "preview": preview,
        "is_overdue": preview and cards.is_overdue(preview),
        "content": content,
        "parts": list(zip(ascii_lowercase, content.parts.values(), strict=False)) if content else [],
        "error": version.error or (preview and preview.error),
        "error_line": version.error_line or (preview and preview.error_line),
        "lines": version.source.rstrip("\n").split("\n"),
        "targets": sorted(editable, key=lambda bank: (bank.owner_id != request.user.pk, bank.pk)),
        "owns_none": all(bank.owner_id != request.user.pk for bank in editable),
        "can_edit": version.template and version.template.bank in editable,
    }


@require_safe
@signed_in
def browse(request: UserRequest) -> HttpResponse:
    return render(request, "banks/library.html", library_context(request))


@require_safe
@signed_in
def version(request: UserRequest, pk: int) -> HttpResponse:
    return render(request, "banks/version.html", version_context(request, access.version(request.user, pk)))


@require_safe
@signed_in
def thumbnails(request: UserRequest) -> HttpResponse:
    """For a page's script: each version's thumbnail as it now stands."""
    wanted = whole_numbers.among(request.GET.getlist("version")[: library.PAGE_SIZE])
    found = cards.cards(access.versions(request.user).filter(pk__in=wanted).select_related("template__bank"))
    return JsonResponse({card.version.pk: render_to_string("banks/_thumbnail.html", {"card": card}) for card in found})


@require_safe
@signed_in
def figure(request: UserRequest, pk: int) -> HttpResponse:
    """A file of its own keeps a page of cards small, and lets the browser keep it."""
    (card,) = cards.cards([access.version(request.user, pk)])
    if not card.figure:
        raise Http404
    response = HttpResponse(card.figure, content_type="image/svg+xml; charset=utf-8")
    patch_cache_control(response, private=True, max_age=24 * 3600)
    return response


@require_POST
@signed_in
def copy(request: UserRequest, pk: int) -> HttpResponse:
    version = access.version(request.user, pk)
    chosen = request.POST.get("bank")
    bank = access.bank(request.user, whole_numbers.read(chosen) or 0) if chosen else access.home_bank(request.user)
    template = banks.copy(request.user, version, bank)
    messages.success(request, _("This is your copy, in %(bank)s.") % {"bank": bank})
    assignment = whole_numbers.read(request.POST.get("assignment"))
    query = {"assignment": assignment} if assignment else {}
    return redirect(reverse("template_edit", args=[template.pk], query=query))
