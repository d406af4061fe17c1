"""The history of a student's points."""

from typing import NamedTuple

from grader.accounts.models import User
from grader.homework.models import Exercise, ScoreChange


class Cause(NamedTuple):
    text: str
    user: User | None = None
    reason: str = ""

    def of(self, exercise: Exercise, before: float | None) -> ScoreChange:
        """Unsaved. The exercise has its new score by now."""
        why = {"cause": self.text, "user": self.user, "reason": self.reason}
        return ScoreChange(exercise=exercise, before=before, after=exercise.points, **why)
