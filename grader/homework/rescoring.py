"""Bringing stored scores into line with rules that have changed, in the transaction of the change."""

from collections.abc import Iterable
from itertools import islice

from django.db.models import Q

from grader.homework import access, marking, policy
from grader.homework.changes import Cause
from grader.homework.models import Assignment, Exercise, Fix, Grade, ScoreChange, Verdict
from grader.homework.models.fixes import SAME_SCORE
from grader.homework.progress import Progress, live_credits, progress_of_many
from grader.homework.terms import Terms, Timetable

_AT_A_TIME = 500


def rescore(assignment: Assignment, cause: Cause, whose: Q | None = None) -> tuple[int, int]:
    """Gives how many scores rose, and how many fell."""
    exercises = Exercise.objects.filter(whose or Q(), problem__assignment=assignment).order_by("pk")
    # All are locked, even those not begun: a first answer must be scored wholly before the change or wholly after it.
    ids = iter(list(exercises.select_for_update(of=["self"]).values_list("pk", flat=True)))
    problems = {problem.pk: problem for problem in assignment.problems.all()}
    timetable, rose, fell = Timetable([assignment]), 0, 0
    while some := list(islice(ids, _AT_A_TIME)):
        found = Exercise.objects.filter(pk__in=some, variant__isnull=False).select_related("variant")
        ready = list(found.defer("variant__data", "variant__signature"))
        for exercise in ready:
            exercise.problem = problems[exercise.problem_id]
        changed, history = [], []
        for progress in progress_of_many(ready, timetable):
            before, points, grades = progress.exercise.score, progress.exercise.points, list[Grade]()
            if _has_reopened(progress):
                progress, grades = replayed(access.locked(progress.exercise.pk), progress.terms)
                Grade.objects.bulk_create(grades)
            if progress.derive():
                changed.append(progress.exercise)
                rose += progress.score > before + SAME_SCORE
                fell += progress.score < before - SAME_SCORE
            if grades or abs(progress.score - before) > SAME_SCORE:
                history.append(cause.of(progress.exercise, points))
        save_derived(changed)
        ScoreChange.objects.bulk_create(history)
    return rose, fell


def replayed(
    exercise: Exercise, terms: Terms, fix: Fix | None = None, less: int | None = None
) -> tuple[Progress, list[Grade]]:
    """An exercise's round, marked again on its variant, with the grades that would be new. Nothing is stored.

    The credits of the shift whose id is `less` are left out.
    """
    progress = Progress(exercise, terms)
    credits = [credit for credit in live_credits().filter(shift__exercise=exercise) if credit.shift_id != less]
    progress.add(hints=exercise.hints.filter(round=exercise.round), credits=credits)
    progress.overrule(exercise.overrides.all() if exercise.overridden else ())
    grades = marking.mark_again(progress, exercise.submissions.filter(round=exercise.round).prefetch_related("grades"))
    for grade in grades:
        grade.fix = fix
    return progress, grades


def save_derived(exercises: Iterable[Exercise]) -> None:
    # A class has few distinct scores, and one UPDATE for each is far quicker than bulk_update's CASE.
    groups: dict[tuple[object, ...], list[int]] = {}
    for exercise in exercises:
        groups.setdefault(tuple(getattr(exercise, name) for name in Exercise.DERIVED), []).append(exercise.pk)
    for values, ids in groups.items():
        Exercise.objects.filter(pk__in=ids).update(**dict(zip(Exercise.DERIVED, values, strict=True)))


def _has_reopened(progress: Progress) -> bool:
    """Whether an answer that was kept but not marked would be taken under the rules as they are now."""
    return any(
        grade.verdict == Verdict.CLOSED and not policy.why_closed(progress, part, grade.submission.received_at)
        for part in progress.parts.values()
        for grade in part.grades
    )
