from django.db import models

from grader.records import Record


class TemplateVersion(Record):
    """A template's text at one moment. An assignment pins one, so a changed bank never disturbs set work."""

    name = models.CharField(max_length=200)
    source = models.TextField()
    digest = models.CharField(max_length=64)
    title = models.TextField()
    points = models.FloatField()
    varies = models.BooleanField(help_text="False where every student gets the same answers.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["name", "digest"], name="one_version_per_text"),)

    def __str__(self) -> str:
        return self.title
