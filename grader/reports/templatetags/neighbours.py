"""The way from an assignment's page to the same page of the one before it, and the one after."""

from typing import NamedTuple

from django import template

from grader.homework.models import Assignment

register = template.Library()


class Neighbours(NamedTuple):
    earlier: Assignment | None
    later: Assignment | None


@register.filter
def neighbours(assignment: Assignment) -> Neighbours | None:
    """Among the published ones, in the gradebook's order."""
    published = Assignment.objects.filter(course=assignment.course_id).exclude(published_at=None)
    line = [None, *published.order_by("due_at", "pk").only("title"), None]
    if assignment not in line or len(line) == 3:
        return None
    place = line.index(assignment)
    return Neighbours(line[place - 1], line[place + 1])
