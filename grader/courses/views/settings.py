"""A course's settings, sections, staff and log."""

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader import whole_numbers
from grader.accounts.fields import refusals_on
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import limiting, managing, roles, sections, staff
from grader.courses.forms import CourseForm, RoleForm, SectionForm, StaffForm
from grader.courses.log import seen_by
from grader.courses.models import Course, Role
from grader.courses.notices import cleaned, reported

LOG_LINES = 50


def _page(request: UserRequest, course: Course, **sent: forms.Form) -> HttpResponse:
    size = Count("enrolments", filter=Q(enrolments__role=Role.STUDENT))
    context = {
        "course": course,
        "form": CourseForm(initial={name: getattr(course, name) for name in CourseForm.base_fields}),
        "section_form": SectionForm(),
        "staff_form": StaffForm(),
        "sections": course.sections.annotate(size=size).prefetch_related("assistants").order_by("name"),
        "staff": staff.of(course),
        "roles": roles.MEMBERS,
        "errors": [error for form in sent.values() for errors in form.errors.values() for error in errors],
    }
    return render(request, "courses/settings.html", context | sent)


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def settings(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    if request.method != "POST":
        return _page(request, course)
    form = CourseForm(request.POST)
    if not form.is_valid():
        return _page(request, course, form=form)
    managing.update(request.user, course, **form.cleaned_data)
    messages.success(request, _("The settings are saved."))
    return redirect("course_settings", pk)


@require_POST
@signed_in
def add_section(request: UserRequest, pk: int) -> HttpResponse:
    course, form = roles.taught(request.user, pk), SectionForm(request.POST)
    if form.is_valid():
        with refusals_on(form, "name"):
            section = sections.add(request.user, course, form.cleaned_data["name"])
            messages.success(request, _("The section “%(name)s” is added.") % {"name": section})
            return redirect("course_settings", pk)
    return _page(request, course, section_form=form)


@require_POST
@signed_in
def change_section(request: UserRequest, pk: int, section: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    if "remove" in request.POST:
        with reported(request, _("The section is removed.")):
            for person in sections.remove(request.user, course, section):
                text = _("%(name)s now has no section, and sees no students. Choose another under Staff.")
                messages.warning(request, text % {"name": person})
    else:
        with reported(request, _("The section is renamed.")):
            sections.rename(request.user, course, section, cleaned(SectionForm(request.POST))["name"])
    return redirect("course_settings", pk)


@require_POST
@signed_in
def add_staff(request: UserRequest, pk: int) -> HttpResponse:
    course, form = roles.taught(request.user, pk), StaffForm(request.POST)
    if form.is_valid():
        with refusals_on(form, "login"):
            person = staff.add(request.user, course, **form.cleaned_data)
            messages.success(request, _("%(name)s is on the staff.") % {"name": person})
            return redirect("course_settings", pk)
    return _page(request, course, staff_form=form)


@require_POST
@signed_in
def change_staff(request: UserRequest, pk: int, enrolment: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    if "sees" in request.POST:
        with reported(request):
            _limit(request, course, enrolment)
        return redirect("course_settings", pk)
    with reported(request, _("The staff is changed.")):
        if "remove" in request.POST:
            staff.remove(request.user, course, enrolment)
        else:
            staff.change_role(request.user, course, enrolment, cleaned(RoleForm(request.POST))["role"])
    return redirect("course_settings", pk) if roles.teaches(request.user, course) else redirect("courses")


def _limit(request: UserRequest, course: Course, enrolment: int) -> None:
    chosen = set(whole_numbers.among(request.POST.getlist("section")))
    if request.POST["sees"] == "all":
        assistant = limiting.lift(request.user, course, enrolment)
    else:
        assistant = limiting.limit(request.user, course, enrolment, chosen)
    level = messages.WARNING if assistant.is_limited and not chosen else messages.SUCCESS
    messages.add_message(request, level, f"{assistant.user}: {limiting.described(assistant)}.")


@require_safe
@signed_in
def log(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    viewer = roles.require_staff(course, request.user)
    page = Paginator(seen_by(viewer), LOG_LINES).get_page(request.GET.get("page"))
    return render(request, "courses/log.html", {"course": course, "page": page, "is_limited": roles.is_limited(viewer)})
