"""Giving each student an exercise, and each exercise a stored variant. Nothing here solves anything."""

import itertools
from collections.abc import Iterable, Iterator
from functools import partial

from django.db import transaction
from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from grader import celery
from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses import roles
from grader.courses.models import Role
from grader.homework.models import Exercise, Problem, Shift, Supply, Variant

SPARES = 3


def supply_afresh(problem: Problem, template: TemplateVersion, is_checked: bool = False) -> None:
    """Put a problem on a version. A worker that has the former one in hand loses its claim."""
    # The bank that comes with Freebody is checked before each release.
    Supply(problem=problem, is_checked=is_checked or template.is_built_in).save()
    problem.template = template
    problem.save(update_fields=["template"])
    deal_and_order([problem])


@transaction.atomic
def deal(problem_id: int) -> Supply | None:
    """Bring a problem's exercises up to date with its class, and note whether the worker is wanted."""
    supply = Supply.objects.select_for_update().filter(pk=problem_id).first()
    if supply is None:
        return None
    problem = supply.problem  # read under the lock, since a move may have changed its version
    if problem.assignment.published_at and supply.is_checked:
        newcomers = roles.students_of(problem.assignment.course).exclude(exercises__problem=problem)
        score = float(problem.full_credit)
        Exercise.objects.bulk_create(Exercise(problem=problem, student=one, score=score) for one in newcomers)
        waiting = problem.exercises.filter(variant=None).order_by("pk").values_list("pk", flat=True)
        for exercise, variant in zip(waiting, _stock(supply), strict=False):
            Exercise.objects.filter(pk=exercise).update(variant=variant, score=score)

    wanted = not supply.error and (not supply.is_checked or (not supply.exhausted and any(shortfall(supply))))
    supply.pending_since = (supply.pending_since or timezone.now()) if wanted else None
    supply.save(update_fields=["pending_since"])
    return supply


def given() -> QuerySet[Problem]:
    """All but those that are held back by their check, which nobody owes yet."""
    return Problem.objects.filter(Q(supply__is_checked=True) | Exists(Exercise.objects.filter(problem=OuterRef("pk"))))


def variants_of(problem: Problem) -> QuerySet[Variant]:
    """Those of its present version, less any that only the preview of a move has made."""
    return problem.variants.filter(Q(fix=None) | Q(fix__applied_at__isnull=False), template=problem.template_id)


def spares(supply: Supply) -> QuerySet[Variant]:
    """Variants that no student has ever had. Twins are held back while the template may yet give better."""
    had = Shift.objects.filter(before=OuterRef("pk"), applied_at__isnull=False)
    found = variants_of(supply.problem).filter(~Exists(had), fix=None, is_practice=False, exercises=None)
    return (found if supply.is_crowded or supply.exhausted else found.filter(is_twin=False)).order_by("is_twin", "pk")


def least_used(problem: Problem) -> QuerySet[Variant]:
    return variants_of(problem).annotate(uses=Count("exercises")).order_by("uses", "is_practice", "is_twin", "pk")


def for_practice(problem: Problem) -> QuerySet[Variant]:
    """Variants whose solution is nobody's key."""
    return variants_of(problem).filter(is_practice=True, exercises=None).order_by("pk")


def _stock(supply: Supply) -> Iterator[int]:
    # Classmates share a variant only once the template has no more to give.
    if supply.exhausted:
        yield from itertools.cycle(least_used(supply.problem).values_list("pk", flat=True))
    else:
        yield from spares(supply).values_list("pk", flat=True)


def shortfall(supply: Supply) -> tuple[int, int]:
    """How many more variants would serve every student with spares for late joiners, and how many for practice."""
    problem = supply.problem
    if not problem.assignment.published_at:
        return max(SPARES - variants_of(problem).count(), 0) if supply.is_previewed else 0, 0
    for_class = problem.exercises.filter(variant=None).count() + SPARES - spares(supply).count()
    return max(for_class, 0), max(supply.practice_wanted - for_practice(problem).count(), 0)


def deal_and_order(problems: Iterable[Problem]) -> None:
    """Deal what there is, and once that is committed, ask the workers for the rest."""
    supplies = [deal(problem.pk) for problem in problems]
    pending = [supply for supply in supplies if supply and supply.pending_since]
    # An instructor is waiting on a check.
    checks, rest = [one.pk for one in pending if not one.is_checked], [one.pk for one in pending if one.is_checked]
    transaction.on_commit(partial(celery.send, "compute_variants", checks, celery.URGENT))
    transaction.on_commit(partial(celery.send, "compute_variants", rest))


def catch_up(student: User | None = None) -> None:
    """Deal to late joiners: to one student in all published work, or to everyone in work that is still open."""
    now = timezone.now()
    is_open = Q(assignment__due_at__gt=now) | Q(assignment__closes_at__gt=now) | Q(full_credit=True)
    whose = Q(assignment__course__enrolments__user=student) if student else is_open
    dealt = Exercise.objects.filter(problem=OuterRef("pk"), student=OuterRef("assignment__course__enrolments__user"))
    behind = Problem.objects.filter(
        whose & Q(assignment__course__enrolments__role=Role.STUDENT) & ~Exists(dealt),
        assignment__published_at__isnull=False,
        supply__is_checked=True,
    )
    deal_and_order(behind.distinct())
