"""Sending, listing and revoking invitations, for a course or for the site."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST

from grader.accounts.fields import refusals_on
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course
from grader.courses.notices import reported
from grader.people import administering, invitations, links
from grader.people.forms import AddressesForm, InvitationForm

LISTED = 50


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def to_course(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    return _page(request, course, InvitationForm(course, request.POST or None, initial=request.GET.dict()))


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def to_teach(request: UserRequest) -> HttpResponse:
    administering.require_administrator(request.user)
    return _page(request, None, AddressesForm(request.POST or None))


@require_POST
@signed_in
def revoke(request: UserRequest, number: int, pk: int | None = None) -> HttpResponse:
    course = None if pk is None else roles.taught(request.user, pk)
    with reported(request, _("The invitation is revoked.")):
        invitations.revoke(request.user, course, number)
    return redirect("course_invitations", pk) if course else redirect("site_invitations")


def _page(request: UserRequest, course: Course | None, form: AddressesForm) -> HttpResponse:
    if form.is_valid():
        with refusals_on(form):
            count = invitations.invite(request.user, course, **form.cleaned_data)
            if settings.EMAIL_IS_SET_UP and form.cleaned_data["emails"]:
                text = ngettext("%d invitation is on its way.", "%d invitations are on their way.", count)
            else:
                text = ngettext(
                    "%d invitation is ready. Copy its link below, and send it yourself.",
                    "%d invitations are ready. Copy their links below, and send them yourself.",
                    count,
                )
            messages.success(request, text % count)
            return redirect(request.path)
    page = Paginator(invitations.pending(course), LISTED).get_page(request.GET.get("page"))
    context: dict[str, Any] = {
        "course": course,
        "form": form,
        "page": page,
        "pending": [(link, links.url(link)) for link in page],
        "can_email": settings.EMAIL_IS_SET_UP,
        "is_local": not settings.PUBLIC_URL,
    }
    return render(request, "people/invitations.html", context)
