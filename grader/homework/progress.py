"""Where a student stands on an exercise, worked out from the grades and the rules as they are now."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

import problems
from grader.homework import terms
from grader.homework.models import Credit, Exercise, Grade, Hint, Variant, Verdict
from grader.homework.terms import Terms, Timetable
from grader.refusals import RefusedError


class Claim(NamedTuple):
    """The share of a part that an answer earned before any late penalty, and when."""

    score: float
    at: datetime
    cost: int = 0  # the per cent that attempts and hints took from it


@dataclass
class PartProgress:
    points: float
    limit: int | None
    terms: Terms
    grades: list[Grade] = field(default_factory=list)
    hints: list[datetime] = field(default_factory=list)
    kept: list[Claim] = field(default_factory=list)

    @property
    def marked(self) -> list[Grade]:
        return [grade for grade in self.grades if grade.is_marked]

    @property
    def attempts_used(self) -> int:
        return sum(grade.uses_attempt for grade in self.grades)

    @property
    def attempts_left(self) -> int | None:
        return None if self.limit is None else max(self.limit - self.attempts_used, 0)

    @property
    def solved(self) -> bool:
        return any(grade.verdict == Verdict.CORRECT for grade in self.grades)

    @property
    def finished(self) -> bool:
        return self.solved or self.attempts_left == 0

    def cost(self, wrong_attempts: int, at: datetime) -> int:
        """The per cent that so many attempts take, with the hints seen by that moment."""
        rules = self.terms.assignment
        return min(rules.attempt_cost * wrong_attempts + rules.hint_cost * sum(seen <= at for seen in self.hints), 100)

    def claims(self) -> Iterator[Claim]:
        used = 0
        for grade in self.grades:
            used += grade.uses_attempt  # an answer sent again shares the cost of the latest attempt
            if score := grade.score_under(self.terms.assignment):
                at = grade.submission.received_at
                cost = self.cost(max(used - 1, 0), at)
                yield Claim(score * (100 - cost) / 100, at, cost)

    def net(self, claim: Claim) -> float:
        return claim.score * (100 - self.terms.penalty(claim.at)) / 100

    def best(self, claims: Iterable[Claim]) -> float:
        return max(map(self.net, claims), default=0)

    @property
    def score(self) -> float:
        return self.best([*self.claims(), *self.kept])

    @property
    def earned(self) -> float:
        return self.score * self.points

    @property
    def standing(self) -> Grade | None:
        """The answer that later parts follow through from: the right one, or else the latest that was readable."""
        marked = self.marked
        return next((grade for grade in marked if grade.verdict == Verdict.CORRECT), marked[-1] if marked else None)

    def has_tried(self, new: Grade) -> bool:
        """Whether an earlier answer was the same text, or another spelling that read just the same."""
        return any(
            old.typed.split() == new.typed.split() or old.reading_html == new.reading_html for old in self.marked
        )


class Progress:
    """With no work in it until `add` is called. It never needs the variant's data, except to show or mark."""

    def __init__(self, exercise: Exercise, terms: Terms) -> None:
        self.exercise, self.terms, self.floor = exercise, terms, 0.0
        self.parts: dict[str, PartProgress] = {}
        for name, points, attempts in variant_of(exercise).parts:
            limits = [limit for limit in (attempts, terms.assignment.attempts) if limit is not None]
            self.parts[name] = PartProgress(points, min(limits, default=None), terms)

    def add(self, grades: Iterable[Grade] = (), hints: Iterable[Hint] = (), credits: Iterable[Credit] = ()) -> None:
        """Work on a part that the problem no longer has is passed over."""
        for grade in grades:
            if grade.part in self.parts:
                self.parts[grade.part].grades.append(grade)
        for hint in hints:
            if hint.part in self.parts:
                self.parts[hint.part].hints.append(hint.created_at)
        for credit in credits:
            if credit.earned_at is None:
                self.floor = max(self.floor, credit.score)
            elif credit.part in self.parts:
                self.parts[credit.part].kept.append(Claim(credit.score, credit.earned_at))

    @property
    def content(self) -> problems.Variant:
        return variant_of(self.exercise).content

    @property
    def started(self) -> bool:
        return any(grade.verdict != Verdict.CLOSED for part in self.parts.values() for grade in part.grades)

    @property
    def spent(self) -> bool:
        return self.exercise.handed_in_at is not None or all(part.attempts_left == 0 for part in self.parts.values())

    @property
    def finished(self) -> bool:
        return self.spent or all(part.finished for part in self.parts.values())

    @property
    def total(self) -> float:
        return sum(part.points for part in self.parts.values())

    @property
    def own_score(self) -> float:
        """The score but for any full credit that the whole class has."""
        earned = sum(part.earned for part in self.parts.values())
        return max(earned / self.total if self.total else 0, self.floor)

    @property
    def score(self) -> float:
        return 1.0 if self.exercise.problem.full_credit else self.own_score

    @property
    def mistakes(self) -> list[tuple[str, str]]:
        found = ((grade.part, grade.mistake) for part in self.parts.values() for grade in part.grades if grade.mistake)
        return list(dict.fromkeys(found))

    def derive(self) -> bool:
        """Bring the exercise's derived fields up to date, unsaved, and say whether any changed."""
        changed = False
        for name in Exercise.DERIVED:
            value = getattr(self, name)
            changed |= value != getattr(self.exercise, name)
            setattr(self.exercise, name, value)
        return changed


def variant_of(exercise: Exercise) -> Variant:
    if exercise.variant is None:
        raise RefusedError(_("The values for this exercise are still being prepared. Try again in a moment."))
    return exercise.variant


def standing_grades(grades: Iterable[Grade]) -> list[Grade]:
    """Of grades in the order written, the latest for each answer, in the order submitted."""
    latest = {(grade.submission_id, grade.part): grade for grade in grades}
    return sorted(latest.values(), key=lambda grade: grade.submission_id)


def live_credits() -> QuerySet[Credit]:
    return Credit.objects.filter(shift__is_undone=False)


def progress_of(exercise: Exercise) -> Progress:
    progress = Progress(exercise, terms.of_student(exercise.assignment, exercise.student))
    grades = exercise.grades.filter(submission__round=exercise.round).select_related("submission")
    credits = live_credits().filter(shift__exercise=exercise) if exercise.fixed_at else ()
    progress.add(standing_grades(grades), exercise.hints.filter(round=exercise.round), credits)
    return progress


def former_work(exercise: Exercise) -> list[Grade]:
    """What was answered on values that the student no longer has, or to parts that the problem has lost."""
    parts = [name for name, *_rest in variant_of(exercise).parts]
    former = exercise.grades.exclude(submission__round=exercise.round, part__in=parts)
    return standing_grades(former.select_related("submission"))


def progress_of_many(exercises: Sequence[Exercise], timetable: Timetable) -> list[Progress]:
    """For scoring only, in three queries. Each exercise has a variant."""
    grades, hints, credits = defaultdict(list), defaultdict(list), defaultdict(list)
    current = Grade.objects.filter(exercise__in=exercises, submission__round=F("exercise__round"))
    needed = ("exercise_id", "part", "verdict", "score", "uses_attempt", "submission__received_at")
    for grade in current.select_related("submission").only(*needed):
        grades[grade.exercise_id].append(grade)
    for hint in Hint.objects.filter(exercise__in=exercises, round=F("exercise__round")):
        hints[hint.exercise_id].append(hint)
    for credit in live_credits().filter(shift__exercise__in=exercises).select_related("shift"):
        credits[credit.shift.exercise_id].append(credit)
    found = [Progress(one, timetable.of(one.assignment, one.student_id)) for one in exercises]
    for progress in found:
        pk = progress.exercise.pk
        progress.add(standing_grades(grades[pk]), hints[pk], credits[pk])
    return found
