"""Playing events through with the clock set back, so that the services date and judge each as they would have then."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import NamedTuple

from django.utils import timezone


class Event(NamedTuple):
    at: datetime
    happen: Callable[[], object]


@contextmanager
def set_to(moment: datetime) -> Iterator[None]:
    """It holds for the whole process, so it is only for use before a site starts."""
    real = timezone.now
    timezone.now = lambda: moment.astimezone(UTC)
    try:
        yield
    finally:
        timezone.now = real


class Timeline:
    """Events in order of time. One may add others as it happens."""

    def __init__(self) -> None:
        self._coming: list[Event] = []

    def add(self, events: Iterable[Event]) -> None:
        self._coming = sorted([*self._coming, *events], key=lambda event: event.at)

    def play(self) -> None:
        """Up to the present."""
        now = timezone.now()
        while self._coming and self._coming[0].at < now:
            event = self._coming.pop(0)
            with set_to(event.at):
                event.happen()
