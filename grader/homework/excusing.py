"""Leaving a problem or an assignment out of a student's totals. Their work and its score stay as they are."""

from collections.abc import Iterable

from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, roles
from grader.homework import access, wording
from grader.homework.models import Assignment, Excusal, Problem
from grader.homework.reasons import checked_reason
from grader.refusals import RefusedError


class Excused:
    """Who is excused from what, in one query."""

    def __init__(self, assignments: Iterable[Assignment], student: User | None = None) -> None:
        rows = Excusal.objects.filter(assignment__in=list(assignments))
        rows = rows.filter(student=student) if student else rows
        listed = rows.values_list("student", "assignment", "problem", "is_excused")
        self._latest: dict[tuple[int, int, int | None], bool] = {(s, a, p): state for s, a, p, state in listed}

    @property
    def students(self) -> set[int]:
        """Those who are excused from anything."""
        return {student for (student, *_work), is_excused in self._latest.items() if is_excused}

    def exactly(self, student_id: int, assignment_id: int, problem_id: int | None = None) -> bool:
        """From that problem by itself or, with none, from the assignment as a whole."""
        return self._latest.get((student_id, assignment_id, problem_id), False)

    def covers(self, student_id: int, problem: Problem) -> bool:
        whose = student_id, problem.assignment_id
        return self.exactly(*whose) or self.exactly(*whose, problem.pk)


@transaction.atomic
def excuse(
    user: User, assignment: Assignment, student: User, reason: str, problem: Problem | None = None, undo: bool = False
) -> None:
    """From one problem, or from all that the assignment has and will have."""
    roles.require_care(assignment.course, user, student)
    reason = checked_reason(reason)
    access.lock(assignment)
    if not assignment.published_at:
        raise RefusedError(_("Publish the assignment first."))
    if problem and not assignment.problems.filter(pk=problem.pk).exists():
        raise RefusedError(_("The assignment no longer has that problem."))
    if Excused([assignment], student).exactly(student.pk, assignment.pk, problem.pk if problem else None) != undo:
        return  # a second click
    assignment.excusals.create(problem=problem, student=student, is_excused=not undo, user=user, reason=reason)
    text = _("Stopped excusing %(who)s from %(work)s.") if undo else _("Excused %(who)s from %(work)s.")
    # The reason may be private, so it stays with the student's own record.
    words = {"who": log.named(student), "work": wording.place(problem) if problem else assignment}
    log.note(assignment.course, user, text % words)
