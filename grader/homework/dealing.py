"""Giving each student an exercise, and each exercise a stored variant. Nothing here solves anything."""

import itertools
from collections.abc import Iterable
from functools import partial

from django.db import transaction
from django.db.models import Count, Exists, OuterRef, Q
from django.utils import timezone

from grader import celery
from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Role
from grader.homework.models import Exercise, Problem, Supply, Variant

SPARES = 3


@transaction.atomic
def deal(problem: Problem) -> Supply:
    """Bring a published problem's exercises up to date with its class, and note whether variants are wanted."""
    supply = Supply.objects.select_for_update().get(problem=problem)
    newcomers = roles.students_of(problem.assignment.course).exclude(exercises__problem=problem)
    Exercise.objects.bulk_create(Exercise(problem=problem, student=student) for student in newcomers)

    # Only ids are fetched: a variant's data is large.
    uses = Variant.objects.filter(problem=problem).values("pk").annotate(uses=Count("exercises")).order_by("uses", "pk")
    # Classmates share a variant only once the template has no more to give.
    stock = itertools.cycle(uses) if supply.exhausted else iter(uses.filter(uses=0))
    for exercise, variant in zip(problem.exercises.filter(variant=None).order_by("pk"), stock, strict=False):
        exercise.variant_id = variant["pk"]
        exercise.save(update_fields=["variant"])

    wanted = not supply.exhausted and not supply.error and shortfall(problem) > 0
    supply.pending_since = (supply.pending_since or timezone.now()) if wanted else None
    supply.save(update_fields=["pending_since"])
    return supply


def shortfall(problem: Problem) -> int:
    """How many more variants would serve every student, and leave spares for late joiners."""
    return problem.exercises.filter(variant=None).count() + SPARES - problem.variants.filter(exercises=None).count()


def deal_and_order(problems: Iterable[Problem]) -> None:
    """Deal what there is, and once that is committed, ask the workers for the rest."""
    pending = [problem.pk for problem in problems if deal(problem).pending_since]
    transaction.on_commit(partial(order, pending))


def order(problem_ids: Iterable[int]) -> None:
    celery.send("compute_variants", problem_ids)


def catch_up(student: User | None = None) -> None:
    """Deal to late joiners: to one student in all published work, or to everyone in work that is still open."""
    whose = Q(assignment__course__enrolments__user=student) if student else Q(assignment__due_at__gt=timezone.now())
    dealt = Exercise.objects.filter(problem=OuterRef("pk"), student=OuterRef("assignment__course__enrolments__user"))
    behind = Problem.objects.filter(
        whose & Q(assignment__course__enrolments__role=Role.STUDENT) & ~Exists(dealt),
        assignment__published_at__isnull=False,
    )
    deal_and_order(behind.distinct())
