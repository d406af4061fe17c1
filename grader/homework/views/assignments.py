"""An assignment's own page and its settings."""

import copy
from datetime import timedelta

from django.contrib import messages
from django.db.models import Count, F, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts, roles
from grader.courses.models import Course, Role
from grader.courses.notices import reported
from grader.homework import access, assigning, releasing, standing, terms, versions, wording
from grader.homework.forms import SettingsForm
from grader.homework.models import Assignment, Release, Submission


@require_safe
@signed_in
def assignment(request: UserRequest, pk: int) -> HttpResponse:
    assignment, role = access.assignment(request.user, pk)
    context = {"assignment": assignment, "course": assignment.course}
    if role == Role.STUDENT:
        own = standing.in_assignment(request.user, assignment)
        return render(request, "homework/assignment_student.html", {**context, "standing": own, "terms": own.terms})
    current = Q(exercises__student__in=cohorts.of(request.user, assignment.course).student_ids)
    problems = list(
        assignment.problems.select_related("template__template__latest", "supply")
        .annotate(students=Count("exercises", current), ready=Count("exercises__variant", current))
        .annotate(distinct=Count("exercises__variant", current, distinct=True))
        .annotate(twins=Count("exercises", current & Q(exercises__variant__is_twin=True)))
        .annotate(behind=F("ready") - Count("exercises", current & Q(exercises__variant__template=F("template"))))
        .order_by("position")
    )
    is_instructor = role == Role.INSTRUCTOR
    state = {
        "terms": terms.of_class(assignment),
        "problems": [
            (problem, versions.newer(request.user, problem) if is_instructor else None) for problem in problems
        ],
        "total": sum(problem.points for problem in problems),
        "ready": sum(problem.ready for problem in problems),
        "wanted": sum(problem.students for problem in problems),
        "is_instructor": is_instructor,
        "is_busy": assignment.publisher_id or any(problem.supply.pending_since for problem in problems),
        "failed": any(problem.supply.error for problem in problems),
        "is_answered": Submission.objects.filter(exercise__problem__assignment=assignment).exists(),
        "hides_marks": assignment.show_marks != Release.AT_ONCE,
    }
    return render(request, "homework/assignment_staff.html", {**context, **state})


@require_safe
@signed_in
def as_student(request: UserRequest, pk: int, student_id: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    roles.require_staff(assignment.course, request.user)
    student = get_object_or_404(roles.students_of(assignment.course), pk=student_id)
    roles.require_care(assignment.course, request.user, student)
    theirs = standing.in_assignment(student, assignment)
    context = {"assignment": assignment, "course": assignment.course, "standing": theirs, "terms": theirs.terms}
    is_instructor = roles.role_in(assignment.course, request.user) == Role.INSTRUCTOR
    return render(
        request, "homework/assignment_student.html", {**context, "viewed": student, "is_instructor": is_instructor}
    )


@require_POST
@signed_in
def start(request: UserRequest, pk: int) -> HttpResponse:
    with reported(request):
        releasing.start(request.user, pk)
    return redirect("assignment", pk)


@require_http_methods(["GET", "POST"])
@signed_in
def create(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    roles.require_instructor(course, request.user)
    next_week = timezone.now().astimezone(course.zone).replace(hour=23, minute=59, second=0) + timedelta(weeks=1)
    with timezone.override(course.zone):
        form = SettingsForm(course, request.POST or None, initial=None if request.POST else {"due_at": next_week})
        if not form.is_valid():
            return render(request, "homework/assignment_form.html", {"course": course, "form": form})
    return redirect("assignment", assigning.create(request.user, course, **form.rules()).pk)


@require_http_methods(["GET", "POST"])
@signed_in
def edit(request: UserRequest, pk: int) -> HttpResponse:
    assignment: Assignment = access.assignment(request.user, pk)[0]
    roles.require_instructor(assignment.course, request.user)
    with timezone.override(assignment.course.zone):
        form = SettingsForm(assignment.course, request.POST or None, instance=copy.copy(assignment))
        if form.is_valid():
            with reported(request):
                moved = assigning.configure(request.user, assignment, **form.rules())
                messages.success(request, f"{_('Saved.')} {wording.movement(*moved) if any(moved) else ''}".strip())
                return redirect("assignment", pk)
        context = {"course": assignment.course, "assignment": assignment, "form": form, "is_instructor": True}
        return render(request, "homework/assignment_form.html", {**context, "terms": terms.of_class(assignment)})
