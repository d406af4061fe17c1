"""The page of one student's work on a whole assignment."""

from functools import partial

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Role
from grader.gradebook import book
from grader.homework import access, dealing, overriding, terms
from grader.homework.excusing import Excused
from grader.homework.models import Exercise
from grader.reports.work import history
from grader.reports.work.deciding import Decisions
from grader.reports.work.forms import PointsForm, ReasonForm


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def student_work(request: UserRequest, pk: int, student_id: int) -> HttpResponse:
    assignment = access.assignment(request.user, pk)[0]
    course = assignment.course
    roles.require_care(course, request.user, User(pk=student_id))
    enrolments = course.enrolments.filter(user=student_id)
    student = get_object_or_404(User, pk=student_id)
    if not assignment.published_at:
        return redirect("assignment", pk)
    dealing.catch_up(student)  # one who joined after the close has no copy of it yet
    problems = list(assignment.problems.select_related("template").defer("template__source"))
    found = Exercise.objects.filter(student=student, problem__in=problems).select_related("problem")
    exercises = {one.problem_id: one for one in found}

    decisions, excused, whose = Decisions(request), Excused([assignment], student), (request.user, assignment, student)
    is_excused = excused.exactly(student.pk, pk)
    forms = {
        "excusal": decisions.offer_excusal(assignment, student, None, undo=is_excused),
        "override": decisions.offer(
            PointsForm, "override", partial(overriding.override_all, *whose), _("The override is saved.")
        ),
    }
    if any(one.overridden for one in exercises.values()):
        call = partial(overriding.remove_all, *whose)
        forms["removal"] = decisions.offer(ReasonForm, "remove", call, _("The overrides are removed."))
    if decisions.carry_out():
        return redirect("student_work", pk, student_id)
    line = next(book.lines_of(book.columns_of(course, assignment), enrolments, student))
    context = {
        "course": course,
        "assignment": assignment,
        "student": student,
        "enrolment": line.enrolment,
        "is_dropped": line.enrolment.role == Role.DROPPED,
        "cell": line.cells[0],
        "terms": terms.of_student(assignment, student),
        "is_instructor": roles.teaches(request.user, course),
        "is_excused": is_excused,
        "lines": [(one, exercises.get(one.pk), excused.covers(student.pk, one)) for one in problems],
        "events": history.of_assignment(assignment, student, list(exercises.values())),
        **forms,
    }
    return render(request, "reports/work/assignment.html", context, status=decisions.status)
