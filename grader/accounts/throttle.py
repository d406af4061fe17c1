"""Counting tries in the database, which every web process shares."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import timedelta

from django.utils import timezone

from grader.accounts.models import Strike


@dataclass(frozen=True)
class Throttle:
    name: str
    most: int
    minutes: int

    def is_spent(self, key: object) -> bool:
        strikes = Strike.objects.filter(key=self._hash(key), expires_at__gt=timezone.now())
        return strikes.values("attempt").distinct().count() >= self.most

    def count(self, key: object, attempt: str = "") -> None:
        """Tries that name the same `attempt` count as one."""
        now = timezone.now()
        Strike.objects.filter(expires_at__lte=now).delete()
        Strike.objects.create(
            key=self._hash(key),
            attempt=self._hash(attempt or secrets.token_hex()),
            expires_at=now + timedelta(minutes=self.minutes),
        )

    def _hash(self, text: object) -> str:
        return hashlib.sha256(f"{self.name}:{text}".encode()).hexdigest()
