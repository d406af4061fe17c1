"""Choosing an assignment's problems: the library, with a button on each card."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.middleware import HtmxDetails

from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access as shelves
from grader.authoring.bank_views import browsing
from grader.courses import roles
from grader.homework import access, picking
from grader.homework.models import Assignment
from grader.refusals import RefusedError


@require_safe
@signed_in
def pick(request: UserRequest, pk: int) -> HttpResponse:
    context = {**_standing(_assignment(request, pk)), **browsing.library_context(request)}
    rows = [(card, picking.held(context["picked"], card.version)) for card in context["cards"]]
    return render(request, "picking/pick.html", {**context, "rows": rows})


@require_http_methods(["GET", "POST"])
@signed_in
def candidate(request: UserRequest, pk: int, version_pk: int) -> HttpResponse:
    """The preview of a version. A POST adds it."""
    assignment, version = _assignment(request, pk), shelves.version(request.user, version_pk)
    page, refusal = "picking/candidate.html", ""
    if request.method == "POST":
        try:
            picking.add(request.user, assignment, version)
        except RefusedError as error:
            refusal = str(error)
        if not HtmxDetails(request):
            if refusal:
                messages.error(request, refusal)
            place = None if refusal else f"card-{version.pk}"
            return redirect(reverse("problem_add", args=[pk], query=browsing.search_of(request), fragment=place))
        page, context = "picking/_added.html", {"version": version, "refusal": refusal}
    else:
        context = browsing.version_context(request, version)
    standing = _standing(assignment)
    return render(request, page, {**context, **standing, "held": picking.held(standing["picked"], version)})


def _assignment(request: UserRequest, pk: int) -> Assignment:
    assignment = access.assignment(request.user, pk)[0]
    roles.require_instructor(assignment.course, request.user)
    return assignment


def _standing(assignment: Assignment) -> dict[str, Any]:
    return {"assignment": assignment, "course": assignment.course, "picked": picking.picked(assignment)}
