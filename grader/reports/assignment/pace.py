"""When each student started an assignment, and when they finished it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.gradebook.book import Line, State
from grader.reports.assignment.loading import Copy, Work


@dataclass
class Pace:
    students: int  # who are not excused
    starts: list[datetime]  # in order
    finishes: list[datetime]

    def by(self, moment: datetime) -> tuple[int, int]:
        """How many had started, and how many had finished."""
        return bisect_right(self.starts, moment), bisect_right(self.finishes, moment)


def of(works: Sequence[Work], lines: Sequence[Line]) -> Pace:
    """The gradebook says who has finished, and their answers say when."""
    copies: defaultdict[int, list[Copy]] = defaultdict(list)
    for work in works:
        for copy in work.copies:
            copies[copy.student].append(copy)
    owing = [line for line in lines if line.cells[0].state != State.EXCUSED]
    starts, finishes = [], []
    for line in owing:
        theirs = copies[line.enrolment.user_id]
        if begun := [copy.started_at for copy in theirs if copy.started_at]:
            starts.append(min(begun))
            if line.cells[0].is_finished:
                finishes.append(max([*begun, *filter(None, (copy.handed_in_at or copy.tried_at for copy in theirs))]))
    return Pace(len(owing), sorted(starts), sorted(finishes))
