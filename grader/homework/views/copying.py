"""The page that copies a course to a new term."""

from datetime import timedelta

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import managing, roles
from grader.courses.models import Course
from grader.courses.notices import reported
from grader.homework import copying
from grader.homework.forms import CopyForm


@require_http_methods(["GET", "POST"])
@signed_in
def copy(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    roles.require_instructor(course, request.user)
    managing.require_teacher(request.user)
    first = copying.first_due(course)
    # Whole weeks keep each assignment on its weekday.
    initial = {"title": course.title, "first_due": first and first + timedelta(weeks=52)}
    form = CopyForm(request.POST or None, initial=initial)
    if first is None:
        del form.fields["first_due"]
    if form.is_valid():
        data = form.cleaned_data
        shift = data.pop("first_due") - first if first else timedelta(0)
        with reported(request):
            new = copying.copy_course(request.user, course, shift=shift, **data)
            messages.success(
                request, _("This is the copy. Its assignments are drafts: check their dates against the holidays.")
            )
            return redirect("course", new.pk)
    return render(request, "homework/course_copy.html", {"course": course, "form": form, "first": first})
