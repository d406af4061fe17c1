"""The report's pages. They only read."""

from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts
from grader.homework import access
from grader.homework.views import staff
from grader.reports.assignment import answers, flags, parts, report

PER_PAGE = 50


@require_safe
@signed_in
def assignment_report(request: UserRequest, pk: int) -> HttpResponse:
    assignment, cohort, context = staff.tab(request, pk)
    context |= {
        "report": report.of(assignment, cohort),
        "fewest": flags.FEWEST,
        "fewest_to_correlate": parts.FEWEST_TO_CORRELATE,
    }
    return render(request, "reports/assignment/report.html", context)


@require_safe
@signed_in
def part_answers(request: UserRequest, pk: int, letter: str) -> HttpResponse:
    problem = access.problem(request.user, pk)[0]
    cohort = cohorts.of(request.user, problem.assignment.course, request.GET.get("section"))
    if (outcome := report.on_part(problem, letter, cohort)) is None:
        raise Http404
    page = Paginator(answers.lines_of(outcome, cohort), PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "course": cohort.course,
        "assignment": problem.assignment,
        "cohort": cohort,
        "is_instructor": cohort.is_instructor,
        "outcome": outcome,
        "page": page,
        "rows": answers.shown(list(page)),
    }
    return render(request, "reports/assignment/answers.html", context)
