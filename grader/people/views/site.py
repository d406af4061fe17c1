"""The administrators' list of every account, and the page of one."""

from django.conf import settings
from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.accounts.fields import refusals_on
from grader.accounts.models import User, without_password
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses.forms import LoginForm
from grader.courses.models import Course
from grader.courses.notices import cleaned, reported
from grader.people import administering, invitations, links, outbox, passwords, searching
from grader.people.forms import RightsForm

_SHOWN = {
    "teachers": Q(can_teach=True),
    "administrators": Q(is_superuser=True),
    "waiting": without_password(),
    "off": Q(is_active=False),
}


@require_safe
@signed_in
def people(request: UserRequest) -> HttpResponse:
    administering.require_administrator(request.user)
    asked = request.GET
    found = User.objects.filter(_SHOWN.get(asked.get("show", ""), Q()))
    context = {
        "page": searching.page_of(found, ("name", "username", "email"), asked.get("q", ""), asked.get("page")),
        "invited": invitations.pending(None).count(),
        "can_email": settings.EMAIL_IS_SET_UP,
        "troubled": outbox.troubled()[:20],
    }
    return render(request, "people/site_people.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def person(request: UserRequest, pk: int) -> HttpResponse:
    administering.require_administrator(request.user)
    person = get_object_or_404(User, pk=pk)
    rights = {name: getattr(person, name) for name in RightsForm.base_fields}
    form = RightsForm(request.POST if "save" in request.POST else None, initial=rights)
    if form.is_valid():
        with refusals_on(form):
            administering.set_rights(request.user, pk, **form.cleaned_data)
            messages.success(request, _("The changes to %(name)s are saved.") % {"name": person})
            return redirect("site_people" if administering.is_administrator(request.user) else "home")
    link = passwords.for_anyone(request.user, person) if "link" in request.POST else None
    context = {
        "person": person,
        "form": form,
        "enrolments": person.enrolments.select_related("course").order_by("-course"),
        "link": link,
        "url": link and links.url(link),
    }
    return render(request, "people/person.html", context)


@require_POST
@signed_in
def hand_over(request: UserRequest, pk: int, course: int) -> HttpResponse:
    administering.require_administrator(request.user)
    found = get_object_or_404(Course, pk=course, enrolments__user=get_object_or_404(User, pk=pk))
    with reported(request, _("The course has its new instructor.")):
        administering.add_instructor(request.user, found, cleaned(LoginForm(request.POST))["login"])
    return redirect("site_person", pk)
