"""Giving a student or a section more time."""

from datetime import datetime

from django.db import transaction
from django.db.models import Q
from django.dispatch import receiver
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, managing, roles
from grader.courses.models import Course, Role, Section
from grader.courses.signals import class_changed
from grader.homework import access, rescoring, wording
from grader.homework.changes import Cause
from grader.homework.models import Assignment, Exercise, Extension
from grader.homework.terms import Timetable
from grader.refusals import BadInputError


@transaction.atomic
def grant(
    user: User,
    assignment: Assignment,
    to: User | Section,
    due_at: datetime | None = None,
    closes_at: datetime | None = None,
    extra_minutes: int = 0,
) -> tuple[int, int]:
    """It replaces any that they had. Answers that came in the time now allowed are marked, and penalties lifted."""
    access.lock_as_instructor(user, assignment)
    course = assignment.course
    if not (course.sections if isinstance(to, Section) else roles.students_of(course)).filter(pk=to.pk).exists():
        raise BadInputError(_("Choose a student or a section of this course."))
    if not (due_at or closes_at or extra_minutes):
        raise BadInputError(
            _("Give a later date, or some extra minutes.") if assignment.time_limit else _("Give a later date.")
        )
    if due_at and due_at <= assignment.due_at:
        raise BadInputError(_("An extension must be later than the due date of the class."))
    if closes_at and closes_at < (due_at or assignment.due_at):
        raise BadInputError(_("Late work cannot end before the due date."))
    who = {"section": to} if isinstance(to, Section) else {"student": to}
    times = {"due_at": due_at, "closes_at": closes_at, "extra_minutes": extra_minutes}
    Extension.objects.update_or_create(assignment=assignment, **who, defaults=times)
    details = [
        f"{wording.label(name)}: {wording.when(at, course)}." for name, at in times.items() if isinstance(at, datetime)
    ]
    details += [_("Extra minutes: %(n)d.") % {"n": extra_minutes}] if extra_minutes else []
    opening = _("Extended %(title)s for %(who)s.") % {"title": assignment, "who": to}
    text = " ".join([opening, *details])
    moved = rescoring.rescore(assignment, Cause(text, user), _whose(to))
    log.note(course, user, f"{text} {wording.movement(*moved)}")
    return moved


@transaction.atomic
def revoke(user: User, assignment: Assignment, extension_id: int) -> tuple[int, int]:
    """What was answered under it stays marked, but counts as late."""
    access.lock_as_instructor(user, assignment)
    extension = get_object_or_404(assignment.extensions, pk=extension_id)
    extension.delete()
    text = _("Removed the extension of %(title)s for %(who)s.") % {"title": assignment, "who": extension}
    moved = rescoring.rescore(assignment, Cause(text, user), _whose(extension.student or extension.section))
    log.note(assignment.course, user, f"{text} {wording.movement(*moved)}")
    return moved


@transaction.atomic
def set_extra_time(user: User, course: Course, to: User | Section, per_cent: int) -> None:
    """Lengthen every time limit of the course, for a student or for those who are now in a section."""
    managing.lock(course)
    roles.require_instructor(course, user)
    students = course.enrolments.filter(Q(section=to) if isinstance(to, Section) else Q(user=to), role=Role.STUDENT)
    if not students.update(extra_time=per_cent):
        raise BadInputError(_("There is no student there to give the time to."))
    text = _("Set the extra time of %(who)s to %(n)d%%.") % {"who": to, "n": per_cent}
    for assignment in course.assignments.exclude(time_limit=None).exclude(published_at=None):
        access.lock_as_instructor(user, assignment)
        rescoring.rescore(assignment, Cause(text, user), Q(student__in=students.values("user")))
    log.note(course, user, text)


@transaction.atomic
def restart_clock(user: User, assignment: Assignment, student: User) -> None:
    """The student gets the whole time limit again, from when they next start. Their answers stay."""
    access.lock_as_instructor(user, assignment)
    if assignment.sittings.filter(student=student).delete()[0]:
        text = _("Reset the clock of %(title)s for %(who)s.") % {"title": assignment, "who": student}
        moved = rescoring.rescore(assignment, Cause(text, user), _whose(student))
        log.note(assignment.course, user, f"{text} {wording.movement(*moved)}")


@receiver(class_changed)
def _follow_sections(course: Course, person: User | None = None, **kwargs: object) -> None:
    # All are locked first, since one may be getting a section's extension at this moment.
    list(course.assignments.select_for_update(no_key=True).order_by("pk").values_list("pk"))
    extended = Extension.objects.exclude(section=None).values("assignment")
    cause = Cause(_("A change of section changed which extension applies."))
    for assignment in course.assignments.filter(pk__in=extended):
        rescoring.rescore(assignment, cause, _whose(person) if person else None)


def sealed(assignment: Assignment, to: User | Section) -> int:
    """How many of their exercises could score more, but take no more answers whatever the date."""
    short = Exercise.objects.filter(_whose(to), problem__assignment=assignment, score__lt=1)
    return short.exclude(handed_in_at=None, solution_shown_at=None).count()


def out_of_time(assignment: Assignment, to: User | Section) -> int:
    """How many of them a later date does not help, because their clock has run out."""
    timetable = Timetable([assignment])
    started = (timetable.of(assignment, one.student_id) for one in assignment.sittings.filter(_whose(to)))
    return sum(theirs.is_closed and theirs.ends_at < theirs.closes_at for theirs in started)


def _whose(to: User | Section | None) -> Q:
    return Q(student__in=to.enrolments.values("user")) if isinstance(to, Section) else Q(student=to)
