"""The page that gets a whole class in: password links by email, in a file, or on slips."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods

from grader.accounts.models import without_password
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course
from grader.courses.notices import cleaned, reported
from grader.people import handouts, links, passwords, reach
from grader.people.forms import SectionChoiceForm


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def course_links(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    if request.method == "POST":
        with reported(request):
            if handout := _act(request, course):
                return handout
        return redirect("course_links", pk)
    newcomers = reach.newcomers(course)
    letters = {link.user_id: link.letter for link in passwords.emailed(course)}.values()
    context = {
        "course": course,
        "waiting": newcomers.count(),
        "with_email": newcomers.exclude(email="").count(),
        "beyond_reach": roles.students_of(course).filter(without_password()).exclude(pk__in=newcomers),
        "sections": course.sections.all(),
        "can_email": settings.EMAIL_IS_SET_UP,
        "sent": sum(letter.sent_at is not None for letter in letters),
        "queued": sum(letter.pending_since is not None and not letter.error for letter in letters),
        "troubled": [letter for letter in letters if letter.error],
        "is_local": not settings.PUBLIC_URL,
    }
    return render(request, "people/course_links.html", context)


def _act(request: UserRequest, course: Course) -> HttpResponse | None:
    user, action = request.user, request.POST.get("action")
    section = cleaned(SectionChoiceForm(course, request.POST))["section"]
    if action == "withdraw":
        passwords.withdraw(user, course)
        messages.success(request, _("Every unused password link of this course is withdrawn."))
    elif action in ("email", "remind"):
        if count := passwords.email_newcomers(user, course, section, again=action == "remind"):
            messages.success(request, ngettext("%d email is on its way.", "%d emails are on their way.", count) % count)
        else:
            messages.info(request, _("There is nobody new to email."))
    elif action in ("csv", "slips"):
        issued = passwords.for_newcomers(user, course, section)
        if not issued:
            messages.info(request, _("Nobody there needs a link."))
        elif action == "slips":
            context = {"course": course, "slips": handouts.slips(course, issued), "door": links.door()}
            return render(request, "people/slips.html", context)
        else:
            headers = {"Content-Disposition": 'attachment; filename="password-links.csv"'}
            return HttpResponse(handouts.as_csv(course, issued), "text/csv; charset=utf-8", headers=headers)
    return None
