"""The chart of progress and its table. Places are per cent of the plot, which stretches while its text does not."""

from bisect import bisect_right
from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from grader.homework.models import Assignment
from grader.reports.assignment.pace import Pace

_DAY = timedelta(days=1)
_STEPS = [timedelta(minutes=n) for n in (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720)] + [n * _DAY for n in (1, 2, 3)]
_MOST_TICKS = 5  # what a phone has room for
_MOST_ROWS = 16
_COLUMNS = 250


class Label(NamedTuple):
    text: str
    place: float


class Row(NamedTuple):
    moment: datetime
    name: str
    started: int
    finished: int


class Timeline:
    """From the first answer to the close, or to the last answer if an extension put that later."""

    def __init__(self, pace: Pace, assignment: Assignment, now: datetime) -> None:
        self.pace, self.zone = pace, assignment.course.zone
        first, last = (
            min(pace.starts[0], assignment.due_at),
            max(assignment.close, pace.starts[-1], *pace.finishes[-1:]),
        )
        margin = min(max((last - first) / 40, timedelta(minutes=1)), 7 * _DAY)
        self.start, self.end = first - margin, last + margin
        self.known_until = min(now, self.end)
        named = [(assignment.due_at, _("Due"))]
        named += [(assignment.close, _("Close"))] * (assignment.close > assignment.due_at)
        named += [(now, _("Now"))] * (now <= self.end)
        # The day is named, since a date of 23:59 stands on the tick of the next.
        self.marks = [
            Label(name if at == now else f"{name} {self._day(at)}", self._place(at)) for at, name in sorted(named)
        ]
        rounds = round_times(self.start, self.known_until, _MOST_ROWS, self.zone)
        names = {one: "" for one in rounds if all(abs(one - at) > margin / 10 for at, _name in named)}
        names |= {now: _("Now")} | {moment: name for moment, name in named if moment <= now}
        self.rows = [Row(moment, name, *pace.by(moment)) for moment, name in sorted(names.items())]
        self.at_due = next((row for row in self.rows if row.moment == assignment.due_at), None)

    @property
    def ticks(self) -> list[Label]:
        return [
            Label(self._tick(at), self._place(at)) for at in round_times(self.start, self.end, _MOST_TICKS, self.zone)
        ]

    @property
    def levels(self) -> list[Label]:
        whole = self.pace.students
        return [Label(str(n), 100 * n / whole) for n in sorted({0, whole // 2, whole})]

    @property
    def started_path(self) -> str:
        return self._path(self.pace.starts)

    @property
    def finished_path(self) -> str:
        return self._path(self.pace.finishes)

    def _day(self, moment: datetime) -> str:
        # Translators: a Django date format, as in "3 Mar".
        return date_format(moment.astimezone(self.zone), _("j M"))

    def _tick(self, moment: datetime) -> str:
        local = moment.astimezone(self.zone)
        # Translators: a Django date format, as in "14:30".
        return date_format(local, _("H:i")) if local.hour or local.minute else self._day(moment)

    def _place(self, moment: datetime) -> float:
        return 100 * ((moment - self.start) / (self.end - self.start))

    def _path(self, moments: list[datetime]) -> str:
        """A staircase with no more steps than the eye can tell apart, whatever the size of the class."""
        steps, before = ["M0 100"], 0
        for column in range(1, _COLUMNS + 1):
            moment = self.start + (self.known_until - self.start) * (column / _COLUMNS)
            if (count := bisect_right(moments, moment)) > before:
                steps.append(f"H{self._place(moment):.2f}V{100 - 100 * count / self.pace.students:.2f}")
                before = count
        return "".join(steps) + f"H{self._place(self.known_until):.2f}"


def round_times(start: datetime, end: datetime, most: int, zone: tzinfo) -> list[datetime]:
    """Up to so many moments between these two that are round on the course's clock, through a change of the clocks."""
    least = (end - start) / most
    step = next((one for one in _STEPS if one > least), 7 * _DAY * (least // (7 * _DAY) + 1))
    midnight = start.astimezone(zone).replace(hour=0, minute=0, second=0, microsecond=0)
    if step >= _DAY:
        midnight += _DAY
    # Adding to a local time moves the wall clock.
    count = (end.astimezone(zone) - midnight) // step + 1
    moments = {(midnight + n * step).astimezone(UTC) for n in range(count)}
    return sorted(moment for moment in moments if start <= moment <= end)
