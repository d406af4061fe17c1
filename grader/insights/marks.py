"""The grades that stand, for many exercises at once and without their text."""

from collections import defaultdict
from typing import NamedTuple

from django.db.models import F, Q, QuerySet

from grader.homework.models import Exercise, Grade


class Mark(NamedTuple):
    part: str
    verdict: str
    mistake: str


def standing(exercises: QuerySet[Exercise], wanted: Q) -> dict[int, list[Mark]]:
    """By exercise, in the order submitted: those of its present round that meet the condition."""
    # A regrade is read whatever it says, since it takes the place of a grade that may be wanted.
    grades = Grade.objects.filter(wanted | Q(kind=Grade.Kind.REGRADE), exercise__in=exercises.values("pk"))
    grades = grades.filter(submission__round=F("exercise__round")).order_by("pk")
    rows = grades.annotate(keep=wanted).values_list("submission", "part", "exercise", "keep", "verdict", "mistake")
    latest = {(row[0], row[1]): row for row in rows.iterator(10_000)}
    found = defaultdict(list)
    for _submission, part, exercise, keep, verdict, mistake in sorted(latest.values()):
        if keep:
            found[exercise].append(Mark(part, verdict, mistake))
    return found
