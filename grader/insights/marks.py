"""What the standing grades say of many exercises at once, without their text."""

from collections import defaultdict
from collections.abc import Iterator

from django.db.models import Count, Exists, Max, OuterRef, Q, QuerySet

from grader.homework.models import Exercise, Grade, Verdict

_RIGHT = Q(verdict=Verdict.CORRECT)


def unresolved(exercises: QuerySet[Exercise]) -> dict[int, list[tuple[str, str]]]:
    """By exercise, each part and mistake with no right answer after it."""
    grades = _standing(exercises).filter(_RIGHT | Q(mistake__gt=""))
    rows = grades.values_list("exercise", "part", "mistake").annotate(Max("submission"))
    latest = {(exercise, part, mistake): submission for exercise, part, mistake, submission in rows}
    found: dict[int, list[tuple[str, str]]] = defaultdict(list)
    for (exercise, part, mistake), submission in latest.items():
        waiting = found[exercise]
        if mistake and submission > latest.get((exercise, part, ""), 0):
            waiting.append((part, mistake))
    return found


def failing(exercises: QuerySet[Exercise], least: int) -> Iterator[tuple[int, str, int]]:
    """Each exercise and part with no right answer and at least so many wrong attempts, and their number."""
    parts = _standing(exercises).values_list("exercise", "part")
    counted = parts.alias(right=Count("pk", filter=_RIGHT)).annotate(
        wrong=Count("pk", filter=Q(verdict=Verdict.INCORRECT, uses_attempt=True))
    )
    return iter(counted.filter(right=0, wrong__gte=least))


def _standing(exercises: QuerySet[Exercise]) -> QuerySet[Grade]:
    later = Grade.objects.filter(submission=OuterRef("submission"), part=OuterRef("part"), pk__gt=OuterRef("pk"))
    current = Grade.on_present_values().filter(exercise__in=exercises.values("pk"))
    return current.filter(~Exists(later)).order_by()
