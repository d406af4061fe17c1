"""What every tab of an assignment that reports on the class begins with."""

from typing import Any

from grader.accounts.signed_in import UserRequest
from grader.courses import cohorts
from grader.courses.cohorts import Cohort
from grader.homework import access, terms
from grader.homework.models import Assignment


def tab(request: UserRequest, pk: int) -> tuple[Assignment, Cohort, dict[str, Any]]:
    """For staff only. The last is the context of the page's head and its section filter."""
    assignment = access.assignment(request.user, pk)[0]
    cohort = cohorts.of(request.user, assignment.course, request.GET.get("section"))
    head = {"course": assignment.course, "assignment": assignment, "terms": terms.of_class(assignment)}
    return assignment, cohort, {**head, "cohort": cohort, "is_instructor": cohort.is_instructor}
