"""What the masthead and a course's tabs need to know, whichever view drew the page."""

from django import template

from grader.accounts.models import without_password
from grader.courses import cohorts, limiting, roles
from grader.courses.models import Course

register = template.Library()
register.filter(roles.is_author)
register.filter(roles.teaches)
register.filter("cohort_in", cohorts.of)
register.filter("whom_they_see", limiting.described)


@register.filter
def locked_out(course: Course) -> int:
    """How many students cannot sign in, for want of a password."""
    return roles.students_of(course).filter(without_password()).count()
