"""Where a student stands on an exercise, worked out from the grades and the rules as they are now."""

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Sequence
from datetime import datetime

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

import problems
from grader.homework import terms
from grader.homework.models import Credit, Exercise, Grade, Hint, Override, Variant, Verdict
from grader.homework.part_progress import Claim, PartProgress, overruled
from grader.homework.terms import Terms, Timetable
from grader.refusals import RefusedError


class Progress:
    """With no work in it until `add` is called. It never needs the variant's data, except to show or mark."""

    def __init__(self, exercise: Exercise, terms: Terms) -> None:
        self.exercise, self.terms, self.floor = exercise, terms, 0.0
        self._kept_whole: Credit | None = None  # the one that gives the floor
        self._carried: list[Credit] = []
        self.overrides: dict[str, Override] = {}  # by part, or by "" for the whole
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
            if not credit.part:
                if credit.score > self.floor:
                    self.floor, self._kept_whole = credit.score, credit
            elif credit.earned_at is None:
                self._carried.append(credit)
            elif credit.part in self.parts:
                self.parts[credit.part].kept.append(Claim(credit.score, credit.earned_at))

    def overrule(self, overrides: Iterable[Override]) -> None:
        """In the order written."""
        latest = self.overrides | {one.part: one for one in overrides}
        self.overrides = {name: one for name, one in latest.items() if one.score is not None}
        for name, part in self.parts.items():
            part.override = self.overrides.get(name)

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

    def worth(self, part: str = "") -> float:
        """The assignment's points for a part, or for the whole."""
        points = self.exercise.problem.points
        return points * self.parts[part].points / (self.total or 1) if part else points

    def share(self, of: Callable[[PartProgress], float]) -> float:
        """A mean over the parts, by their points."""
        return sum(of(part) * part.points for part in self.parts.values()) / (self.total or 1)

    @property
    def own_score(self) -> float:
        """What the marks give, but for any override, or full credit that the whole class has."""
        return max(self.share(lambda part: part.own_score), self.floor)

    @property
    def score_by_parts(self) -> float:
        """The score but for an override of the whole."""
        if self.exercise.problem.full_credit:
            return 1.0
        return self.with_overrides() if self.overrides else self.own_score

    def with_overrides(self, less: Container[str] = ()) -> float:
        """What the marks give with the overrides of parts, but for those in `less`."""
        return min(max(self.unbounded(less), 0), 1)

    def unbounded(self, less: Container[str] = ()) -> float:
        kept_at = self._kept_whole.shift.applied_at if self._kept_whole else None
        earned = cut = 0.0
        for name, part in self.parts.items():
            score = part.own_score if name in less else part.score
            earned += score * part.points
            # A score kept as a whole pays for the work until then, so an override lowers it but cannot raise it.
            cut += max(part.own_score_by(kept_at) - score, 0) * part.points
        share = max(earned / (self.total or 1), self.floor - cut / (self.total or 1))
        carried = sum(self.carried(name) for name in self.overrides if name not in less)
        return round(share + carried, 12) if carried else share  # full marks must come to exactly 1

    def carried(self, part: str, since: datetime | None = None) -> float:
        """The share of the whole that fixes have kept for a part's override. It ends when that is set anew."""
        start = max(filter(None, (self.overrides[part].created_at, since)))
        return sum(
            one.score for one in self._carried if one.part == part and (at := one.shift.applied_at) and at >= start
        )

    @property
    def score(self) -> float:
        return overruled(self.score_by_parts, self.overrides.get(""), self.terms)

    @property
    def overridden(self) -> bool:
        return bool(self.overrides)

    @property
    def parts_count(self) -> bool:
        """They do not under a fixed score for the whole, or full credit for all."""
        whole = self.overrides.get("")
        return not self.exercise.problem.full_credit and (whole is None or whole.is_floor)

    @property
    def live_overrides(self) -> list[Override]:
        return [one for one in self.overrides.values() if self.parts_count or not one.part]

    @property
    def late(self) -> bool:
        due, whole = self.terms.due_at, self.overrides.get("")
        if whole and (not whole.is_floor or self.score > self.score_by_parts):
            return whole.earned_at is not None and whole.earned_at >= due
        if self.exercise.problem.full_credit:
            return False
        if counted := [at for part in self.parts.values() if (at := part.counts_from)]:
            return max(counted) >= due
        answered = [g.submission.received_at for part in self.parts.values() if not part.override for g in part.marked]
        return bool(answered) and min(answered) >= due

    @property
    def tried(self) -> float:
        return self.share(lambda part: bool(part.marked))

    @property
    def first_try(self) -> float:
        return self.share(lambda part: any(grade.verdict == Verdict.CORRECT for grade in part.marked[:1]))

    @property
    def solved(self) -> float:
        return self.share(lambda part: part.solved)

    @property
    def diagnoses(self) -> str:
        return " ".join(sorted({mistake for _part, mistake in self.mistakes}))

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
    return Credit.objects.filter(shift__is_undone=False).select_related("shift")


def progress_of(exercise: Exercise) -> Progress:
    progress = Progress(exercise, terms.of_student(exercise.assignment, exercise.student))
    grades = exercise.grades.filter(submission__round=exercise.round).select_related("submission")
    credits = live_credits().filter(shift__exercise=exercise) if exercise.fixed_at else ()
    progress.add(standing_grades(grades), exercise.hints.filter(round=exercise.round), credits)
    progress.overrule(exercise.overrides.all() if exercise.overridden else ())
    return progress


def former_work(exercise: Exercise) -> list[Grade]:
    """What was answered on values that the student no longer has, or to parts that the problem has lost."""
    parts = [name for name, *_rest in variant_of(exercise).parts]
    former = exercise.grades.exclude(submission__round=exercise.round, part__in=parts)
    return standing_grades(former.select_related("submission"))


def progress_of_many(exercises: Sequence[Exercise], timetable: Timetable) -> list[Progress]:
    """For scoring only, in four queries. Each exercise has a variant."""
    grades, hints, credits, overrides = defaultdict(list), defaultdict(list), defaultdict(list), defaultdict(list)
    current = Grade.on_present_values().filter(exercise__in=exercises)
    needed = ("exercise_id", "part", "verdict", "score", "uses_attempt", "mistake", "submission__received_at")
    for grade in current.select_related("submission").only(*needed):
        grades[grade.exercise_id].append(grade)
    for hint in Hint.objects.filter(exercise__in=exercises, round=F("exercise__round")):
        hints[hint.exercise_id].append(hint)
    for credit in live_credits().filter(shift__exercise__in=exercises):
        credits[credit.shift.exercise_id].append(credit)
    for override in Override.objects.filter(exercise__in=exercises):
        overrides[override.exercise_id].append(override)
    found = [Progress(one, timetable.of(one.assignment, one.student_id)) for one in exercises]
    for progress in found:
        pk = progress.exercise.pk
        progress.add(standing_grades(grades[pk]), hints[pk], credits[pk])
        progress.overrule(overrides[pk])
    return found
