from functools import cache
from typing import Literal, cast
from zoneinfo import ZoneInfo, available_timezones

from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User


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
    is_sample = models.BooleanField(default=False, editable=False)

    def __str__(self) -> str:
        return self.title

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def declared_mark(self) -> Literal[".", ","] | None:
        return cast('Literal[".", ","] | None', self.decimal_mark or None)


class Role(models.TextChoices):
    INSTRUCTOR = "instructor", _("Instructor")
    TA = "ta", _("Teaching assistant")
    STUDENT = "student", _("Student")


class Enrolment(models.Model):
    """One person's role in one course. Removing it keeps their work."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrolments")
    user = models.ForeignKey(User, models.CASCADE, related_name="enrolments")
    role = models.CharField(_("role"), max_length=16, choices=Role, default=Role.STUDENT)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["course", "user"], name="one_role_per_course"),)

    def __str__(self) -> str:
        return f"{self.user}, {self.get_role_display()}"
