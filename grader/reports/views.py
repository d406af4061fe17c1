"""Pages for instructors and teaching assistants. They only read."""

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Role
from grader.homework import access, sheet
from grader.homework.forms import FixForm
from grader.homework.progress import former_work, progress_of


@require_safe
@signed_in
def work(request: UserRequest, pk: int) -> HttpResponse:
    exercise = access.students_exercise(request.user, pk)
    progress = progress_of(exercise)
    context = {
        "course": exercise.assignment.course,
        "assignment": exercise.assignment,
        "exercise": exercise,
        "terms": progress.terms,
        "is_instructor": roles.role_in(exercise.assignment.course, request.user) == Role.INSTRUCTOR,
        "former": former_work(exercise),
        "form": FixForm(),
        "content": progress.content,
        "rows": sheet.rows(progress, for_staff=True).values(),
        "solution": progress.content.solution_for(progress.mistakes),
    }
    return render(request, "reports/work.html", context)
