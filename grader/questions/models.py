from django.db import models
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.courses.models import Course
from grader.homework.models import Assignment, Exercise, Variant
from grader.records import Record


class Kind(models.TextChoices):
    QUESTION = "question", _("Question")
    REGRADE = "regrade", _("Regrade request")


class State(models.TextChoices):
    WAITING = "waiting", _("Waiting")
    ANSWERED = "answered", _("Answered")
    CLOSED = "closed", _("Closed")


class Question(models.Model):
    """A thread between one student and the staff. Its row is the lock for its messages."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="questions")
    student = models.ForeignKey(User, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=16, choices=Kind)
    # A thread outlives a problem that is removed or withdrawn, so it keeps in words what it was about.
    assignment = models.ForeignKey(Assignment, models.SET_NULL, null=True, related_name="+")
    exercise = models.ForeignKey(Exercise, models.SET_NULL, null=True, related_name="questions")
    variant = models.ForeignKey(Variant, models.SET_NULL, null=True, related_name="+", help_text="As they asked.")
    place = models.TextField(help_text="The assignment and the problem, as they were named then.")
    part = models.TextField(blank=True, help_text="Empty for the whole problem.")
    letter = models.CharField(max_length=8, blank=True, help_text="The part's, in that variant.")
    # The rest derive from the messages, and are written in the same transaction so that lists are cheap.
    state = models.CharField(max_length=16, choices=State, default=State.WAITING)
    since = models.DateTimeField(help_text="When it began to wait, or else its latest message.")
    length = models.PositiveSmallIntegerField(default=0, help_text="How many messages it has.")
    is_unread = models.BooleanField(default=False, help_text="Staff have done something that the student has not seen.")

    class Meta:
        indexes = (models.Index(fields=["course", "state"], name="questions_by_state"),)

    def __str__(self) -> str:
        return f"Question {self.pk}"


class Message(Record):
    """What someone wrote in a thread. One with no text only closes or reopens it."""

    question = models.ForeignKey(Question, models.PROTECT, related_name="messages")
    number = models.PositiveSmallIntegerField(help_text="Its place in the thread, from 1.")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    is_from_staff = models.BooleanField()
    text = models.TextField(blank=True)
    closes = models.BooleanField(default=False)
    reopens = models.BooleanField(default=False)
    key = models.CharField(max_length=64, help_text="The same key again is the same message.")
    created_at = models.DateTimeField()

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=["question", "number"], name="one_message_per_number"),)

    def __str__(self) -> str:
        return f"Message {self.pk}"
