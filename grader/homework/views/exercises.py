"""A student's problem page, and the requests that it makes."""

import hashlib
import json
from typing import Any

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect
from django_htmx.middleware import HtmxDetails

import problems
from grader.accounts.models import User
from grader.courses.models import Role
from grader.errors import error_response
from grader.homework import access, boxes, policy, releasing, sheet, submitting, terms
from grader.homework.excusing import Excused
from grader.homework.models import Exercise, Supply
from grader.homework.progress import Progress, progress_of
from grader.homework.standing import Standing
from grader.homework.views import desk
from grader.refusals import RefusedError


@require_http_methods(["GET", "HEAD", "POST"])
def exercise(request: HttpRequest, pk: int) -> HttpResponse:
    if not isinstance(request.user, User):
        return _sign_in_again(request, pk)
    if request.method == "POST":
        return _submit(request, request.user, pk)
    exercise, role = access.exercise(request.user, pk)
    if role != Role.STUDENT:
        return redirect("work", pk)
    kept = request.session.pop(f"kept-{pk}", {})
    graded = exercise.grades.filter(submission=kept["submission"]) if "submission" in kept else ()
    try:
        return _page(request, exercise, drafts=kept.get("drafts"), graded=graded)
    except policy.NotYetError:
        return redirect("assignment", exercise.assignment.pk)


def _submit(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    typed, seen = boxes.typed(request.POST), boxes.seen(request.POST)
    # The same form with the same text is one submission. If its reply was lost and the text has changed, it is another.
    key = hashlib.sha256(json.dumps([request.POST.get("nonce"), typed]).encode()).hexdigest()
    try:
        submission = submitting.submit(user, pk, typed, key, seen)
    except RefusedError as refusal:
        if HtmxDetails(request):
            raise
        return _page(request, access.own_exercise(user, pk), drafts=typed, refusal=refusal)
    exercise, url = access.own_exercise(user, pk), reverse("exercise", args=[pk])
    if submission.round != exercise.round:
        messages.warning(
            request, _("You have new values. Your answers for the former ones are stored, but not marked.")
        )
    elif seen not in (None, exercise.variant_id):
        messages.warning(
            request, _("This problem changed while you had it open. Your answers are saved. Read it again.")
        )
    elif HtmxDetails(request):
        return _page(request, exercise, graded=submission.grades.all())
    else:
        request.session[f"kept-{pk}"] = {"submission": submission.pk}
        url += "#answers"
    return HttpResponseClientRedirect(url) if HtmxDetails(request) else redirect(url)


def _desk(exercise: Exercise) -> desk.Desk:
    url, reading, hint, finish = (
        reverse(name, args=[exercise.pk]) for name in ("exercise", "reading", "hint", "finish")
    )
    return desk.Desk(
        url, f"{reading}?", f"{hint}?", finish, f"{exercise.pk}-{exercise.created_at.timestamp():.0f}-{exercise.round}"
    )


def _page(request: HttpRequest, exercise: Exercise, **state: Any) -> HttpResponse:
    if exercise.variant is None:
        policy.require_in_sight(terms.of_student(exercise.assignment, exercise.student))
        failed = Supply.objects.filter(problem=exercise.problem).exclude(error="").exists()
        context = {"problem": exercise.problem, "assignment": exercise.assignment, "course": exercise.assignment.course}
        return render(request, "homework/exercise_waiting.html", {**context, "failed": failed})
    progress = progress_of(exercise)
    policy.require_in_sight(progress.terms)
    shows_solution = releasing.record_solution(progress)
    siblings = Exercise.objects.filter(student=exercise.student, problem__assignment=exercise.assignment)
    excused = Excused([exercise.assignment], exercise.student)
    lines = Standing(
        progress.terms, list(siblings.select_related("problem").order_by("problem__position")), excused
    ).lines
    state["is_excused"] = excused.covers(exercise.student_id, exercise.problem)
    later = (line.exercise for line in lines if line.exercise.problem.position > exercise.problem.position)
    state |= {"lines": lines, "next": next(later, None), "may_practise": policy.may_practise(exercise, timezone.now())}
    return desk.page(request, "homework/exercise.html", _desk(exercise), progress, shows_solution, **state)


@require_POST
def reading(request: HttpRequest, pk: int) -> HttpResponse:
    if not isinstance(request.user, User):
        # Not a redirect, which would take the page away in the middle of a word.
        return error_response(request, 401, _("Your sign-in has expired. Submit to sign in again: your text is kept."))
    exercise = access.own_exercise(request.user, pk)
    theirs = terms.of_student(exercise.assignment, request.user)
    policy.require_in_sight(theirs)
    return desk.reading(request, Progress(exercise, theirs))


@require_POST
def hint(request: HttpRequest, pk: int) -> HttpResponse:
    if not isinstance(request.user, User):
        return _sign_in_again(request, pk)
    part, number = desk.hint_asked(request)
    progress = progress_of(releasing.reveal_hint(request.user, pk, part, number, boxes.seen(request.POST)))
    if HtmxDetails(request):
        return desk.hints(request, _desk(progress.exercise), progress, part)
    _keep_drafts(request, pk)
    return redirect(reverse("exercise", args=[pk]) + f"#part-{sheet.letter(list(progress.parts).index(part))}")


@require_POST
def finish(request: HttpRequest, pk: int) -> HttpResponse:
    if not isinstance(request.user, User):
        return _sign_in_again(request, pk)
    releasing.hand_in(request.user, pk, boxes.seen(request.POST))
    return redirect(reverse("exercise", args=[pk]) + "#afterwards")


@require_safe
def guide(request: HttpRequest) -> HttpResponse:
    return render(request, "homework/guide.html", {"guide": problems.answer_guide_html()})


def _sign_in_again(request: HttpRequest, pk: int) -> HttpResponse:
    _keep_drafts(request, pk)
    response = redirect_to_login(reverse("exercise", args=[pk]))
    return HttpResponseClientRedirect(response.url) if HtmxDetails(request) else response


def _keep_drafts(request: HttpRequest, pk: int) -> None:
    """Carry what was typed over a redirect. Django keeps an anonymous visitor's data when they sign in."""
    if typed := boxes.typed(request.POST):
        request.session[f"kept-{pk}"] = {"drafts": typed}
