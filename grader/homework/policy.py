"""What a student may do and see at a given moment. Nothing here changes anything."""

from datetime import datetime

from django.utils.translation import gettext as _

from grader.homework import terms
from grader.homework.models import Assignment, Exercise, Release
from grader.homework.part_progress import PartProgress
from grader.homework.progress import Progress
from grader.homework.terms import Terms
from grader.refusals import RefusedError


class NotYetError(RefusedError):
    """The problems are still out of sight."""


def require_in_sight(theirs: Terms) -> None:
    if theirs.is_upcoming:
        raise NotYetError(_("This assignment has not opened yet."))
    if theirs.needs_start:
        raise NotYetError(_("This assignment has a time limit. Start it on its own page first."))


def marks_are_shown(exercise: Exercise, theirs: Terms, at: datetime) -> bool:
    rules = theirs.assignment
    if rules.show_marks == Release.AT_ONCE or rules.marks_released or rules.solutions_released:
        return True
    if exercise.solution_shown_at and at >= exercise.solution_shown_at:
        return True
    if rules.show_marks == Release.FINISHED:
        return exercise.spent or at >= theirs.ends_at
    return rules.show_marks == Release.AFTER_DUE and at >= theirs.due_at


def solution_is_allowed(exercise: Exercise, theirs: Terms, at: datetime) -> bool:
    rules = theirs.assignment
    if exercise.solution_shown_at or rules.solutions_released:
        return True
    # A solution gives the marks away.
    if rules.show_solutions == Release.BY_HAND or not marks_are_shown(exercise, theirs, at):
        return False
    if rules.show_solutions == Release.AT_ONCE:
        return True
    if not exercise.problem.template.varies:
        # One student's solution would be the key of the whole class, and of anyone with an extension.
        return at >= terms.last_close(rules)
    is_over = exercise.finished or at >= theirs.ends_at
    return at >= theirs.due_at or (rules.show_solutions == Release.FINISHED and is_over)


def may_hand_in(exercise: Exercise, theirs: Terms, at: datetime) -> bool:
    """Whether giving up the rest of their attempts would show the student anything."""
    if exercise.handed_in_at or exercise.solution_shown_at:
        return False
    if not marks_are_shown(exercise, theirs, at):
        return theirs.assignment.show_marks == Release.FINISHED
    return not exercise.finished and solution_is_allowed(exercise, theirs, at)


def may_practise(exercise: Exercise, at: datetime) -> bool:
    rules = exercise.assignment
    if rules.practice == Assignment.Practice.NEVER:
        return False
    if exercise.solution_shown_at:
        return True
    is_secret = not exercise.problem.template.varies and at < terms.last_close(rules)
    return rules.practice == Assignment.Practice.ANY_TIME and not is_secret


def why_closed(progress: Progress, part: PartProgress, at: datetime) -> str:
    """Why an answer to a part, received at that moment, would not be marked. Empty if it would be."""
    exercise, theirs = progress.exercise, progress.terms
    if at >= theirs.closes_at:
        if theirs.closes_at == theirs.due_at:
            return _("The due date had passed, so this answer was kept but not marked.")
        return _("The last date for late work had passed, so this answer was kept but not marked.")
    if at >= theirs.ends_at:
        return _("Your time had run out, so this answer was kept but not marked.")
    if part.solved and marks_are_shown(exercise, theirs, at):
        return ""  # nothing can be gained or lost
    if part.attempts_left == 0:
        return _("This part had no attempts left, so this answer was kept but not marked.")
    if exercise.solution_shown_at and at >= exercise.solution_shown_at:
        return _("The solution had been shown, so this answer was kept but not marked.")
    if exercise.handed_in_at and at >= exercise.handed_in_at:
        return _("You had finished this problem, so this answer was kept but not marked.")
    return ""
