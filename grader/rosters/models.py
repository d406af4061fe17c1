from django.db import models

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment


class Upload(models.Model):
    """A class list on its way in. It may hold grades, so its bytes are kept only until it is imported."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.CharField(max_length=200, blank=True, help_text="The file's name; empty for pasted text.")
    data = models.BinaryField()
    choices = models.JSONField(default=dict, help_text="How to read it, where the instructor has said.")
    answers = models.JSONField(default=dict, help_text="A student's place in the list: their account, or 0 for none.")
    outcome = models.TextField(blank=True, help_text="What the import did. Empty until then.")
    made_accounts = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    def __str__(self) -> str:
        return self.name


class Listing(models.Model):
    """The name and email that class lists give a student, which need not be those of the student's own account."""

    enrolment = models.OneToOneField(Enrolment, models.CASCADE, primary_key=True, related_name="listing")
    name = models.CharField(max_length=200, blank=True)
    email = models.CharField(max_length=254, blank=True)

    def __str__(self) -> str:
        return self.name or self.email
