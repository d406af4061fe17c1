"""What staff decide about one student's score, and the history of that score."""

from django.db import models

from grader.accounts.models import User
from grader.homework.models.assignments import Assignment, Problem
from grader.homework.models.work import Exercise
from grader.records import Record

MAX_REASON = 500


class Override(Record):
    """A score set by hand, for a part or for the whole exercise. Of several for the same, the latest stands."""

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="overrides")
    part = models.TextField(blank=True, help_text="Empty for the whole exercise.")
    score = models.FloatField(
        null=True, help_text="From 0 to 1, before any late penalty. Null takes the last one back."
    )
    is_floor = models.BooleanField(default=False, help_text="A higher mark counts instead.")
    earned_at = models.DateTimeField(null=True, help_text="When the work came in. Null waives the late penalty.")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.CharField(max_length=MAX_REASON)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"Override {self.pk}"


class Excusal(Record):
    """Leaves work out of a student's totals, whether or not they have a copy of it yet. The latest stands."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="excusals")
    problem = models.ForeignKey(Problem, models.CASCADE, null=True, related_name="+", help_text="Null for them all.")
    student = models.ForeignKey(User, models.PROTECT, related_name="+")
    is_excused = models.BooleanField(default=True, help_text="False takes the last one back.")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.CharField(max_length=MAX_REASON)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"Excusal {self.pk}"


class ScoreChange(Record):
    """A change to a student's points that was not their own doing. No score is derived from it."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="changes")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    cause = models.TextField()
    reason = models.TextField(blank=True)
    before = models.FloatField(null=True, help_text="In points. Null where there was no score.")
    after = models.FloatField(null=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return self.cause
