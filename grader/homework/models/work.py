"""What students do."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.homework.models.assignments import Assignment, Problem
from grader.homework.models.variants import Variant
from grader.records import Record


class Sitting(models.Model):
    """When a student started the clock of a timed assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    student = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=["assignment", "student"], name="one_sitting_per_student"),)

    def __str__(self) -> str:
        return f"Sitting {self.pk}"


class Exercise(models.Model):
    """One student's copy of one problem. Its row is the lock for all work on it."""

    problem = models.ForeignKey(Problem, models.CASCADE, related_name="exercises")
    student = models.ForeignKey(User, models.PROTECT, related_name="exercises")
    variant = models.ForeignKey(Variant, models.RESTRICT, null=True, related_name="exercises")
    round = models.PositiveBigIntegerField(default=0, help_text="New values begin a new one. Only its work is marked.")
    fixed_at = models.DateTimeField(null=True, help_text="When a fix last changed its variant.")
    created_at = models.DateTimeField(auto_now_add=True)
    # Nothing received after either of these earns credit.
    handed_in_at = models.DateTimeField(null=True)
    solution_shown_at = models.DateTimeField(null=True)
    # The rest derive from the grades, and are written in the same transaction so that lists are cheap.
    score = models.FloatField(default=0, help_text="From 0 to 1, after every cost and penalty.")
    started = models.BooleanField(default=False)
    finished = models.BooleanField(default=False)
    spent = models.BooleanField(default=False, help_text="Finished in a way that says nothing of the marks.")
    late = models.BooleanField(default=False, help_text="What counts includes work from after their due date.")
    overridden = models.BooleanField(default=False)
    # Shares of the parts' points, whatever the costs, penalties, overrides and full credit.
    tried = models.FloatField(default=0, help_text="Parts with a marked answer.")
    first_try = models.FloatField(default=0, help_text="Parts whose first marked answer was right.")
    solved = models.FloatField(default=0, help_text="Parts that were answered rightly in the end.")
    diagnoses = models.TextField(blank=True, help_text="The ids of the mistakes made, with a space between them.")

    DERIVED = (
        "score", "started", "finished", "spent", "late", "overridden", "tried", "first_try", "solved", "diagnoses",
    )  # fmt: skip

    class Meta:
        constraints = (models.UniqueConstraint(fields=["problem", "student"], name="one_exercise_per_student"),)

    def __str__(self) -> str:
        return f"Exercise {self.pk}"

    @property
    def assignment(self) -> Assignment:
        return self.problem.assignment

    @property
    def earned(self) -> float:
        return self.score * self.problem.points

    @property
    def has_score(self) -> bool:
        """Work never begun has none, which is not the same as zero."""
        return self.started or self.overridden or self.score > 0

    @property
    def points(self) -> float | None:
        return self.earned if self.has_score else None


class Submission(Record):
    """What was typed, and when."""

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="submissions")
    variant = models.ForeignKey(Variant, models.PROTECT, related_name="+", help_text="The one that the student saw.")
    round = models.PositiveBigIntegerField(default=0)
    key = models.CharField(max_length=200, help_text="The same key again is the same submission.")
    answers = models.JSONField()
    decimal_mark = models.CharField(max_length=1, blank=True, help_text="The course's, at the time.")
    received_at = models.DateTimeField()

    class Meta:
        ordering = ("pk",)
        constraints = (models.UniqueConstraint(fields=["exercise", "key"], name="one_submission_per_key"),)

    def __str__(self) -> str:
        return f"Submission {self.pk}"


class Verdict(models.TextChoices):
    CORRECT = "correct", _("Correct")
    CARRIED = "carried", _("Carried")
    INCORRECT = "incorrect", _("Incorrect")
    INVALID = "invalid", _("Not read")
    # The answer is kept but not marked: it was late, or the part had no attempts left.
    CLOSED = "closed", _("Not marked")


class Grade(Record):
    """The mark of one part of one submission. Of several, the latest stands."""

    class Kind(models.TextChoices):
        AUTOMATIC = "automatic"
        REGRADE = "regrade"

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="grades")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="grades")
    part = models.TextField()
    kind = models.CharField(max_length=16, choices=Kind, default=Kind.AUTOMATIC)
    fix = models.ForeignKey(
        "homework.Fix", models.PROTECT, null=True, related_name="+", help_text="Null where a change of rules caused it."
    )
    verdict = models.CharField(max_length=16, choices=Verdict)
    score = models.FloatField(default=0, help_text="From 0 to 1, before any cost or penalty.")
    uses_attempt = models.BooleanField(default=False)
    mistake = models.TextField(blank=True)
    size = models.FloatField(null=True, help_text="See problems.likeness.size. Null for a choice, or if not marked.")
    message = models.TextField(blank=True)
    message_html = models.TextField(blank=True)
    reading_html = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    MARK = ("verdict", "score", "uses_attempt", "mistake", "size", "message", "message_html", "reading_html")

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.part}: {self.verdict}"

    @staticmethod
    def on_present_values() -> "models.QuerySet[Grade]":
        """Without those of former rounds, which no longer count."""
        return Grade.objects.filter(submission__round=models.F("exercise__round"))

    @property
    def typed(self) -> str:
        return str(self.submission.answers[self.part])

    @property
    def is_marked(self) -> bool:
        return self.verdict not in (Verdict.INVALID, Verdict.CLOSED)

    def score_under(self, rules: Assignment) -> float:
        """Follow-through credit may have changed since it was marked."""
        return rules.carried_credit / 100 if self.verdict == Verdict.CARRIED else self.score


class Hint(Record):
    """A hint that a student has asked to see."""

    exercise = models.ForeignKey(Exercise, models.CASCADE, related_name="hints")
    round = models.PositiveBigIntegerField(default=0)
    part = models.TextField()
    number = models.PositiveSmallIntegerField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["exercise", "round", "part", "number"], name="each_hint_once"),)

    def __str__(self) -> str:
        return f"{self.part}: hint {self.number}"


class Rehearsal(models.Model):
    """Work for no credit: a student's practice, or staff trying a problem. No score is ever derived from it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    problem = models.ForeignKey(Problem, models.CASCADE, related_name="+")
    exercise = models.ForeignKey(
        Exercise, models.CASCADE, null=True, related_name="+", help_text="One that staff view."
    )
    variant = models.ForeignKey(Variant, models.SET_NULL, null=True, related_name="+")
    number = models.PositiveIntegerField(default=0, help_text="How often it has been started afresh.")
    steps = models.JSONField(default=list, help_text="What has been done on these values, in order.")

    is_practice = False  # set for a student, whose practice has easier rules than the assignment

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["user", "problem"], condition=models.Q(exercise=None), name="one_practice"),
            models.UniqueConstraint(fields=["user", "exercise"], name="one_view_of_an_exercise"),
        )

    def __str__(self) -> str:
        return f"Rehearsal {self.pk}"
