"""The pages of misconceptions. They only read."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts
from grader.courses.models import Course
from grader.homework.views import staff
from grader.insights import answers, misconceptions, topics
from grader.insights.misconceptions import Scope, Tally


@require_safe
@signed_in
def term(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    cohort = cohorts.of(request.user, course, request.GET.get("section"))
    problems = misconceptions.problems_of(cohort)
    names, topic = topics.among(problems), request.GET.get("topic", "")
    tally = Tally(cohort, list(filter(Scope(cohort, topic=topic).holds, problems)))
    context = {
        "course": course,
        "cohort": cohort,
        "topics": names,
        "topic": topic,
        "ranking": tally.ranking(topic=topic),
    }
    if not topic:
        by_topic = (tally.ranking(topic=name) for name in reversed(names))
        context |= {"recent": tally.recent(), "by_topic": [one for one in by_topic if one.answered]}
    return render(request, "insights/term.html", context)


@require_safe
@signed_in
def assignment(request: UserRequest, pk: int) -> HttpResponse:
    found, cohort, context = staff.tab(request, pk)
    context |= {
        "ranking": misconceptions.of_assignment(cohort, found),
    }
    return render(request, "insights/assignment.html", context)


@require_safe
@signed_in
def students(request: UserRequest, pk: int) -> HttpResponse:
    """`problem` settles what `mistake` means. With no mistake, it is the wrong work that has no diagnosis."""
    course, asked = get_object_or_404(Course, pk=pk), request.GET
    cohort = cohorts.of(request.user, course, asked.get("section"))
    within = None
    if asked.get("assignment"):
        within = get_object_or_404(course.assignments, pk=whole_numbers.read(asked["assignment"]))
    scope, mistake = Scope(cohort, within, asked.get("topic", "")), asked.get("mistake", "")
    ranking, finding = misconceptions.find(scope, mistake, whole_numbers.read(asked.get("problem")))
    places = finding.places if finding else [] if mistake else ranking.undiagnosed
    page, cases = answers.page_of(cohort, places, mistake, asked.get("page"))
    context = {
        "course": course,
        "cohort": cohort,
        "scope": scope,
        "kept": [(name, asked[name]) for name in ("mistake", "problem", "assignment", "topic") if asked.get(name)],
        "mistake": mistake,
        "ranking": ranking,
        "finding": finding,
        "places": places,
        "page": page,
        "cases": cases,
    }
    return render(request, "insights/students.html", context)
