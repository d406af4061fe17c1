import json
from functools import cached_property

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

import problems
from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses.models import Course
from grader.records import Record


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(max_length=200)
    due_at = models.DateTimeField()
    attempts = models.PositiveSmallIntegerField(null=True, blank=True, help_text="For each part; null is no limit.")
    carried_credit = models.FloatField(default=0.8, validators=[MinValueValidator(0), MaxValueValidator(1)])
    published_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.title

    @property
    def is_closed(self) -> bool:
        return timezone.now() >= self.due_at


class Problem(models.Model):
    """A template version's place in an assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    template = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    points = models.FloatField()

    class Meta:
        ordering = ("position",)

    def __str__(self) -> str:
        return self.template.title


class Supply(models.Model):
    """How the computing of one published problem's variants stands: the record of pending work."""

    problem = models.OneToOneField(Problem, models.CASCADE, primary_key=True, related_name="supply")
    pending_since = models.DateTimeField(null=True, db_index=True, help_text="Null while no variant is wanted.")
    claimed_until = models.DateTimeField(null=True, help_text="Until then, one worker has the job.")
    tries = models.PositiveSmallIntegerField(default=0, help_text="Tasks begun since the last that made progress.")
    repeats = models.PositiveSmallIntegerField(default=0, help_text="Draws in a row that gave no new answers.")
    exhausted = models.BooleanField(default=False, help_text="The template has no more to give: classmates share.")
    error = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Supply of problem {self.pk}"


class Variant(Record):
    """Values, answers, mistakes, figure and solution, as a worker computed them. One with no exercise is a spare."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="variants")
    template = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    seed = models.BigIntegerField()
    fingerprint = models.CharField(max_length=64, help_text="A hash of the answers.")
    # Text, so that it comes back exactly as written: PostgreSQL's jsonb reorders keys and rewrites numbers.
    data = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Variant {self.pk}"

    @cached_property
    def content(self) -> problems.Variant:
        return problems.Variant.from_json(json.loads(self.data))


class Exercise(models.Model):
    """One student's copy of one problem. Its row is the lock for all work on it."""

    problem = models.ForeignKey(Problem, models.PROTECT, related_name="exercises")
    student = models.ForeignKey(User, models.PROTECT, related_name="exercises")
    variant = models.ForeignKey(Variant, models.PROTECT, null=True, related_name="exercises")
    created_at = models.DateTimeField(auto_now_add=True)
    solution_shown_at = models.DateTimeField(null=True, help_text="Nothing received after this earns credit.")
    # These three derive from the grades, and are written in the same transaction so that lists are cheap.
    score = models.FloatField(default=0, help_text="From 0 to 1.")
    started = models.BooleanField(default=False)
    finished = models.BooleanField(default=False)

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


class Submission(Record):
    """What was typed, and when."""

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="submissions")
    variant = models.ForeignKey(Variant, models.PROTECT, related_name="+")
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
    """The mark of one part of one submission."""

    class Kind(models.TextChoices):
        AUTOMATIC = "automatic"

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="grades")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="grades")
    part = models.TextField()
    kind = models.CharField(max_length=16, choices=Kind, default=Kind.AUTOMATIC)
    verdict = models.CharField(max_length=16, choices=Verdict)
    score = models.FloatField(default=0, help_text="From 0 to 1.")
    uses_attempt = models.BooleanField(default=False)
    mistake = models.TextField(blank=True)
    message = models.TextField(blank=True)
    message_html = models.TextField(blank=True)
    reading_html = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.part}: {self.verdict}"

    @property
    def typed(self) -> str:
        return str(self.submission.answers[self.part])

    @property
    def is_marked(self) -> bool:
        return self.verdict not in (Verdict.INVALID, Verdict.CLOSED)


class Hint(Record):
    """A hint that a student has asked to see."""

    exercise = models.ForeignKey(Exercise, models.PROTECT, related_name="hints")
    part = models.TextField()
    number = models.PositiveSmallIntegerField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["exercise", "part", "number"], name="each_hint_once"),)

    def __str__(self) -> str:
        return f"{self.part}: hint {self.number}"
