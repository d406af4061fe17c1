"""Finding threads on someone's behalf. A student's exist only for them, and for the staff who have them in care."""

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.cohorts import Cohort
from grader.courses.models import Role
from grader.questions.models import Question


def question(user: User, pk: int) -> tuple[Question, bool]:
    """A thread, and whether they come to it as staff."""
    found = get_object_or_404(Question.objects.select_related("course", "student"), pk=pk)
    is_staff = roles.role_in(found.course, user) != Role.STUDENT
    if is_staff:
        roles.require_care(found.course, user, found.student, even_if_gone=True)
    elif found.student != user:
        raise Http404
    return found, is_staff


def of_cohort(cohort: Cohort) -> QuerySet[Question]:
    """With those of students who have left the class, so that no thread goes out of sight unanswered."""
    found = Question.objects.filter(course=cohort.course)
    students = roles.in_care_of(cohort.staff)
    if cohort.section:
        return found.filter(student__in=students.filter(section=cohort.section).values("user"))
    return found.filter(student__in=students.values("user")) if cohort.is_limited else found
