"""Where a student stands on an exercise, worked out from the grades and nothing else."""

from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

import problems
from grader.homework.models import Exercise, Grade, Verdict
from grader.refusals import RefusedError


@dataclass
class PartProgress:
    part: problems.Part
    limit: int | None
    grades: list[Grade]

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

    @property
    def earned(self) -> float:
        """Points for the best attempt."""
        return max((grade.score for grade in self.grades), default=0) * self.part.points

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


@dataclass
class Progress:
    exercise: Exercise
    content: problems.Variant
    parts: dict[str, PartProgress]

    @property
    def finished(self) -> bool:
        return all(part.finished for part in self.parts.values())

    @property
    def score(self) -> float:
        total = sum(part.part.points for part in self.parts.values())
        return sum(part.earned for part in self.parts.values()) / total if total else 0

    @property
    def mistakes(self) -> list[tuple[str, str]]:
        found = ((grade.part, grade.mistake) for part in self.parts.values() for grade in part.grades if grade.mistake)
        return list(dict.fromkeys(found))

    def why_closed(self, part: PartProgress, at: datetime) -> str:
        """Why an answer to a part, received at that moment, would not be marked. Empty if it would be."""
        if at >= self.exercise.assignment.due_at:
            return _("The due date had passed, so this answer was kept but not marked.")
        if part.solved:
            return ""  # nothing can be gained or lost
        if part.attempts_left == 0:
            return _("This part had no attempts left, so this answer was kept but not marked.")
        if self.exercise.solution_shown_at and at >= self.exercise.solution_shown_at:
            return _("The solution had been shown, so this answer was kept but not marked.")
        return ""


def content_of(exercise: Exercise) -> problems.Variant:
    if exercise.variant is None:
        raise RefusedError(_("The values for this exercise are still being prepared. Try again in a moment."))
    return exercise.variant.content


def progress_of(exercise: Exercise) -> Progress:
    content = content_of(exercise)
    parts = {}
    for name, part in content.parts.items():
        limits = [limit for limit in (part.attempts, exercise.assignment.attempts) if limit is not None]
        parts[name] = PartProgress(part, min(limits, default=None), [])
    for grade in exercise.grades.select_related("submission"):
        parts[grade.part].grades.append(grade)
    return Progress(exercise, content, parts)
