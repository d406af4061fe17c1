"""Checking a problem and computing its variants, a batch at a time. This runs in a worker, never in a request."""

import json
import secrets
import time
from dataclasses import dataclass, field

from django.conf import settings
from django.db import transaction

import problems
from grader.authoring import faults, versions
from grader.homework import dealing
from grader.homework.models import Problem, Supply, Variant
from grader.jobs import MAX_TRIES
from problems import likeness
from problems.certify import certify

CHECK_SEEDS = 100
MAX_FAILURES = 10
# Short batches let the first students start early, and keep one problem from holding up the others.
BATCH_SECONDS = 2
# After this many draws in a row with nothing new, the template is taken to have no more to give.
MAX_REPEATS = 60


@dataclass
class Batch:
    variants: list[Variant] = field(default_factory=list)
    made_progress: bool = False


class _EnoughError(Exception):
    pass


def compute(problem_id: int) -> None:
    """Check, or compute, store and deal one batch. Safe to call at any time, and twice at once."""
    supply = Supply.claim(problem_id)
    if supply is None:
        return
    batch = Batch()
    with faults.caught(supply) as fault:
        if not fault.message:
            template = versions.template_of(supply.problem.template)
            if supply.is_checked:
                _draw(supply, template, batch)
            else:
                check(template)
                supply.is_checked = batch.made_progress = True
    # A check's verdict on the text would be the same next time.
    is_final = supply.tries >= MAX_TRIES or (fault.line is not None and not supply.is_checked)
    if batch.made_progress or not fault.message:
        supply.tries = 0
    elif is_final:
        supply.error = str(fault)
    _store(supply, batch)


def check(template: problems.Template) -> None:
    """Raise the first error that `freebody check` finds. A slow template gets as many seeds as half a task allows."""
    deadline = time.monotonic() + settings.TASK_SECONDS / 2

    def tick() -> None:
        if time.monotonic() > deadline:
            raise _EnoughError

    try:
        findings = certify(template, CHECK_SEEDS, tick).findings
    except _EnoughError:
        return
    for finding in findings:
        if finding.is_error:
            raise problems.TemplateError(finding.message, finding.line)


def draw(template: problems.Template, deadline: float) -> tuple[int, problems.Variant]:
    """A template that fails on some seeds still serves the class with the others."""
    failures = 0
    while True:
        seed = secrets.randbits(48)
        try:
            return seed, template.variant(seed)
        except problems.TemplateError:
            failures += 1
            if failures >= MAX_FAILURES or time.monotonic() > deadline:
                raise


def unsaved(problem: Problem, template_id: int, seed: int, variant: problems.Variant) -> Variant:
    return Variant(
        problem=problem,
        template_id=template_id,
        seed=seed,
        fingerprint=likeness.fingerprint(variant),
        signature=likeness.signature(variant),
        parts=[[name, part.points, part.attempts] for name, part in variant.parts.items()],
        keys=likeness.key_sizes(variant),
        data=json.dumps(variant.to_json()),
    )


def _draw(supply: Supply, template: problems.Template, batch: Batch) -> None:
    problem = supply.problem
    for_class, for_practice = dealing.shortfall(supply)
    known = dict(dealing.variants_of(problem).values_list("fingerprint", "signature"))
    deadline = time.monotonic() + BATCH_SECONDS
    while for_class + for_practice and not supply.exhausted:
        made = unsaved(problem, problem.template_id, *draw(template, deadline))
        batch.made_progress = True
        if made.fingerprint in known:
            supply.repeats += 1
        else:
            supply.repeats = 0
            if not supply.is_crowded:
                made.is_twin = any(likeness.are_twins(made.signature, other) for other in known.values())
                supply.twins = supply.twins + 1 if made.is_twin else 0
            known[made.fingerprint] = made.signature
            batch.variants.append(made)
            if made.is_twin:
                if supply.is_crowded:
                    return  # the twins that were held back now count
            elif for_class:
                for_class -= 1
            else:
                made.is_practice, for_practice = True, for_practice - 1
        supply.exhausted = supply.repeats >= MAX_REPEATS or not template.varies
        if time.monotonic() > deadline:
            return


@transaction.atomic
def _store(claim: Supply, batch: Batch) -> None:
    if claim.still_claimed():
        Variant.objects.bulk_create(batch.variants)
        claim.claimed_until = None
        claim.save(update_fields=["claimed_until", "tries", "is_checked", "repeats", "twins", "exhausted", "error"])
        dealing.deal_and_order([claim.problem])
