"""The worker's side of the outbox."""

import logging
import smtplib
import time
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.core import mail
from django.core.mail.backends.base import BaseEmailBackend
from django.db.models import F, QuerySet
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext as _

from grader import celery
from grader.people import invitations, links, passwords
from grader.people.models import Letter, Link

WAITS = [timedelta(minutes=minutes) for minutes in (1, 5, 30, 120)]
TURN_SECONDS = 5

logger = logging.getLogger(__name__)


def send_due(first: int = 0) -> None:
    """Send for a few seconds on one connection, starting with the letter of the link `first` if that is due."""
    # One sender at a time, so that a slow mail server never holds every worker.
    if not settings.EMAIL_IS_SET_UP or Letter.objects.filter(claimed_until__gt=timezone.now()).exists():
        return
    letter = _claim(_due().filter(link=first)) or _claim(_due())
    if letter is None:
        return
    connection = mail.get_connection()
    try:
        connection.open()
    except (OSError, ValueError) as error:
        _fail(letter, error)
        _postpone_all(error)
    else:
        until = time.monotonic() + TURN_SECONDS
        while letter and _send(letter, connection) and time.monotonic() < until:
            letter = _claim(_due())
    finally:
        with suppress(OSError):
            connection.close()
    celery.send("send_letters", _due().values_list("link", flat=True)[:1])


def sweep() -> None:
    Link.objects.filter(expires_at__lt=timezone.now()).delete()
    celery.send("send_letters", _due().values_list("link", flat=True)[:1])


def _due() -> QuerySet[Letter]:
    # Someone is waiting for a reset, so it goes before a whole class's links.
    due = Letter.unclaimed().filter(pending_since__lte=timezone.now())
    return due.order_by(F("link__course").asc(nulls_first=True), "pk")


def _claim(letters: QuerySet[Letter]) -> Letter | None:
    pk = letters.values_list("pk", flat=True).first()
    return Letter.claim(pk) if pk else None


def _send(letter: Letter, connection: BaseEmailBackend) -> bool:
    """Whether the connection is fit for another."""
    row = Letter.objects.filter(pk=letter.pk)
    link = links.live().filter(pk=letter.link_id).first()
    if link is None or not (passwords.stands(link) if link.user_id else invitations.stands(link)):
        row.delete()
    elif letter.tries > len(WAITS) + 1:
        _fail(letter, TimeoutError(_("The worker was stopped while sending.")))
    else:
        try:
            connection.send_messages([_written(link)])
        except (OSError, ValueError) as error:
            _fail(letter, error)
            return isinstance(error, smtplib.SMTPRecipientsRefused | ValueError)
        row.update(sent_at=timezone.now(), error="", pending_since=None, claimed_until=None)
    return True


def _written(link: Link) -> mail.EmailMessage:
    name = "password" if link.user else "invitation"
    text = render_to_string(f"people/letters/{name}.txt", {"link": link, "url": links.url(link)})
    subject, body = text.strip().split("\n\n", 1)
    headers = {"Auto-Submitted": "auto-generated"}
    return mail.EmailMessage(" ".join(subject.split()), body + "\n", to=[link.email], headers=headers)


def _fail(letter: Letter, error: Exception) -> None:
    code, cause = _cause(error)
    logger.warning("Email %s was not sent: %s", letter.pk, cause)
    is_final = isinstance(error, smtplib.SMTPRecipientsRefused) and code >= 500
    again = None if is_final or letter.tries > len(WAITS) else timezone.now() + WAITS[letter.tries - 1]
    Letter.objects.filter(pk=letter.pk).update(error=cause, pending_since=again, claimed_until=None)


def _postpone_all(error: Exception) -> None:
    """The server cannot be reached, so the others need not each wait for their own timeout."""
    failed = {"error": _cause(error)[1], "tries": F("tries") + 1}
    _due().filter(tries__gte=len(WAITS)).update(pending_since=None, **failed)
    for tries, wait in enumerate(WAITS):
        _due().filter(tries=tries).update(pending_since=timezone.now() + wait, **failed)


def _cause(error: Exception) -> tuple[int, str]:
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        code, reply = next(iter(error.recipients.values()))
    elif isinstance(error, smtplib.SMTPResponseException):
        code, reply = error.smtp_code, error.smtp_error  # type: ignore[assignment]
    else:
        return 0, str(error)[:300] or type(error).__name__
    text = reply.decode(errors="replace") if isinstance(reply, bytes) else reply
    # A spam filter may quote the link that it refuses.
    return code, f"{code} {links.without_codes(' '.join(text.replace(chr(0), '').split()))}"[:300]
