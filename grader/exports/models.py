from django.db import models

from grader.homework.models import Assignment

MAX_HEADER = 400


class LmsColumn(models.Model):
    """The column of an LMS's gradebook that an assignment's grades belong in."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="+")
    lms = models.CharField(max_length=16)
    header = models.CharField(max_length=MAX_HEADER, help_text="As the LMS exports it, or its id alone.")

    class Meta:
        constraints = (models.UniqueConstraint(fields=["assignment", "lms"], name="one_column_per_lms"),)

    def __str__(self) -> str:
        return self.header
