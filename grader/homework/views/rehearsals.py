"""The problem page for no credit: practice, a preview, and viewing as a student."""

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods
from django_htmx.middleware import HtmxDetails

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.homework import boxes, rehearsing, releasing
from grader.homework.models import Grade, Rehearsal
from grader.homework.views import desk
from grader.refusals import RefusedError


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def practice(request: UserRequest, pk: int) -> HttpResponse:
    return _respond(request, rehearsing.of_problem(request.user, pk))


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def as_student(request: UserRequest, pk: int) -> HttpResponse:
    return _respond(request, rehearsing.of_exercise(request.user, pk))


def _respond(request: UserRequest, rehearsal: Rehearsal) -> HttpResponse:
    url, seen = request.path, boxes.seen(request.POST)
    action = request.GET.get("do", "submit") if request.method == "POST" else ""
    here = desk.Desk(url, f"{url}?do=reading&", f"{url}?do=hint&", f"{url}?do=finish", _drafts_key(rehearsal))
    graded: list[Grade] = []
    refusal = None
    if action == "afresh":
        rehearsing.start_afresh(rehearsal, (whole_numbers.read(request.POST.get("number", "")) or 0) % 10**6)
        return redirect(url)
    if action == "finish":
        rehearsing.hand_in(rehearsal, seen)
        return redirect(url + "#afterwards")
    if action == "reading":
        return desk.reading(request, rehearsing.progress(rehearsal))
    if action == "hint":
        part, number = desk.hint_asked(request)
        rehearsing.reveal_hint(rehearsal, part, number, seen)
        if HtmxDetails(request):
            return desk.hints(request, here, rehearsing.progress(rehearsal), part)
    elif action:
        try:
            graded = rehearsing.submit(rehearsal, boxes.typed(request.POST), seen)
        except RefusedError as error:
            if HtmxDetails(request):
                raise
            refusal = error
    problem = rehearsal.problem
    if rehearsal.variant_id is None:
        context = {"problem": problem, "assignment": problem.assignment, "course": problem.assignment.course}
        failed = {"failed": bool(problem.supply.error), "error": "" if rehearsal.is_practice else problem.supply.error}
        return render(request, "homework/exercise_waiting.html", {**context, **failed})
    progress = rehearsing.progress(rehearsal)
    state = {"drafts": boxes.typed(request.POST), "graded": graded, "refusal": refusal, "rehearsal": rehearsal}
    return desk.page(request, "homework/rehearsal.html", here, progress, releasing.solution_is_due(progress), **state)  # type: ignore[arg-type]


def _drafts_key(rehearsal: Rehearsal) -> str:
    return f"rehearsal-{rehearsal.pk}-{rehearsal.number}-{rehearsal.variant_id}"
