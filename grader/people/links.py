"""Making, recognising and spending one-time links.

A secret travels after the `#` of its address, which a browser never sends, so it reaches no log and no Referer header.
Only its hash is stored. It is derived from a stored nonce and the site's secret key, so that the same link can be shown
again, while a copy of the database alone opens nothing.
"""

import hashlib
import re
import secrets
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from grader.people.models import Link
from grader.refusals import RefusedError

# A printed link has to be typed, so no two of these look alike. Twenty of them hold 99 bits.
ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"
LENGTH = 20


class DeadLinkError(RefusedError):
    status = 410

    def __init__(self) -> None:
        super().__init__(_("This link has been used, has expired or was withdrawn. Ask for a new one."))


def new(purpose: Link.Purpose, lasts: timedelta | None, **fields: Any) -> Link:
    """A link that is not yet saved."""
    expires_at = timezone.now() + lasts if lasts else None
    link = Link(purpose=purpose, nonce=secrets.token_hex(16), signer=_signer(), expires_at=expires_at, **fields)
    link.digest = digest(_letters(link))
    return link


def code(link: Link) -> str:
    return "-".join(re.findall("....", _letters(link)))


def door() -> str:
    return f"{settings.SITE_URL}{reverse('link')}"


def url(link: Link) -> str:
    return f"{door()}#{code(link)}"


def live() -> QuerySet[Link]:
    return Link.objects.filter(Q(expires_at=None) | Q(expires_at__gt=timezone.now()), signer=_signer())


def find(text: str) -> Link | None:
    """The link whose address or code was pasted or typed."""
    letters = re.sub("[^a-z0-9]", "", text.rpartition("#")[2].lower())
    return live().filter(digest=digest(letters)).first()


def extend(given_again: Sequence[Link], lasts: timedelta) -> None:
    expires_at = timezone.now() + lasts
    Link.objects.filter(pk__in=[link.pk for link in given_again]).update(expires_at=expires_at)
    for link in given_again:
        link.expires_at = expires_at


def spend(link: Link) -> None:
    """Call it in the transaction that does what the link allows. Of two at once, one deletes the row."""
    if not live().filter(pk=link.pk).delete()[1].get(Link._meta.label):
        raise DeadLinkError


def without_codes(text: str) -> str:
    return re.sub(f"([{ALPHABET}]{{4}}-){{4}}[{ALPHABET}]{{4}}", "…", text)


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _letters(link: Link) -> str:
    number = int(salted_hmac("link", link.nonce, algorithm="sha256").hexdigest(), 16)
    return "".join(ALPHABET[number // len(ALPHABET) ** place % len(ALPHABET)] for place in range(LENGTH))


def _signer() -> str:
    return salted_hmac("signer", "", algorithm="sha256").hexdigest()[:16]
