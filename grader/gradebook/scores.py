"""The table of an assignment's scores."""

from dataclasses import dataclass

from grader.accounts.models import User
from grader.courses import roles
from grader.homework.models import Assignment, Exercise, Problem


@dataclass
class Line:
    student: User
    exercises: list[Exercise | None]

    @property
    def total(self) -> float | None:
        """Points earned. Work never begun has none, which is not the same as zero."""
        earned = [exercise.earned for exercise in self.exercises if exercise and exercise.has_score]
        return sum(earned) if earned else None


def table(user: User, assignment: Assignment) -> tuple[list[Problem], list[Line]]:
    roles.require_staff(assignment.course, user)
    problems = list(assignment.problems.select_related("template").prefetch_related("exercises"))
    columns = [{exercise.student_id: exercise for exercise in problem.exercises.all()} for problem in problems]
    students = roles.students_of(assignment.course)
    return problems, [Line(student, [column.get(student.pk) for column in columns]) for student in students]
