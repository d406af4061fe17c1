"""The problem page, which real work and rehearsals share."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _

from grader import whole_numbers
from grader.homework import boxes, overrides_wording, policy, sheet, terms
from grader.homework.models import Grade, Release
from grader.homework.progress import Progress
from grader.refusals import BadInputError, RefusedError


@dataclass
class Desk:
    """The page's addresses. Those for a reading and a hint end where more of a query can follow."""

    url: str
    reading_url: str
    hint_url: str
    finish_url: str
    drafts_key: str


def page(
    request: HttpRequest,
    template: str,
    desk: Desk,
    progress: Progress,
    shows_solution: bool,
    *,
    drafts: Mapping[str, str] | None = None,
    graded: Sequence[Grade] = (),
    refusal: RefusedError | None = None,
    **more: Any,
) -> HttpResponse:
    exercise, now = progress.exercise, timezone.now()
    rows = sheet.rows(progress, drafts)
    shows_marks = policy.marks_are_shown(exercise, progress.terms, now)
    latest = {grade.part: grade for grade in graded if grade.part in rows}
    context = {
        **_frame(desk, progress),
        "content": progress.content,
        "rows": rows.values(),
        "is_open": any(row.is_open for row in rows.values()),
        "shows_marks": shows_marks,
        "overrides": [(one, overrides_wording.said(progress, one)) for one in progress.live_overrides if shows_marks],
        "solution": progress.content.solution_for(progress.mistakes) if shows_solution else None,
        "may_hand_in": policy.may_hand_in(exercise, progress.terms, now),
        "when_solution": "" if shows_solution else _when_solution(progress),
        # A tab left open may send an old answer to a part that has since been solved.
        "outcome": [(rows[n], rows[n].mark if rows[n].solved else rows[n].shown(g)) for n, g in latest.items()],
        "refusal": refusal,
        "nonce": secrets.token_hex(16),
        **more,
    }
    return render(request, template, context, status=refusal.status if refusal else 200)


def _frame(desk: Desk, progress: Progress) -> dict[str, Any]:
    rules = progress.terms.assignment
    return {
        "desk": desk,
        "exercise": progress.exercise,
        "terms": progress.terms,
        "assignment": rules,
        "course": rules.course,
    }


def _when_solution(progress: Progress) -> str:
    rules = progress.terms.assignment
    if rules.show_solutions == Release.BY_HAND or (rules.show_marks == Release.BY_HAND and not rules.marks_released):
        return _("The worked solution appears here when your instructor releases it.")
    if not progress.exercise.problem.template.varies and rules.show_solutions != Release.AT_ONCE:
        if terms.last_close(rules) == rules.due_at:
            return _(
                "This problem is the same for the whole class, so its worked solution appears here after the due date."
            )
        return _(
            "This problem is the same for the whole class, so its solution waits until it has closed for everyone."
        )
    if Release.AFTER_DUE in (rules.show_solutions, rules.show_marks):
        return _("The worked solution appears here after the due date.")
    if rules.show_marks == Release.FINISHED:
        return _("The worked solution appears here once you have finished the problem.")
    return _("The worked solution appears here once every part is right or out of attempts, or after the due date.")


def reading(request: HttpRequest, progress: Progress) -> HttpResponse:
    """How a box's text would be read. It stores nothing, and says nothing of correctness."""
    part = request.GET.get("part", "")
    if part not in progress.parts:
        raise BadInputError(_("This exercise has no such part. Reload the page."))
    text, mark = boxes.typed(request.POST).get(part), progress.terms.assignment.course.declared_mark
    result = progress.content.read(part, text, decimal_mark=mark) if text else None
    return render(request, "homework/_reading.html", {"reading": result})


def hint_asked(request: HttpRequest) -> tuple[str, int]:
    return request.GET.get("part", ""), whole_numbers.read(request.GET.get("number", "")) or 0


def hints(request: HttpRequest, desk: Desk, progress: Progress, part: str) -> HttpResponse:
    context = {**_frame(desk, progress), "row": sheet.rows(progress)[part], "just_shown": True}
    return render(request, "homework/_hints.html", context)
