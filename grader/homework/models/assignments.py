"""What an instructor sets."""

from datetime import datetime

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses.models import Course, Section

_PER_CENT = (MaxValueValidator(100),)
MAX_MINUTES = 10_000


class Release(models.TextChoices):
    AT_ONCE = "at-once", _("At once")
    FINISHED = "finished", _("When the problem is finished")
    AFTER_DUE = "after-due", _("After the due date")
    BY_HAND = "by-hand", _("When released by hand")


class Category(models.Model):
    """A group of assignments with a share of the course's total."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="categories")
    name = models.CharField(_("name"), max_length=100)
    weight = models.FloatField(_("weight, %"), validators=[MinValueValidator(0), *_PER_CENT])
    drop_lowest = models.PositiveSmallIntegerField(_("drop the lowest"), default=0, validators=_PER_CENT)

    class Meta:
        ordering = ("pk",)
        constraints = (models.UniqueConstraint(fields=["course", "name"], name="one_category_per_name"),)

    def __str__(self) -> str:
        return self.name


class Assignment(models.Model):
    """Its dates are the class's. One student's are in `terms.Terms`."""

    class Practice(models.TextChoices):
        WITH_SOLUTION = "with-solution", _("Once a student has seen their own solution")
        ANY_TIME = "any-time", _("At any time")
        NEVER = "never", _("Never")

    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    title = models.CharField(_("title"), max_length=200)
    category = models.ForeignKey(
        Category, models.SET_NULL, null=True, blank=True, related_name="assignments", verbose_name=_("category")
    )
    opens_at = models.DateTimeField(_("opens"), null=True, blank=True)
    due_at = models.DateTimeField(_("due"))
    closes_at = models.DateTimeField(_("late work until"), null=True, blank=True)
    late_penalty = models.PositiveSmallIntegerField(_("late penalty, %"), default=10, validators=_PER_CENT)
    penalty_is_daily = models.BooleanField(_("take the penalty for each day late"), default=True)
    time_limit = models.PositiveSmallIntegerField(
        _("time limit, minutes"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MAX_MINUTES)],
    )
    attempts = models.PositiveSmallIntegerField(
        _("attempts for each part"), null=True, blank=True, validators=[MinValueValidator(1), MaxValueValidator(100)]
    )
    attempt_cost = models.PositiveSmallIntegerField(_("cost of a wrong attempt, %"), default=0, validators=_PER_CENT)
    hint_cost = models.PositiveSmallIntegerField(_("cost of a hint, %"), default=0, validators=_PER_CENT)
    carried_credit = models.PositiveSmallIntegerField(_("follow-through credit, %"), default=80, validators=_PER_CENT)
    show_marks = models.CharField(_("show marks"), max_length=16, choices=Release, default=Release.AT_ONCE)
    show_solutions = models.CharField(_("show solutions"), max_length=16, choices=Release, default=Release.FINISHED)
    practice = models.CharField(_("allow practice"), max_length=16, choices=Practice, default=Practice.WITH_SOLUTION)

    marks_released = models.BooleanField(default=False, help_text="By hand, whatever the rule above.")
    solutions_released = models.BooleanField(default=False, help_text="By hand, whatever the rule above.")
    publisher = models.ForeignKey(
        User, models.SET_NULL, null=True, related_name="+", help_text="Set while publishing waits for a check."
    )
    published_at = models.DateTimeField(null=True, blank=True)

    # What the settings form edits, and a copy of the course takes with it.
    DATES = ("opens_at", "due_at", "closes_at")
    SETTINGS = (
        "title", "category", *DATES, "late_penalty", "penalty_is_daily", "time_limit", "attempts", "attempt_cost",
        "hint_cost", "carried_credit", "show_marks", "show_solutions", "practice",
    )  # fmt: skip

    def __str__(self) -> str:
        return self.title

    @property
    def close(self) -> datetime:
        return self.closes_at or self.due_at


class Problem(models.Model):
    """A template version's place in an assignment."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="problems")
    template = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    position = models.PositiveSmallIntegerField()
    points = models.FloatField()
    full_credit = models.BooleanField(default=False)

    class Meta:
        ordering = ("position",)

    def __str__(self) -> str:
        return self.template.title


class Extension(models.Model):
    """More time for a student or a section. A student gets the most generous of all that apply."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    section = models.ForeignKey(Section, models.PROTECT, null=True, related_name="+")
    due_at = models.DateTimeField(null=True)
    closes_at = models.DateTimeField(null=True, help_text="Null keeps the class's allowance for late work.")
    extra_minutes = models.PositiveSmallIntegerField(default=0)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=["assignment", "student"], name="one_extension_per_student"),
            models.UniqueConstraint(fields=["assignment", "section"], name="one_extension_per_section"),
            models.CheckConstraint(condition=Q(student=None) ^ Q(section=None), name="for_a_student_or_a_section"),
        )

    def __str__(self) -> str:
        return str(self.student or self.section)
