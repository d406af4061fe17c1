"""The page of an assignment's extensions and extra time."""

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST

from grader import whole_numbers
from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts, roles
from grader.courses.models import Role, Section
from grader.courses.notices import reported
from grader.homework import access, extending, terms, wording
from grader.homework.forms import ExtensionForm, ExtraTimeForm
from grader.homework.models import Assignment
from grader.refusals import BadInputError


@require_http_methods(["GET", "POST"])
@signed_in
def extensions(request: UserRequest, pk: int) -> HttpResponse:
    assignment, role = access.assignment(request.user, pk)
    course, action = assignment.course, request.POST.get("do", "grant") if request.method == "POST" else ""
    if action:
        roles.require_instructor(course, request.user)
    cohort = cohorts.of(request.user, course)
    form = ExtensionForm(course, request.POST if action == "grant" else None, initial={"who": request.GET.get("for")})
    time_form = ExtraTimeForm(course, request.POST if action == "extra-time" else None, auto_id="time_%s")
    with timezone.override(course.zone):
        with reported(request):
            if action == "revoke":
                moved = extending.revoke(request.user, assignment, whole_numbers.read(request.POST.get("pk", "")) or 0)
                messages.success(request, f"{_('The extension is removed.')} {wording.movement(*moved)}")
            elif form.is_valid():
                try:
                    _grant(request, assignment, form)
                except BadInputError as refusal:
                    form.add_error(None, str(refusal))
            elif time_form.is_valid():
                data = time_form.cleaned_data
                extending.set_extra_time(request.user, course, data["who"], data["per_cent"])
                messages.success(request, _("Saved."))
            if action and not (form.errors or time_form.errors):
                return redirect("extensions", pk)
        granted = assignment.extensions.select_related("student", "section").order_by("section__name", "student__name")
        if cohort.is_limited:
            theirs = roles.in_care_of(cohort.staff).values("user")
            granted = granted.filter(Q(student__in=theirs) | Q(section__in=cohort.sections))
        context = {
            "cohort": cohort,
            "course": course,
            "assignment": assignment,
            "terms": terms.of_class(assignment),
            "is_instructor": role == Role.INSTRUCTOR,
            "granted": [(one, terms.of_extension(one)) for one in granted],
            "allowed": cohort.enrolments.filter(extra_time__gt=0).select_related("user"),
            "form": form,
            "time_form": time_form,
        }
        return render(request, "homework/extensions.html", context)


def _grant(request: UserRequest, assignment: Assignment, form: ExtensionForm) -> None:
    data = form.cleaned_data
    who: User | Section = data["who"]
    moved = extending.grant(
        request.user, assignment, who, data["due_at"], data["closes_at"], data["extra_minutes"] or 0
    )
    messages.success(request, f"{_('The extension is saved.')} {wording.movement(*moved)}")
    if count := extending.sealed(assignment, who):
        text = ngettext(
            "It cannot reopen %(n)d problem that was given up, or whose solution was seen. To reopen it, give new "
            "values from the student's work, under Scores.",
            "It cannot reopen %(n)d problems that were given up, or whose solutions were seen. To reopen one, give new "
            "values from the student's work, under Scores.",
            count,
        )
        messages.warning(request, text % {"n": count})
    if count := extending.out_of_time(assignment, who):
        text = ngettext(
            "The clock of %(n)d student has run out. To let them go on, reset it from their name, under Scores.",
            "The clocks of %(n)d students have run out. To let one go on, reset it from their name, under Scores.",
            count,
        )
        messages.warning(request, text % {"n": count})


@require_POST
@signed_in
def restart_clock(request: UserRequest, pk: int, student_id: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    roles.require_instructor(assignment.course, request.user)
    extending.restart_clock(
        request.user, assignment, get_object_or_404(roles.students_of(assignment.course), pk=student_id)
    )
    messages.success(request, _("The student can start again, with the whole time limit."))
    return redirect("assignment_as_student", pk, student_id)
