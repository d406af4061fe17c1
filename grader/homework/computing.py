"""Computing a problem's variants, a batch at a time. This runs in a worker, never in a request."""

import hashlib
import json
import logging
import secrets
import time
from dataclasses import dataclass, field
from datetime import timedelta

from celery.exceptions import SoftTimeLimitExceeded
from django.conf import settings
from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

import problems
from grader.authoring import versions
from grader.homework import dealing
from grader.homework.models import Problem, Supply, Variant

MAX_TRIES = 3
MAX_FAILURES = 10
# Short batches let the first students start early, and keep one problem from holding up the others.
BATCH_SECONDS = 2
# After this many draws in a row with nothing new, the template is taken to have no more to give.
MAX_REPEATS = 60

logger = logging.getLogger(__name__)


@dataclass
class Batch:
    repeats: int
    variants: list[Variant] = field(default_factory=list)
    draws: int = 0
    error: str = ""


def unclaimed() -> QuerySet[Supply]:
    """Pending work that no worker has in hand."""
    free = Q(claimed_until=None) | Q(claimed_until__lt=timezone.now())
    return Supply.objects.filter(free, pending_since__isnull=False)


def release_claims() -> None:
    """Free the jobs of workers that are known to be gone, without waiting for their claims to run out."""
    Supply.objects.exclude(claimed_until=None).update(claimed_until=None, tries=0)


def compute(problem_id: int) -> None:
    """Compute, store and deal one batch. Safe to call at any time, and twice at once."""
    supply = _claim(problem_id)
    if supply is None:
        return
    batch = Batch(supply.repeats)
    if supply.tries > MAX_TRIES:
        batch.error = _("The worker was stopped each time that it tried this template.")
    else:
        try:
            _draw(supply.problem, batch)
        except problems.TemplateError as error:
            batch.error = _("Line %(line)s of the template: %(error)s") % {"line": error.line, "error": error}
        except SoftTimeLimitExceeded:
            batch.error = _("The template did not finish in %(seconds)d seconds.") % {"seconds": settings.TASK_SECONDS}
        except Exception:
            logger.exception("Problem %s could not be computed.", problem_id)
            batch.error = _("The template met a fault in Freebody. The server's log has the details.")
    _store(supply, batch)


@transaction.atomic
def _claim(problem_id: int) -> Supply | None:
    supply = unclaimed().select_for_update().filter(pk=problem_id).first()
    if supply:
        # Counted before the work, because a worker that is killed can count nothing afterwards.
        supply.tries += 1
        supply.claimed_until = timezone.now() + timedelta(seconds=settings.TASK_SECONDS + 5)
        supply.save()
    return supply


def _draw(problem: Problem, batch: Batch) -> None:
    template = versions.template_of(problem.template)
    wanted = dealing.shortfall(problem) if problem.template.varies else 1
    known = set(problem.variants.values_list("fingerprint", flat=True))
    deadline = time.monotonic() + BATCH_SECONDS
    failures = 0
    while len(batch.variants) < wanted and batch.repeats < MAX_REPEATS:
        seed = secrets.randbits(48)
        try:
            variant = template.variant(seed)
        except problems.TemplateError:
            # A template that fails on some seeds still serves the class with the others.
            failures += 1
            if failures >= MAX_FAILURES or time.monotonic() > deadline:
                raise
            continue
        fingerprint = _fingerprint(variant)
        if fingerprint in known:
            batch.repeats += 1
        else:
            known.add(fingerprint)
            data = json.dumps(variant.to_json())
            batch.variants.append(
                Variant(problem=problem, template=problem.template, seed=seed, fingerprint=fingerprint, data=data)
            )
            batch.repeats = 0
        batch.draws += 1
        if time.monotonic() > deadline:
            return


def _fingerprint(variant: problems.Variant) -> str:
    """The same for two variants if one's answers could be copied to the other. Choices are too few to tell by."""
    answers = [part.answer for part in variant.parts.values() if part.type != "choice"]
    return hashlib.sha256(json.dumps(answers or dict(variant.given)).encode()).hexdigest()


@transaction.atomic
def _store(claim: Supply, batch: Batch) -> None:
    supply = Supply.objects.select_for_update().get(pk=claim.pk)
    if supply.claimed_until != claim.claimed_until:
        return  # the claim ran out, and another worker has taken over
    problem = claim.problem
    Variant.objects.bulk_create(batch.variants)
    supply.claimed_until = None
    supply.repeats = batch.repeats
    supply.exhausted = batch.repeats >= MAX_REPEATS or (not problem.template.varies and bool(batch.variants))
    if batch.draws or not batch.error:
        supply.tries = 0
    elif supply.tries >= MAX_TRIES:
        supply.error = batch.error
    supply.save()
    dealing.deal_and_order([problem])
