"""Asking the worker for a variant of any text, or for its check. A request never solves an author's template."""

import dataclasses
import hashlib
import json
from datetime import timedelta
from functools import partial
from importlib.metadata import version

from django.db import transaction
from django.utils import timezone

import problems
from grader import celery
from grader.authoring import faults
from grader.authoring.models import Preview
from problems.certify import certify

CHECK_SEEDS = 100
KEPT_FOR = timedelta(days=7)
_RELEASE = version("freebody")


def ask(source: str, seed: int | None) -> Preview:
    """The outcome if it is known. If not, the row is pending: ask again in a moment."""
    key = hashlib.sha256(json.dumps([_RELEASE, source, seed]).encode()).hexdigest()
    wanted = {"source": source, "seed": seed, "pending_since": timezone.now()}
    preview, is_new = Preview.objects.get_or_create(key=key, defaults=wanted)
    if is_new:
        transaction.on_commit(partial(celery.send, "compute_preview", [preview.pk], celery.URGENT))
    return preview


def compute(pk: int) -> None:
    claim = Preview.claim(pk)
    if claim is None:
        return
    data = ""
    with faults.caught(claim) as fault:
        if not fault.message:
            template = problems.parse(claim.source)
            if claim.seed is None:
                data = json.dumps(dataclasses.asdict(certify(template, CHECK_SEEDS)))
            else:
                data = json.dumps(template.variant(claim.seed).to_json())
    Preview.objects.filter(pk=pk, claimed_until=claim.claimed_until).update(
        data=data, error=fault.message, error_line=fault.line, pending_since=None, claimed_until=None
    )


def sweep() -> None:
    Preview.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()
    celery.send("compute_preview", Preview.unclaimed().values_list("pk", flat=True), celery.URGENT)
