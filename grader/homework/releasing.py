"""Letting a student see hints and the worked solution."""

from collections import Counter

from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework import access
from grader.homework.models import Exercise, Hint
from grader.homework.progress import Progress, content_of
from grader.refusals import BadInputError


def solution(progress: Progress) -> str | None:
    """The worked solution if the student may see it now, with their own mistakes marked.

    Showing it is recorded first, so that no other tab, and no later change of due date, earns credit afterwards.
    """
    exercise = progress.exercise
    if not exercise.solution_shown_at:
        # Where everyone has the same answers, one student's solution would be the whole class's key.
        if not (exercise.assignment.is_closed or (progress.finished and exercise.problem.template.varies)):
            return None
        exercise.solution_shown_at = timezone.now()
        unseen = Exercise.objects.filter(pk=exercise.pk, solution_shown_at=None)
        unseen.update(solution_shown_at=exercise.solution_shown_at)
    return progress.content.solution_for(progress.mistakes)


def hints_shown(exercise: Exercise) -> Counter[str]:
    """How many hints of each part the student has asked for."""
    return Counter(exercise.hints.values_list("part", flat=True))


def reveal_hint(user: User, exercise_id: int, part: str, number: int) -> Exercise:
    """Reveal a part's hint by its number, from 1, so that a double click reveals one hint and not two."""
    exercise = access.own_exercise(user, exercise_id)
    parts = content_of(exercise).parts
    if part not in parts or not 1 <= number <= min(len(parts[part].hints_html), hints_shown(exercise)[part] + 1):
        raise BadInputError(_("There is no such hint to show next. Reload the page."))
    Hint.objects.get_or_create(exercise=exercise, part=part, number=number)
    return exercise
