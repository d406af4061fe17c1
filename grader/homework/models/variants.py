"""What the worker computes."""

import json
from functools import cached_property

from django.db import models

import problems
from grader.authoring.models import TemplateVersion
from grader.homework.models.assignments import Problem
from grader.jobs import Job
from grader.records import Record

# After this many twins in a row, the template is taken to have no more answers that can be told apart.
MAX_TWINS = 20


class Supply(Job):
    """How the checking of one problem, and the computing of its variants, stand."""

    problem = models.OneToOneField(Problem, models.CASCADE, primary_key=True, related_name="supply")
    is_checked = models.BooleanField(default=False, help_text="No student gets the problem before this.")
    is_previewed = models.BooleanField(default=False, help_text="Staff want variants of a draft.")
    practice_wanted = models.PositiveSmallIntegerField(default=2)
    repeats = models.PositiveSmallIntegerField(default=0, help_text="Draws in a row that gave no new answers.")
    twins = models.PositiveSmallIntegerField(default=0, help_text="New variants in a row that were twins.")
    exhausted = models.BooleanField(default=False, help_text="The template has no more to give: classmates share.")
    error = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Supply of problem {self.pk}"

    @property
    def is_crowded(self) -> bool:
        return self.twins >= MAX_TWINS


class Variant(Record):
    """Values, answers, mistakes, figure and solution, as a worker computed them."""

    # It goes with its problem, which cannot be deleted once anything has been submitted.
    problem = models.ForeignKey(Problem, models.CASCADE, related_name="variants")
    template = models.ForeignKey(TemplateVersion, models.PROTECT, related_name="+")
    fix = models.ForeignKey(
        "homework.Fix", models.CASCADE, null=True, related_name="variants", help_text="The move that it was made for."
    )
    seed = models.BigIntegerField()
    is_practice = models.BooleanField(default=False)
    is_twin = models.BooleanField(default=False, help_text="An earlier variant's answers are within its tolerances.")
    fingerprint = models.CharField(max_length=64, help_text="A hash of the answers.")
    # These three repeat a little of the data, so that scoring, dealing and reports need not load it.
    signature = models.JSONField(help_text="See problems.likeness.")
    parts = models.JSONField(help_text="The id, points and attempt limit of each.")
    keys = models.JSONField(help_text="See problems.likeness.key_sizes.")
    # Text, so that it comes back exactly as written: PostgreSQL's jsonb reorders keys and rewrites numbers.
    data = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Variant {self.pk}"

    @cached_property
    def content(self) -> problems.Variant:
        return problems.Variant.from_json(json.loads(self.data))
