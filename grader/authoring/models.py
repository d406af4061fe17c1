import json
from functools import cached_property

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

import problems
from grader.accounts.models import User
from grader.jobs import Job
from grader.records import Record


class Bank(models.Model):
    """An author's own templates, and the images that they show."""

    title = models.CharField(_("title"), max_length=200)
    owner = models.ForeignKey(User, models.PROTECT, related_name="banks")

    def __str__(self) -> str:
        return self.title


class Share(models.Model):
    """A colleague's access to a bank: to read, assign and copy its templates, and perhaps to edit them."""

    bank = models.ForeignKey(Bank, models.CASCADE, related_name="shares")
    user = models.ForeignKey(User, models.CASCADE, related_name="shares")
    can_edit = models.BooleanField(_("may edit"), default=False)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["bank", "user"], name="one_share_per_colleague"),)

    def __str__(self) -> str:
        return f"{self.bank}: {self.user}"


class Image(Record):
    """A file's content, known by its hash. It is kept for good, since any version or variant may show it."""

    digest = models.CharField(max_length=64, primary_key=True)
    content = models.BinaryField()
    media_type = models.CharField(max_length=20)
    size = models.PositiveIntegerField()
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()

    def __str__(self) -> str:
        return self.digest


class BankImage(models.Model):
    """What a file name means in a bank, for now."""

    bank = models.ForeignKey(Bank, models.CASCADE, related_name="images")
    name = models.CharField(max_length=100)
    image = models.ForeignKey(Image, models.PROTECT, related_name="+")

    class Meta:
        constraints = (models.UniqueConstraint(fields=["bank", "name"], name="one_image_per_name"),)

    def __str__(self) -> str:
        return self.name


class Template(models.Model):
    """A file of a bank. Its text is in its versions, and its row is the lock for saving one."""

    bank = models.ForeignKey(Bank, models.PROTECT, related_name="templates")
    name = models.CharField(max_length=200, help_text="Its path in an exported bank, less the .yaml.")
    latest = models.ForeignKey("TemplateVersion", models.PROTECT, null=True, related_name="+")
    origin = models.ForeignKey(
        "TemplateVersion", models.PROTECT, null=True, related_name="copies", help_text="What it was copied from."
    )
    is_archived = models.BooleanField(default=False)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["bank", "name"], name="one_template_per_name"),)

    def __str__(self) -> str:
        return self.name


class TemplateVersion(Record):
    """A template's text at one moment. An assignment pins one, so a changed bank never disturbs set work."""

    template = models.ForeignKey(
        Template, models.PROTECT, null=True, related_name="versions", help_text="Null for a built-in one."
    )
    number = models.PositiveIntegerField(default=1)
    name = models.CharField(max_length=200)
    source = models.TextField()
    digest = models.CharField(max_length=64)
    images = models.JSONField(default=dict, help_text="The digest of each image that it shows, by name.")
    title = models.TextField()
    topics = models.JSONField(default=list)
    points = models.FloatField()
    varies = models.BooleanField(help_text="False where every student gets the same answers.")
    error = models.TextField(blank=True, help_text="Why the text cannot be read. It is saved all the same.")
    error_line = models.PositiveIntegerField(null=True)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    note = models.CharField(max_length=200, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=["name", "digest"], condition=Q(template=None), name="one_built_in_per_text"
            ),
            models.UniqueConstraint(fields=["template", "number"], name="one_version_per_number"),
        )

    def __str__(self) -> str:
        return self.title

    @property
    def is_built_in(self) -> bool:
        return self.template_id is None


class Preview(Job):
    """A text that the worker is to draw or check, and the outcome. It is a cache: any row may be deleted."""

    key = models.CharField(max_length=64, unique=True, help_text="A hash of all that the outcome depends on.")
    source = models.TextField()
    images = models.JSONField(default=dict)
    typist = models.ForeignKey(User, models.CASCADE, null=True, related_name="+", help_text="Null for a saved text.")
    seed = models.BigIntegerField(null=True, help_text="Null asks for the check, over many seeds.")
    data = models.TextField(blank=True, help_text="JSON: the variant, or the check's report.")
    error = models.TextField(blank=True)
    error_line = models.PositiveIntegerField(null=True)
    is_mishap = models.BooleanField(default=False, help_text="The error is the worker's, so it may be tried again.")
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return f"Preview {self.pk}"

    @cached_property
    def content(self) -> problems.Variant:
        return problems.Variant.from_json(json.loads(self.data))
