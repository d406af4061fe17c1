"""A base for rows that record a job for the worker, and the claim that keeps two workers off it."""

from datetime import timedelta
from typing import Self

from django.conf import settings
from django.db import models, transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

MAX_TRIES = 3


class Job(models.Model):
    pending_since = models.DateTimeField(null=True, db_index=True, help_text="Null while nothing is wanted.")
    claimed_until = models.DateTimeField(null=True, help_text="Until then, one worker has the job.")
    tries = models.PositiveSmallIntegerField(default=0, help_text="Tasks begun since the last that made progress.")

    class Meta:
        abstract = True

    @classmethod
    def unclaimed(cls) -> QuerySet[Self]:
        """Pending work that no worker has in hand."""
        free = Q(claimed_until=None) | Q(claimed_until__lt=timezone.now())
        return cls._default_manager.filter(free, pending_since__isnull=False)

    @classmethod
    def claim(cls, pk: int) -> Self | None:
        with transaction.atomic():
            job = cls.unclaimed().select_for_update().filter(pk=pk).first()
            if job:
                # Counted before the work, because a worker that is killed can count nothing afterwards.
                job.tries += 1
                job.claimed_until = timezone.now() + timedelta(seconds=settings.TASK_SECONDS + 5)
                job.save(update_fields=["tries", "claimed_until"])
        return job

    def still_claimed(self) -> Self | None:
        """The row, locked, unless it has gone or another worker has taken it over. Call it in a transaction."""
        return (
            type(self)._default_manager.select_for_update().filter(pk=self.pk, claimed_until=self.claimed_until).first()
        )


def release_claims() -> None:
    """Free the jobs of workers that are known to be gone, without waiting for their claims to run out."""
    for model in Job.__subclasses__():
        model._default_manager.exclude(claimed_until=None).update(claimed_until=None, tries=0)
