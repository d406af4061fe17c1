"""An assignment on paper: a sheet for each student, and their keys apart."""

from collections import defaultdict
from dataclasses import dataclass

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from grader import whole_numbers
from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts, roles
from grader.courses.models import Role
from grader.homework import access, dealing, policy, sheet
from grader.homework.models import Assignment, Exercise
from grader.homework.progress import Progress
from grader.homework.terms import Terms, Timetable, of_class

PER_PAGE = 50
# A worked solution is several times the size of its problem.
PER_PAGE_WITH_SOLUTIONS = 10


@dataclass
class Paper:
    student: User
    terms: Terms
    problems: list[tuple[Exercise, list[sheet.Row]]]


def _papers(assignment: Assignment, students: list[User]) -> list[Paper]:
    problems = {problem.pk: problem for problem in assignment.problems.select_related("template")}
    exercises = defaultdict(list)
    found = Exercise.objects.filter(problem__in=problems, student__in=students).select_related("variant")
    for exercise in found.order_by("problem__position"):
        exercise.problem = problems[exercise.problem_id]
        exercises[exercise.student_id].append(exercise)
    timetable, papers = Timetable([assignment]), []
    for student in students:
        terms = timetable.of(assignment, student.pk)
        rows = [list(sheet.rows(Progress(one, terms)).values()) if one.variant else [] for one in exercises[student.pk]]
        papers.append(Paper(student, terms, list(zip(exercises[student.pk], rows, strict=True))))
    return papers


@require_safe
@signed_in
def sheets(request: UserRequest, pk: int) -> HttpResponse:
    assignment, role = access.assignment(request.user, pk)
    if role != Role.STUDENT:
        return _for_staff(request, assignment, role, is_key=False)
    dealing.catch_up(request.user)
    papers = _papers(assignment, [request.user])
    try:
        policy.require_in_sight(papers[0].terms)
    except policy.NotYetError:
        return redirect("assignment", pk)
    return render(
        request, "homework/print.html", {"course": assignment.course, "assignment": assignment, "papers": papers}
    )


@require_safe
@signed_in
def keys(request: UserRequest, pk: int) -> HttpResponse:
    assignment, role = access.assignment(request.user, pk)
    roles.require_staff(assignment.course, request.user)
    return _for_staff(request, assignment, role, is_key=True)


def _for_staff(request: UserRequest, assignment: Assignment, role: Role, is_key: bool) -> HttpResponse:
    course, who = assignment.course, request.GET.get("who", "")
    kind, _dash, number = who.partition("-")
    cohort = cohorts.of(request.user, course)
    everyone = cohort.students
    chosen = {
        "section": everyone.filter(
            pk__in=course.enrolments.filter(section=whole_numbers.read(number) or 0).values("user")
        ),
        "student": everyone.filter(pk=whole_numbers.read(number) or 0),
    }.get(kind, everyone)
    with_solutions = is_key and "solutions" in request.GET
    page = Paginator(chosen, PER_PAGE_WITH_SOLUTIONS if with_solutions else PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "course": course,
        "assignment": assignment,
        "papers": _papers(assignment, list(page)) if assignment.published_at else [],
        "page": page,
        "terms": of_class(assignment),
        "is_staff": True,
        "cohort": cohort,
        "is_instructor": role == Role.INSTRUCTOR,
        "is_key": is_key,
        "with_solutions": with_solutions,
        "who": who,
        "sections": [(f"section-{one.pk}", one) for one in cohort.sections],
        "students": [(f"student-{one.pk}", one) for one in everyone],
    }
    return render(request, "homework/print.html", context)
