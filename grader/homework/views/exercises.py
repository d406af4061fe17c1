"""The problem page, and the requests that it makes."""

import hashlib
import json
import secrets

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect
from django_htmx.middleware import HtmxDetails

import problems
from grader.accounts.models import User
from grader.courses.models import Role
from grader.errors import error_response
from grader.homework import access, boxes, releasing, sheet, submitting
from grader.homework.models import Exercise, Submission, Supply
from grader.homework.progress import content_of, progress_of
from grader.refusals import BadInputError, RefusedError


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
    submission = exercise.submissions.filter(pk=kept["submission"]).first() if "submission" in kept else None
    return _page(request, exercise, drafts=kept.get("drafts"), submission=submission)


def _submit(request: HttpRequest, user: User, pk: int) -> HttpResponse:
    typed = boxes.typed(request.POST)
    # The same form with the same text is one submission. If its reply was lost and the text has changed, it is another.
    key = hashlib.sha256(json.dumps([request.POST.get("nonce"), typed]).encode()).hexdigest()
    try:
        submission = submitting.submit(user, pk, typed, key)
    except RefusedError as refusal:
        if HtmxDetails(request):
            raise
        return _page(request, access.own_exercise(user, pk), drafts=typed, refusal=refusal)
    if HtmxDetails(request):
        return _page(request, access.own_exercise(user, pk), submission=submission)
    request.session[f"kept-{pk}"] = {"submission": submission.pk}
    return redirect(reverse("exercise", args=[pk]) + "#answers")


def _page(
    request: HttpRequest,
    exercise: Exercise,
    *,
    drafts: dict[str, str] | None = None,
    submission: Submission | None = None,
    refusal: RefusedError | None = None,
) -> HttpResponse:
    context = {"exercise": exercise, "assignment": exercise.assignment, "course": exercise.assignment.course}
    if exercise.variant is None:
        failed = Supply.objects.filter(problem=exercise.problem).exclude(error="").exists()
        return render(request, "homework/exercise_waiting.html", {**context, "failed": failed})
    progress = progress_of(exercise)
    solution = releasing.solution(progress)
    rows = sheet.rows(progress, drafts)
    graded = [(rows[grade.part], grade) for grade in submission.grades.all()] if submission else []
    siblings = Exercise.objects.filter(student=exercise.student, problem__assignment=exercise.assignment)
    state = {
        "content": progress.content,
        "rows": rows.values(),
        "is_open": any(row.is_open for row in rows.values()),
        "solution": solution,
        # A tab left open may send an old answer to a part that has since been solved.
        "outcome": [(row, row.mark if row.progress.solved else grade) for row, grade in graded],
        "refusal": refusal,
        "nonce": secrets.token_hex(16),
        "siblings": siblings.order_by("problem__position").values("pk", "finished", "problem__position"),
        "next": siblings.filter(problem__position=exercise.problem.position + 1).first(),
    }
    return render(request, "homework/exercise.html", {**context, **state}, status=refusal.status if refusal else 200)


@require_POST
def reading(request: HttpRequest, pk: int) -> HttpResponse:
    """How a box's text would be read. It stores nothing, and says nothing of correctness."""
    if not isinstance(request.user, User):
        # Not a redirect, which would take the page away in the middle of a word.
        return error_response(request, 401, _("Your sign-in has expired. Submit to sign in again: your text is kept."))
    exercise = access.own_exercise(request.user, pk)
    content, part = content_of(exercise), request.GET.get("part", "")
    if part not in content.parts:
        raise BadInputError(_("This exercise has no such part. Reload the page."))
    text = boxes.typed(request.POST).get(part)
    result = content.read(part, text, decimal_mark=exercise.assignment.course.declared_mark) if text else None
    return render(request, "homework/_reading.html", {"reading": result})


@require_POST
def hint(request: HttpRequest, pk: int) -> HttpResponse:
    if not isinstance(request.user, User):
        return _sign_in_again(request, pk)
    part, number = request.GET.get("part", ""), request.GET.get("number", "")
    exercise = releasing.reveal_hint(request.user, pk, part, int(number[:4]) if number.isdecimal() else 0)
    row = sheet.rows(progress_of(exercise))[part]
    if HtmxDetails(request):
        return render(request, "homework/_hints.html", {"exercise": exercise, "row": row, "just_shown": True})
    _keep_drafts(request, pk)
    return redirect(reverse("exercise", args=[pk]) + f"#part-{row.letter}")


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
