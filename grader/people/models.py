from django.db import models

from grader.accounts.models import User
from grader.courses.models import Course, Role, Section
from grader.jobs import Job


class Link(models.Model):
    """A link that works once. Its secret is not stored: see `links`. Using it or revoking it deletes the row."""

    class Purpose(models.TextChoices):
        FIRST_RUN = "first run"
        INVITATION = "invitation"
        PASSWORD = "password"

    purpose = models.CharField(max_length=16, choices=Purpose)
    digest = models.CharField(max_length=64, unique=True)
    nonce = models.CharField(max_length=32, blank=True, help_text="With the site's key, it gives the secret again.")
    signer = models.CharField(max_length=16, help_text="Tells which key that was.")
    expires_at = models.DateTimeField(null=True, db_index=True)
    issuer = models.ForeignKey(User, models.CASCADE, null=True, related_name="+", help_text="Null if self-served.")
    course = models.ForeignKey(Course, models.CASCADE, null=True, related_name="+", help_text="Null if site-wide.")
    email = models.EmailField(blank=True, help_text="Where it is sent.")
    # An invitation to a course
    role = models.CharField(max_length=16, choices=Role, blank=True)
    section = models.ForeignKey(Section, models.SET_NULL, null=True, related_name="+")
    # A password link
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    stamp = models.CharField(max_length=64, blank=True, help_text="Tells which password it replaces.")

    def __str__(self) -> str:
        return f"{self.purpose} {self.pk}"


class Letter(Job):
    """The email that carries a link. Its text is written as it is sent, so the outbox holds no secret.

    `pending_since` lies in the future while it waits for its next try.
    """

    link = models.OneToOneField(Link, models.CASCADE, related_name="letter")
    sent_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.link.email
