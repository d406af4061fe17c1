"""Joining a course with its code, and the instructor's switch for it."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from grader.accounts import creating
from grader.accounts.fields import refusals_on
from grader.accounts.forms import NewAccountForm
from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course
from grader.people import joining
from grader.people.forms import JoinCodeForm, SectionChoiceForm

_CODE = "join_code"


@require_http_methods(["GET", "HEAD", "POST"])
def enter(request: HttpRequest) -> HttpResponse:
    form = JoinCodeForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form, "code"):
            browser = request.COOKIES.get(settings.CSRF_COOKIE_NAME, "")
            request.session[_CODE] = joining.look_up(form.cleaned_data["code"], browser).join_code
            return redirect("join_course")
    return render(request, "people/join.html", {"form": form})


@require_http_methods(["GET", "HEAD", "POST"])
def confirm(request: HttpRequest) -> HttpResponse:
    course = Course.objects.filter(join_code=request.session.get(_CODE, "none")).first()
    if course is None:
        if request.session.pop(_CODE, None):
            messages.error(request, _("The join code has changed. Ask your instructor for the new one."))
        return redirect("join")
    user = request.user if isinstance(request.user, User) else None
    if user and roles.courses_of(user).filter(pk=course.pk).exists():
        messages.info(request, _("You are already in this course."))
        return redirect("course", course.pk)
    sent = request.POST if request.method == "POST" else None
    choice, form = SectionChoiceForm(course, sent), NewAccountForm(sent)
    # Another tab may have entered another code since this page was drawn.
    if sent is not None and sent.get("course") != str(course.pk):
        return redirect("join_course")
    if choice.is_valid() and (user or form.is_valid()):
        with refusals_on(choice):
            joining.join(account := user or form.account(), course, choice.cleaned_data["section"])
            del request.session[_CODE]
            if user is None:
                creating.sign_in(request, account)
            messages.success(request, _("You have joined the course."))
            return redirect("course", course.pk)
    context = {"joining": course, "teachers": roles.instructors_of(course), "choice": choice, "form": form}
    return render(request, "people/join_course.html", context)


@require_POST
@signed_in
def switch(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    if "off" in request.POST:
        joining.turn_off(request.user, course)
        messages.success(request, _("The join code is off. Those who have joined stay."))
    else:
        joining.renew(request.user, course)
    return redirect("people", pk)
