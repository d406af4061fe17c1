"""Pages for instructors and teaching assistants. They only read."""

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Role
from grader.gradebook.scores import table
from grader.homework import access, terms


@require_safe
@signed_in
def scores(request: UserRequest, pk: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    problems, lines = table(request.user, assignment)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "terms": terms.of_class(assignment),
        "is_instructor": roles.role_in(assignment.course, request.user) == Role.INSTRUCTOR,
        "problems": problems,
        "total": sum(problem.points for problem in problems),
        "lines": lines,
        "begun": sum(line.total is not None for line in lines),
    }
    return render(request, "gradebook/scores.html", context)
