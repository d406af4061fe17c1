"""The page of mastery, and the whole of each list that it begins. They only read."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts
from grader.courses.models import Course
from grader.insights import overview, stuck


@require_safe
@signed_in
def mastery(request: UserRequest, pk: int) -> HttpResponse:
    course, asked = get_object_or_404(Course, pk=pk), request.GET
    cohort, show = cohorts.of(request.user, course, asked.get("section")), asked.get("show")
    context: dict[str, object] = {"course": course, "cohort": cohort, "show": show, "tries": stuck.TRIES}
    if show == "students":
        search, order = asked.get("q", ""), asked.get("sort", "")
        topics, rows = overview.by_student(cohort, search, order, asked.get("page"))
        context |= {"topics": topics, "page": rows, "search": search, "order": order}
        return render(request, "insights/grid.html", context)
    context["found"] = found = overview.of(cohort)
    if needs := {"behind": found.behind, "stuck": found.stuck}.get(show or ""):
        context |= {"page": Paginator(needs, overview.PER_PAGE).get_page(asked.get("page")), "kept": [("show", show)]}
    return render(request, "insights/mastery.html", context)
