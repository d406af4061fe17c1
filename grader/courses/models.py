from functools import cache
from typing import Literal, cast
from zoneinfo import ZoneInfo, available_timezones

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.records import Record


@cache
def time_zones() -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(available_timezones() - {"localtime", "Factory"})]


class Course(models.Model):
    class DecimalMark(models.TextChoices):
        POINT = ".", _("Point: 1,234 is over a thousand")
        COMMA = ",", _("Comma: 1,234 is a little over one")

    title = models.CharField(_("title"), max_length=200)
    time_zone = models.CharField(
        _("time zone"), max_length=64, default="UTC", choices=time_zones, help_text=_("Due dates are in this zone.")
    )
    decimal_mark = models.CharField(
        _("decimal mark"),
        max_length=1,
        blank=True,
        choices=DecimalMark,
        help_text=_("With none declared, a student who types 1,234 is asked which is meant."),
    )
    join_code = models.CharField(
        max_length=16, null=True, blank=True, unique=True, editable=False, help_text="Null while off."
    )
    is_sample = models.BooleanField(default=False, editable=False)

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def declared_mark(self) -> Literal[".", ","] | None:
        return cast('Literal[".", ","] | None', self.decimal_mark or None)


class Section(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="sections")
    name = models.CharField(_("name"), max_length=200)

    class Meta:
        ordering = ("name",)
        constraints = (models.UniqueConstraint(fields=["course", "name"], name="one_section_per_name"),)

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    INSTRUCTOR = "instructor", _("Instructor")
    TA = "ta", _("Teaching assistant")
    STUDENT = "student", _("Student")
    # A former student has no access. The row stays, so that their section and keys are there if they come back.
    DROPPED = "dropped", _("Dropped")


class Enrolment(models.Model):
    """One person's role in one course. Their work does not depend on it."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    user = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    role = models.CharField(_("role"), max_length=16, choices=Role, default=Role.STUDENT)
    section = models.ForeignKey(Section, models.SET_NULL, null=True, blank=True, related_name="enrolments")
    # The keys that a class list brought, as text and as it wrote them: the LMS wants them back with the grades.
    student_id = models.CharField(_("student ID"), max_length=100, blank=True)
    lms_id = models.CharField(_("LMS ID"), max_length=100, blank=True)
    lms_login = models.CharField(_("LMS login"), max_length=254, blank=True)
    extra_time = models.PositiveSmallIntegerField(default=0, help_text="Per cent added to every time limit.")
    # Apart from the list, so that a TA whose last section is removed does not gain the whole class.
    is_limited = models.BooleanField(default=False, help_text="A TA who sees only the students of `own_sections`.")
    own_sections = models.ManyToManyField(Section, blank=True, related_name="assistants")

    class Meta:
        constraints = (models.UniqueConstraint(fields=["course", "user"], name="one_role_per_course"),)

    def __str__(self) -> str:
        return f"{self.user}, {self.get_role_display()}"


class Entry(Record):
    """A line of a course's log: who did what. It is written in the transaction of the change itself."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="log")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("-pk",)

    def __str__(self) -> str:
        return self.text
