"""Emails waiting to go. A request only writes the rows, and a worker talks to the mail server."""

from collections.abc import Sequence
from functools import partial

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grader import celery
from grader.people import links
from grader.people.models import Letter, Link


def post(carried: Sequence[Link]) -> None:
    """Queue an email for each link, unless one is about to go. On a site without email it does nothing."""
    if not settings.EMAIL_IS_SET_UP:
        return
    Letter.objects.filter(link__in=carried).exclude(pending_since__lte=timezone.now()).delete()
    letters = [Letter(link_id=link.pk, pending_since=timezone.now()) for link in carried]
    Letter.objects.bulk_create(letters, ignore_conflicts=True)
    # Sent even for no letter, so that a request for a reset takes as long whether or not the account exists.
    transaction.on_commit(partial(celery.send, "send_letters", [carried[0].pk if carried else 0]))


def has_failed(letter: Letter) -> bool:
    return letter.pending_since is None and letter.sent_at is None


def troubled() -> QuerySet[Letter]:
    """Those whose last try failed, newest first."""
    return Letter.objects.filter(link__in=links.live()).exclude(error="").select_related("link").order_by("-pk")
