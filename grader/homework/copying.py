"""Copying a course to a new term."""

from datetime import date, datetime, timedelta

from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import limiting, log, managing, roles
from grader.courses.models import Course, Enrolment, Section
from grader.homework import assigning, versions
from grader.homework.models import Assignment


def first_due(course: Course) -> date | None:
    first = course.assignments.order_by("due_at").first()
    return first.due_at.astimezone(course.zone).date() if first else None


@transaction.atomic
def copy_course(
    user: User, course: Course, title: str, shift: timedelta, *, staff: bool, sections: bool, latest: bool
) -> Course:
    """Every assignment as a draft in its category, with no students, work or extensions."""
    roles.require_instructor(course, user)
    new = managing.create(user, title, course.time_zone, course.decimal_mark)
    others = course.enrolments.filter(role__in=roles.STAFF).exclude(user=user) if staff else ()
    Enrolment.objects.bulk_create(Enrolment(course=new, user=one.user, role=one.role) for one in others)
    if sections:
        Section.objects.bulk_create(Section(course=new, name=one.name) for one in course.sections.all())
    limiting.copy(course, new)
    categories = {
        one: new.categories.create(name=one.name, weight=one.weight, drop_lowest=one.drop_lowest)
        for one in course.categories.all()
    }
    for old in course.assignments.order_by("due_at", "pk"):
        rules = {name: getattr(old, name) for name in Assignment.SETTINGS}
        rules["category"] = categories.get(rules["category"])
        rules |= {name: _shifted(rules[name], course, shift) for name in Assignment.DATES if rules[name]}
        assignment = assigning.create(user, new, **rules)
        points = {}
        for problem in old.problems.select_related("template__template__latest"):
            version = (versions.newer(user, problem) if latest else None) or problem.template
            points[assigning.add_problem(user, assignment, version).pk] = problem.points
        assigning.set_points(user, assignment, points)
    log.note(
        new,
        user,
        _("Copied from %(title)s, with dates moved by %(days)d days.") % {"title": course, "days": shift.days},
    )
    return new


def _shifted(moment: datetime, course: Course, shift: timedelta) -> datetime:
    # Arithmetic in a zone is by the wall clock, so 23:59 stays 23:59 across a change to or from summer time.
    return moment.astimezone(course.zone) + shift
