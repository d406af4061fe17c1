"""What the buttons of an assignment's page do."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access as banks
from grader.courses import roles
from grader.courses.notices import reported
from grader.homework import access, assigning, publishing, versions
from grader.homework.models import Assignment
from grader.refusals import BadInputError


def _own(request: UserRequest, pk: int) -> Assignment:
    assignment = access.assignment(request.user, pk)[0]
    roles.require_instructor(assignment.course, request.user)
    return assignment


def _save_points(request: UserRequest, assignment: Assignment) -> bool:
    """Those that were edited on the page. Every button of its form does this, so that no edit is lost."""
    points = {}
    for problem in assignment.problems.all():
        text = request.POST.get(f"points-{problem.pk}")
        if text != request.POST.get(f"was-{problem.pk}"):
            try:
                points[problem.pk] = round(float(text or ""), 2)
            except ValueError:
                raise BadInputError(_("Give problem %(n)d a number of points.") % {"n": problem.position}) from None
    assigning.set_points(request.user, assignment, points)
    return bool(points)


@require_POST
@signed_in
def arrange(request: UserRequest, pk: int) -> HttpResponse:
    """A button's value is a problem's id and, to move it, its new position. So a second click does no more."""
    assignment, anchor = _own(request, pk), ""
    with reported(request):
        if _save_points(request, assignment):
            messages.success(request, _("The points are saved."))
        which, _colon, position = (request.POST.get("place") or request.POST.get("remove", "")).partition(":")
        if problem := assignment.problems.filter(pk=whole_numbers.read(which) or 0).first():
            if position:
                assigning.place(request.user, problem, whole_numbers.read(position) or 1)
                anchor = f"#problem-{problem.pk}"
            else:
                assigning.remove_problem(request.user, problem)
    return redirect(reverse("assignment", args=[pk]) + anchor)


@require_POST
@signed_in
def use(request: UserRequest, pk: int) -> HttpResponse:
    assignment = _own(request, pk)
    version = banks.version(request.user, whole_numbers.read(request.POST.get("version", "")) or 0)
    named = whole_numbers.read(request.GET.get("problem", ""))
    with reported(request):
        _save_points(request, assignment)
        taken = versions.take(
            request.user, assignment, version, get_object_or_404(assignment.problems, pk=named) if named else None
        )
        if taken.move:
            return redirect("fix", taken.move.pk)
        text = (
            _("%(title)s is added as problem %(n)d.")
            if taken.is_new
            else _("Problem %(n)d is now this version of %(title)s.")
        )
        messages.success(request, text % {"title": version, "n": taken.problem.position})
    return redirect("assignment", pk)


@require_POST
@signed_in
def publish(request: UserRequest, pk: int) -> HttpResponse:
    assignment = _own(request, pk)
    with reported(request):
        _save_points(request, assignment)
        publishing.publish(request.user, assignment)
    return redirect("assignment", pk)


@require_POST
@signed_in
def retry(request: UserRequest, pk: int) -> HttpResponse:
    publishing.retry(request.user, _own(request, pk))
    return redirect("assignment", pk)


@require_POST
@signed_in
def withdraw(request: UserRequest, pk: int) -> HttpResponse:
    with reported(request):
        publishing.withdraw(request.user, _own(request, pk))
    return redirect("assignment", pk)


@require_POST
@signed_in
def release(request: UserRequest, pk: int) -> HttpResponse:
    what = request.POST.get("release")
    with reported(request):
        publishing.release(
            request.user, _own(request, pk), marks=what in ("marks", "solutions"), solutions=what == "solutions"
        )
    return redirect(reverse("assignment", args=[pk]) + "#release")


@require_POST
@signed_in
def delete(request: UserRequest, pk: int) -> HttpResponse:
    assignment = _own(request, pk)
    assigning.delete_draft(request.user, assignment)
    messages.success(request, _("The draft is deleted."))
    return redirect("course", assignment.course_id)
