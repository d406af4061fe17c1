"""One student's grades."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course, Role
from grader.gradebook import transcript


@require_safe
@signed_in
def own(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    if roles.role_in(course, request.user) != Role.STUDENT:
        return redirect("gradebook", pk)
    return render(request, "gradebook/grades.html", {"course": course, "grades": transcript.own(request.user, course)})


@require_safe
@signed_in
def of_student(request: UserRequest, pk: int, student_id: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    grades = transcript.of_student(request.user, course, student_id)
    context = {"course": course, "grades": grades, "viewed": grades.enrolment, "known": grades.as_known()}
    return render(request, "gradebook/grades.html", context)
