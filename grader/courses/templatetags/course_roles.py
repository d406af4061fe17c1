"""What the masthead and a course's tabs need to know, whichever view drew the page."""

from django import template

from grader.courses import roles
from grader.courses.models import Course, Role

register = template.Library()
register.filter(roles.is_author)
register.filter(roles.teaches)


@register.filter
def has_students(course: Course) -> bool:
    return course.enrolments.filter(role=Role.STUDENT).exists()
