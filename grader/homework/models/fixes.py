"""What an instructor does to a problem that students are working on."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.homework.models.assignments import Problem
from grader.homework.models.variants import Variant
from grader.homework.models.work import Exercise
from grader.jobs import Job
from grader.records import Record

# Scores are sums of floats.
SAME_SCORE = 1e-9


class Fix(Job):
    """Who changed a live problem, how and why. Undoing one is another. Only a move needs the worker."""

    class Kind(models.TextChoices):
        MOVE = "move", _("Move to another version")
        FULL_CREDIT = "full-credit", _("Full credit for all")
        NEW_VALUES = "new-values", _("New values")

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="fixes")
    kind = models.CharField(max_length=16, choices=Kind)
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    reason = models.CharField(max_length=300, blank=True)
    undoes = models.OneToOneField("self", models.CASCADE, null=True, related_name="undoing")
    before = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    after = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    never_lower = models.BooleanField(default=True)
    renew_misfits = models.BooleanField(default=False)
    is_checked = models.BooleanField(default=False)
    error = models.TextField(blank=True)
    previewed_at = models.DateTimeField(default=timezone.now, help_text="Later work may be missing from its preview.")
    applied_at = models.DateTimeField(null=True, help_text="Null while it is only a preview.")

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return f"Fix {self.pk}"


class Shift(models.Model):
    """What a fix would do, or did, to one exercise, with all that is needed to undo it."""

    fix = models.ForeignKey(Fix, models.CASCADE, related_name="shifts")
    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="shifts")
    before = models.ForeignKey(Variant, models.RESTRICT, related_name="left")
    after = models.ForeignKey(Variant, models.RESTRICT, related_name="+")
    misfit = models.TextField(blank=True, help_text="Why their values cannot be kept. `after` then has fresh ones.")
    changed_values = models.JSONField(default=list, help_text="The name, old text and new text of each.")
    reverses = models.ForeignKey("self", models.CASCADE, null=True, related_name="+")
    score_before = models.FloatField()
    score_marked = models.FloatField(help_text="With nothing kept.")
    score_after = models.FloatField()
    is_stale = models.BooleanField(default=False, help_text="Its preview is to be worked out again.")
    is_settled = models.BooleanField(default=False, help_text="Applied, or passed over as a misfit.")
    applied_at = models.DateTimeField(null=True)
    is_undone = models.BooleanField(default=False)
    # The exercise's own, as they were.
    round = models.PositiveBigIntegerField(default=0)
    handed_in_at = models.DateTimeField(null=True)
    solution_shown_at = models.DateTimeField(null=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["fix", "exercise"], name="one_shift_per_exercise"),)

    def __str__(self) -> str:
        return f"Shift {self.pk}"

    @property
    def would_fall(self) -> bool:
        return self.score_marked < self.score_before - SAME_SCORE

    @property
    def rises(self) -> bool:
        return self.score_after > self.score_before + SAME_SCORE

    @property
    def falls(self) -> bool:
        return self.score_after < self.score_before - SAME_SCORE


class Credit(Record):
    """Marks that a fix would have taken away. They count until it is undone.

    One with a part but no time is a share of the whole exercise, perhaps negative, kept for that part's override.
    """

    shift = models.ForeignKey(Shift, models.CASCADE, related_name="credits")
    part = models.TextField(blank=True, help_text="Empty for the least that the whole exercise scores.")
    score = models.FloatField()
    earned_at = models.DateTimeField(null=True, help_text="For a part, whose late penalty follows any later extension.")

    def __str__(self) -> str:
        return f"Credit {self.pk}"
