"""Asking the worker for a variant of any text, or for its check. A request never solves an author's template."""

import dataclasses
import hashlib
import json
from datetime import timedelta
from functools import partial
from importlib.metadata import version

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

import problems
from grader import celery
from grader.accounts.models import User
from grader.accounts.throttle import Throttle
from grader.authoring import faults, versions
from grader.authoring.images import Digests, addresses
from grader.authoring.models import Preview, TemplateVersion
from grader.refusals import TooFastError
from problems.certify import certify

CHECK_SEEDS = 100
KEPT_FOR = timedelta(days=7)
MISHAPS_KEPT_FOR = timedelta(minutes=5)
KEPT_PER_TYPIST = 10
REQUESTS = Throttle("previews", most=120, minutes=1)
_RELEASE = version("freebody")


def ask(
    source: str, seed: int | None, images: Digests | None = None, typist: User | None = None, retry: bool = False
) -> Preview:
    """The outcome if it is known. If not, the row is pending: ask again in a moment.

    `typist` is given for text that is still being typed, of which only the newest matters.
    `retry` runs it again if the last try ended in a mishap.
    """
    versions.require_storable(source)
    facts = [_RELEASE, source, seed, dict(images or {}), typist and typist.pk]
    key = hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()
    known = Preview.objects.filter(key=key).first()
    if known and not (retry and known.is_mishap):
        return known
    wanted = {"source": source, "seed": seed, "images": facts[3], "typist": typist, "pending_since": timezone.now()}
    with transaction.atomic():
        if typist:
            _make_room(typist, is_check=seed is None)
        Preview.objects.filter(key=key, is_mishap=True).delete()
        preview, is_new = Preview.objects.get_or_create(key=key, defaults=wanted)
        if is_new:
            transaction.on_commit(partial(celery.send, "compute_preview", [preview.pk], celery.URGENT))
    return preview


def ask_version(version: TemplateVersion, seed: int | None, retry: bool = False) -> Preview:
    """The same for a stored version, with the images that it was saved with."""
    return ask(version.source, seed, version.images, retry=retry)


def _make_room(typist: User, is_check: bool) -> None:
    """Count one more against their limit, and drop what they have typed past."""
    User.objects.select_for_update(no_key=True).get(pk=typist.pk)
    if REQUESTS.is_spent(typist.pk):
        message = _("You may ask for %(limit)d previews a minute. Wait a moment: your text is safe.")
        raise TooFastError(message % {"limit": REQUESTS.most})
    REQUESTS.count(typist.pk)
    Preview.unclaimed().filter(typist=typist, seed__isnull=is_check).delete()
    done = Preview.objects.filter(typist=typist, pending_since=None).order_by("-pk")
    Preview.objects.filter(pk__in=list(done.values_list("pk", flat=True)[KEPT_PER_TYPIST - 1 :])).delete()


def compute(pk: int) -> None:
    claim = _claim(pk)
    if claim is None:
        return
    data = ""
    with faults.caught(claim) as fault:
        if not fault.message:
            template = problems.parse(claim.source, addresses(claim.images))
            if claim.seed is None:
                data = json.dumps(dataclasses.asdict(certify(template, CHECK_SEEDS)))
            else:
                data = json.dumps(template.variant(claim.seed).to_json())
    Preview.objects.filter(pk=pk, claimed_until=claim.claimed_until).update(
        data=data,
        error=fault.message,
        error_line=fault.line,
        is_mishap=fault.is_mishap,
        pending_since=None,
        claimed_until=None,
    )
    if claim.typist_id:
        _send(Preview.unclaimed().filter(typist=claim.typist_id))


@transaction.atomic
def _claim(pk: int) -> Preview | None:
    """A typist has one draw and one check in hand at most, or a slow template would soon hold every worker."""
    wanted = Preview.objects.only("typist", "seed").filter(pk=pk).first()
    if wanted and wanted.typist_id:
        User.objects.select_for_update(no_key=True).get(pk=wanted.typist_id)
        if in_hand(wanted).exists():
            return None
    return Preview.claim(pk)


def in_hand(preview: Preview) -> QuerySet[Preview]:
    """What a worker is doing for this preview's typist, of the same kind."""
    alike = Preview.objects.filter(typist=preview.typist_id, seed__isnull=preview.seed is None)
    return alike.filter(claimed_until__gte=timezone.now())


def sweep() -> None:
    now = timezone.now()
    Preview.objects.filter(created_at__lt=now - KEPT_FOR).delete()
    Preview.objects.filter(is_mishap=True, created_at__lt=now - MISHAPS_KEPT_FOR).delete()
    _send(Preview.unclaimed())


def _send(waiting: QuerySet[Preview]) -> None:
    celery.send("compute_preview", waiting.values_list("pk", flat=True), celery.URGENT)
