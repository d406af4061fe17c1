"""Pages for instructors and teaching assistants. They only read."""

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.homework import access, sheet
from grader.homework.progress import progress_of
from grader.reports.scores import table


@require_safe
@signed_in
def scores(request: UserRequest, pk: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    problems, lines = table(request.user, assignment)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "problems": problems,
        "total": sum(problem.points for problem in problems),
        "lines": lines,
        "begun": sum(line.total is not None for line in lines),
    }
    return render(request, "reports/scores.html", context)


@require_safe
@signed_in
def work(request: UserRequest, pk: int) -> HttpResponse:
    exercise = access.students_exercise(request.user, pk)
    progress = progress_of(exercise)
    context = {
        "course": exercise.assignment.course,
        "assignment": exercise.assignment,
        "exercise": exercise,
        "content": progress.content,
        "rows": sheet.rows(progress).values(),
        "solution": progress.content.solution_for(progress.mistakes),
    }
    return render(request, "reports/work.html", context)
