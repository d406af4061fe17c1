"""Opening a one-time link, and asking for one by email. Nothing is spent until a form is sent."""

import time

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts import creating
from grader.accounts.fields import refusals_on
from grader.accounts.forms import NewAccountForm, SetPasswordForm
from grader.accounts.models import User
from grader.people import first_run, invitations, links, passwords
from grader.people.forms import ForgottenForm, LinkForm
from grader.people.models import Link

# A link that was opened and left at a shared computer must not wait there for the next person.
REMEMBERED_SECONDS = 3600


@require_http_methods(["GET", "HEAD", "POST"])
def enter(request: HttpRequest) -> HttpResponse:
    """Take the secret from a form, which a script fills in from the address, and remember that it was shown."""
    form = LinkForm(request.POST or None)
    if not form.is_valid():
        return render(request, "people/link.html", {"form": form})
    link = links.find(form.cleaned_data["code"])
    if link is None:
        return _dead(request, form)
    request.session.cycle_key()  # whoever planted the old session must not get the link with it
    request.session[f"link {link.pk}"] = time.time()
    return redirect("link_opened", link.pk)


@require_http_methods(["GET", "HEAD", "POST"])
def opened(request: HttpRequest, pk: int) -> HttpResponse:
    if time.time() - request.session.get(f"link {pk}", 0) > REMEMBERED_SECONDS:
        return render(request, "people/link.html", {"form": LinkForm(), "is_stale": True}, status=410)
    link = links.live().filter(pk=pk).first()
    if link and link.purpose == Link.Purpose.FIRST_RUN and first_run.is_due():
        return _first_run(request, link)
    if link and link.purpose == Link.Purpose.INVITATION and invitations.stands(link):
        return _invitation(request, link)
    if link and link.user and passwords.stands(link):
        return _password(request, link, link.user)
    return _dead(request, LinkForm())


def _dead(request: HttpRequest, form: LinkForm) -> HttpResponse:
    context = {"form": form, "is_dead": True, "is_empty_site": not User.objects.exists()}
    return render(request, "people/link.html", context, status=links.DeadLinkError.status)


def _first_run(request: HttpRequest, link: Link) -> HttpResponse:
    form = NewAccountForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            first_run.complete(link, account := form.account())
            creating.sign_in(request, account)
            messages.success(request, _("You are this site's administrator, and can teach. Now create a course."))
            return redirect("course_create")
    return render(request, "people/first_run.html", {"form": form})


def _invitation(request: HttpRequest, link: Link) -> HttpResponse:
    user = request.user if isinstance(request.user, User) else None
    onward = redirect("course", link.course_id) if link.course_id else redirect("course_create")
    if user and request.method == "POST":
        invitations.accept(link, user)
        return onward
    form = NewAccountForm(request.POST or None, initial={"email": link.email})
    if form.is_valid():
        with refusals_on(form):
            invitations.accept(link, account := form.account())
            creating.sign_in(request, account)
            return onward
    context = {"form": form, "link": link, "adds_nothing": user and invitations.adds_nothing(link, user)}
    return render(request, "people/invitation.html", context)


def _password(request: HttpRequest, link: Link, person: User) -> HttpResponse:
    form = SetPasswordForm(person, request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            creating.sign_in(request, passwords.use(link, **form.cleaned_data))
            message = _("Your password is set. Next time, sign in as %(login)s.")
            messages.success(request, message % {"login": person.username})
            return redirect("home")
    return render(request, "people/set_password.html", {"form": form, "person": person})


@require_http_methods(["GET", "HEAD", "POST"])
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            passwords.ask(form.cleaned_data["login"])
            message = _("If that account exists and has an email, a link is on its way. It works for two hours.")
            messages.success(request, message)
            return redirect("password_forgotten")
    return render(request, "people/forgotten.html", {"form": form, "can_email": settings.EMAIL_IS_SET_UP})
