"""A course's assignments."""

from django.db.models import Count, Q, Sum
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course, Role
from grader.homework import standing, terms


@require_safe
@signed_in
def course(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    role = roles.role_in(course, request.user)
    if role == Role.STUDENT:
        standings = standing.of(request.user, Q(problem__assignment__course=course))
        return render(request, "homework/course_student.html", {"course": course, "standings": standings})
    assignments = course.assignments.annotate(size=Count("problems"), total=Sum("problems__points"))
    context = {
        "course": course,
        "is_instructor": role == Role.INSTRUCTOR,
        "assignments": [(one, terms.of_class(one)) for one in assignments.order_by("due_at", "pk")],
    }
    return render(request, "homework/course_staff.html", context)
