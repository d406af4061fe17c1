"""An assignment's own page, and writing and publishing one."""

from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course, Role
from grader.homework import access, assigning
from grader.homework.forms import DraftForm, ScheduleForm
from grader.homework.views.courses import Standing
from grader.refusals import RefusedError


@require_safe
@signed_in
def assignment(request: UserRequest, pk: int) -> HttpResponse:
    assignment, role = access.assignment(request.user, pk)
    context = {"assignment": assignment, "course": assignment.course}
    if role == Role.STUDENT:
        exercises = list(access.exercises_of(request.user).filter(problem__assignment=assignment))
        standing = Standing(assignment, exercises)
        return render(request, "homework/assignment_student.html", {**context, "standing": standing})
    problems = (
        assignment.problems.select_related("template", "supply")
        .annotate(students=Count("exercises"), ready=Count("exercises__variant"))
        .annotate(distinct=Count("exercises__variant", distinct=True))
        .order_by("position")
    )
    supplies = [problem.supply for problem in problems] if assignment.published_at else []
    state = {
        "problems": problems,
        "is_instructor": role == Role.INSTRUCTOR,
        "preparing": any(supply.pending_since for supply in supplies),
        "failed": any(supply.error for supply in supplies),
    }
    return render(request, "homework/assignment_staff.html", {**context, **state})


@require_http_methods(["GET", "POST"])
@signed_in
def create(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    roles.require_instructor(course, request.user)
    with timezone.override(course.zone):
        form = DraftForm(request.POST or None, label_suffix="")
        if not form.is_valid():
            return render(request, "homework/assignment_form.html", {"course": course, "form": form})
    data = form.cleaned_data
    draft = assigning.create(request.user, course, data["title"], data["due_at"], data["attempts"], form.templates())
    return redirect("assignment", draft.pk)


@require_http_methods(["GET", "POST"])
@signed_in
def edit(request: UserRequest, pk: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    roles.require_instructor(assignment.course, request.user)
    initial = {
        "title": assignment.title,
        "due_at": assignment.due_at,
        "attempts": assignment.attempts,
        "problems": list(assignment.problems.values_list("template__name", flat=True)),
    }
    # A draft's form that arrives after publishing is refused whole, not half applied.
    is_draft = not assignment.published_at or "problems" in request.POST
    with timezone.override(assignment.course.zone):
        form = (DraftForm if is_draft else ScheduleForm)(request.POST or None, initial=initial, label_suffix="")
        if not form.is_valid():
            context = {"course": assignment.course, "assignment": assignment, "form": form}
            return render(request, "homework/assignment_form.html", context)
    with transaction.atomic():
        assigning.reschedule(request.user, assignment, form.cleaned_data["title"], form.cleaned_data["due_at"])
        if isinstance(form, DraftForm):
            assigning.set_work(request.user, assignment, form.cleaned_data["attempts"], form.templates())
    messages.success(request, _("Saved."))
    return redirect("assignment", pk)


@require_POST
@signed_in
def publish(request: UserRequest, pk: int) -> HttpResponse:
    try:
        assigning.publish(request.user, access.assignment(request.user, pk)[0])
    except RefusedError as refusal:
        messages.error(request, str(refusal))
    return redirect("assignment", pk)


@require_POST
@signed_in
def delete(request: UserRequest, pk: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    assigning.delete_draft(request.user, assignment)
    messages.success(request, _("The draft is deleted."))
    return redirect("course", assignment.course_id)
