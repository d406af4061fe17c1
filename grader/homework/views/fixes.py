"""The pages on which an instructor changes one problem."""

from typing import Any

from django.contrib import messages
from django.db.models import Max
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access as banks
from grader.authoring import diffs
from grader.courses import roles
from grader.courses.notices import reported
from grader.homework import access, assigning, boxes, versions
from grader.homework.fixing import fixes, moving
from grader.homework.forms import FixForm
from grader.homework.models import Fix, Problem
from grader.refusals import BadInputError


def _own(request: UserRequest, pk: int) -> Problem:
    problem = access.problem(request.user, pk)[0]
    roles.require_instructor(problem.assignment.course, request.user)
    return problem


def _frame(problem: Problem) -> dict[str, Any]:
    return {"problem": problem, "assignment": problem.assignment, "course": problem.assignment.course}


def _choices(request: UserRequest) -> dict[str, Any]:
    form = FixForm(request.POST)
    if not form.is_valid():
        raise BadInputError(_("A reason is plain text of up to 300 characters."))
    return form.cleaned_data


@require_http_methods(["GET", "POST"])
@signed_in
def problem(request: UserRequest, pk: int) -> HttpResponse:
    problem = _own(request, pk)
    if request.method == "POST":
        with reported(request):
            if request.POST.get("do") == "edit":
                edited = versions.to_edit(request.user, problem)
                return redirect(reverse("template_edit", args=[edited.pk]) + f"?assignment={problem.assignment_id}")
            if request.POST.get("do") == "full-credit":
                fixes.give_full_credit(request.user, problem, _choices(request)["reason"])
                messages.success(request, _("Everyone now has full credit."))
        return redirect("problem", pk)
    history = problem.fixes.select_related("user", "before", "after", "undoing")
    template = problem.template.template
    context = {
        "is_dealt": assigning.is_dealt(problem),
        "may_edit": template and banks.editable_banks(request.user).filter(pk=template.bank_id).exists(),
        "candidates": versions.candidates(request.user, problem),
        "left_behind": fixes.left_behind(problem),
        "is_moving": any(fix.applied_at and fix.pending_since for fix in history),
        "history": [(fix, not fixes.why_not_undo(fix)) for fix in history],
        "form": FixForm(),
    }
    return render(request, "homework/problem.html", {**_frame(problem), **context})


@require_http_methods(["GET", "POST"])
@signed_in
def fix(request: UserRequest, pk: int) -> HttpResponse:
    fix = get_object_or_404(Fix.objects.select_related("before", "after", "user"), pk=pk)
    problem = fix.problem = _own(request, fix.problem_id)
    if request.method == "POST":
        return _act(request, fix)
    if fix.kind != Fix.Kind.MOVE:
        return redirect("problem", problem.pk)
    context: dict[str, Any] = {"fix": fix, "may_undo": not fixes.why_not_undo(fix)}
    if fix.pending_since:
        context |= {"left": (left := moving.remaining(fix).count()), "done": (done := _done(fix)), "all": left + done}
    else:
        shifts = list(fix.shifts.select_related("exercise__student").order_by("exercise__student__name"))
        fitting = [one for one in shifts if not one.misfit]
        newest = fix.shifts.aggregate(at=Max("exercise__submissions__received_at"))["at"]
        context |= {
            "moved": [one for one in fitting if one.rises or one.would_fall],
            "rising": sum(one.rises for one in fitting),
            "kept": sum(one.would_fall and not (one.falls or one.rises) for one in fitting),
            "fell": sum(one.falls for one in fitting),
            "same": sum(not (one.rises or one.would_fall) for one in fitting),
            "misfits": [one for one in shifts if one.misfit],
            "changed_values": list({row[0]: row for one in fitting for row in one.changed_values}.values()),
            "is_stale": not fix.applied_at and newest and newest > fix.previewed_at,
            "rows": diffs.rows(fix.before.source, fix.after.source),
            "form": FixForm(),
        }
    return render(request, "homework/fix.html", {**_frame(problem), **context})


def _done(fix: Fix) -> int:
    return (fix.shifts.filter(is_settled=True) if fix.applied_at else fix.shifts.filter(is_stale=False)).count()


def _act(request: UserRequest, fix: Fix) -> HttpResponse:
    with reported(request):
        match request.POST.get("do"):
            case "apply":
                fixes.apply_move(request.user, fix, **_choices(request))
            case "resume":
                fixes.resume(request.user, fix)
            case "discard":
                fixes.discard(request.user, fix)
                messages.success(request, _("The preview is discarded. Nothing has changed."))
                return redirect("problem", fix.problem_id)
            case "undo":
                fix = fixes.undo(request.user, fix)
                if fix.kind != Fix.Kind.MOVE:
                    messages.success(request, _("That is undone."))
    return redirect("fix", fix.pk) if fix.kind == Fix.Kind.MOVE else redirect("problem", fix.problem_id)


@require_POST
@signed_in
def new_values(request: UserRequest, pk: int) -> HttpResponse:
    exercise = access.students_exercise(request.user, pk)
    with reported(request):
        choices = _choices(request)
        fixes.give_new_values(
            request.user, exercise, choices["reason"], choices["never_lower"], boxes.seen(request.POST)
        )
        messages.success(request, _("The student has new values. You can undo this from the problem's page."))
    return redirect("work", pk)
