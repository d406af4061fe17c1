"""A course's People page, and the page of one student."""

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader import whole_numbers
from grader.accounts.fields import refusals_on
from grader.accounts.models import without_password
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts, roles, staff, students
from grader.courses.models import Course, Enrolment, Role
from grader.courses.notices import cleaned, reported
from grader.people import correcting, invitations, joining, links, passwords, reach, searching
from grader.people.forms import CorrectionForm, SectionChoiceForm, StudentForm
from grader.refusals import BadInputError

_SEARCHED = ("user__name", "user__username", "user__email", "student_id")
_SHOWN = {
    "class": Q(role=Role.STUDENT),
    "waiting": Q(role=Role.STUDENT) & without_password("user__"),
    "dropped": Q(role=Role.DROPPED),
}


def _filtered(theirs: QuerySet[Enrolment], asked: QueryDict) -> QuerySet[Enrolment]:
    found = theirs.select_related("user", "section").filter(_SHOWN.get(asked.get("show", ""), _SHOWN["class"]))
    if asked.get("section") == "none":
        return found.filter(section=None)
    sections = whole_numbers.among(asked.getlist("section"))
    return found.filter(section__in=sections) if sections else found


@require_safe
@signed_in
def people(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    cohort = cohorts.of(request.user, course)
    theirs = roles.in_care_of(cohort.staff)
    asked, code = request.GET, course.join_code or ""
    context = {
        "course": course,
        "cohort": cohort,
        "is_instructor": cohort.is_instructor,
        "page": searching.page_of(_filtered(theirs, asked), _SEARCHED, asked.get("q", ""), asked.get("page")),
        "counts": theirs.aggregate(**{name: Count("pk", filter=rule) for name, rule in _SHOWN.items()}),
        "sections": cohort.sections,
        "staff": staff.of(course),
        "invited": invitations.pending(course).count(),
        "code": joining.spaced(code),
        "join_page": settings.SITE_URL + reverse("join"),
        "join_link": f"{settings.SITE_URL}{reverse('join')}#{code}",
    }
    return render(request, "people/people.html", context)


@require_POST
@signed_in
def change(request: UserRequest, pk: int) -> HttpResponse:
    """Drop, restore or move those who are ticked."""
    course, user = roles.taught(request.user, pk), request.user
    chosen, action = whole_numbers.among(request.POST.getlist("student")), request.POST.get("action")
    with reported(request):
        if not chosen:
            raise BadInputError(_("Tick at least one student first."))
        if action == "drop":
            count = students.drop(user, course, chosen)
            text = ngettext(
                "%d student is dropped. Their work is kept.", "%d students are dropped. Their work is kept.", count
            )
        elif action == "restore":
            count = students.restore(user, course, chosen)
            text = ngettext("%d student is restored.", "%d students are restored.", count)
        elif action == "move":
            count = students.move(user, course, chosen, cleaned(SectionChoiceForm(course, request.POST))["section"])
            text = ngettext("%d student is moved.", "%d students are moved.", count)
        else:
            raise BadInputError(_("Choose what to do with the students whom you ticked."))
        messages.success(request, text % count)
    return redirect(reverse("people", args=[pk], query=request.GET))


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def student(request: UserRequest, pk: int, number: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    enrolment = get_object_or_404(students.of(course), pk=number)
    person, sent = enrolment.user, request.POST if "student_id" in request.POST else None
    form = StudentForm(course, sent, initial={"section": enrolment.section, "student_id": enrolment.student_id})
    correction = CorrectionForm(
        sent if "email" in request.POST else None, initial={"name": person.name, "email": person.email}
    )
    if form.is_valid() and not correction.errors:
        with refusals_on(form), transaction.atomic():
            students.edit(request.user, course, number, **form.cleaned_data)
            if correction.is_bound:
                correcting.correct(request.user, course, person, **correction.cleaned_data)
            messages.success(request, _("The changes to %(name)s are saved.") % {"name": person})
            return redirect("people", pk)
    link = passwords.for_student(request.user, course, person) if "link" in request.POST else None
    is_correctable = reach.correctable(request.user, course).filter(pk=person.pk).exists()
    context = {
        "course": course,
        "enrolment": enrolment,
        "person": person,
        "form": form,
        "correction": correction if is_correctable else None,
        "obstacle": reach.obstacle(request.user, course, person),
        "link": link,
        "url": link and links.url(link),
    }
    return render(request, "people/student.html", context)
