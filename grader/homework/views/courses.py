"""A course's assignments."""

from dataclasses import dataclass
from itertools import groupby

from django.db.models import Count, Sum
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course, Role
from grader.homework import access
from grader.homework.models import Assignment, Exercise


@dataclass
class Standing:
    """One student's progress through one assignment."""

    assignment: Assignment
    exercises: list[Exercise]

    @property
    def earned(self) -> float:
        return sum(exercise.earned for exercise in self.exercises)

    @property
    def total(self) -> float:
        return sum(exercise.problem.points for exercise in self.exercises)

    @property
    def started(self) -> bool:
        return any(exercise.started for exercise in self.exercises)

    @property
    def finished(self) -> int:
        return sum(exercise.finished for exercise in self.exercises)


@require_safe
@signed_in
def course(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    role = roles.role_in(course, request.user)
    if role == Role.STUDENT:
        exercises = access.exercises_of(request.user).filter(problem__assignment__course=course)
        standings = [Standing(key, list(group)) for key, group in groupby(exercises, lambda one: one.assignment)]
        standings.sort(key=lambda standing: standing.assignment.is_closed)
        return render(request, "homework/course_student.html", {"course": course, "standings": standings})
    context = {
        "course": course,
        "is_instructor": role == Role.INSTRUCTOR,
        "class_size": roles.students_of(course).count(),
        "assignments": course.assignments.annotate(size=Count("problems"), total=Sum("problems__points")).order_by(
            "due_at", "pk"
        ),
    }
    return render(request, "homework/course_staff.html", context)
