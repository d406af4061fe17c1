"""The page of an assignment's leads. It is for staff, and only reads."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.homework.views import staff
from grader.leads import finding, showing
from grader.leads.chance.weighing import THRESHOLD

PER_PAGE = 10


@require_safe
@signed_in
def leads(request: UserRequest, pk: int) -> HttpResponse:
    assignment, cohort, context = staff.tab(request, pk)
    search = finding.search(cohort, assignment)
    page = Paginator(search.leads, PER_PAGE).get_page(request.GET.get("page"))
    context |= {
        "page": page,
        "entries": showing.entries(cohort, search, list(page)),
        "blind": search.blind,
        "is_all_blind": len(search.blind) == len(search.problems),
        "odds": round(1 / THRESHOLD),
    }
    return render(request, "leads/leads.html", context)
