"""A person's courses, and a new one."""

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import managing, roles
from grader.courses.forms import CourseForm


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    if not isinstance(request.user, User):
        return redirect_to_login("/") if User.objects.exists() else render(request, "courses/empty_site.html")
    own = list(roles.courses_of(request.user)[:2])
    return redirect("course", own[0].pk) if len(own) == 1 else courses(request)


@require_safe
@signed_in
def courses(request: UserRequest) -> HttpResponse:
    enrolments = request.user.enrolments.filter(role__in=roles.MEMBERS).select_related("course", "section")
    return render(request, "courses/home.html", {"enrolments": enrolments.order_by("-course")})


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def create(request: UserRequest) -> HttpResponse:
    managing.require_teacher(request.user)
    form = CourseForm(request.POST or None)
    if form.is_valid():
        course = managing.create(request.user, **form.cleaned_data)
        messages.success(request, _("The course is created."))
        return redirect("course", course.pk)
    if not form.is_bound:
        form.fields["time_zone"].widget.attrs["data-own-zone"] = True
    return render(request, "courses/create.html", {"form": form})
