"""When each student started an assignment, and when they finished it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.homework.excusing import Excused
from grader.homework.models import Assignment
from grader.reports.assignment.loading import Copy, Work


@dataclass
class Pace:
    students: int  # who are not excused
    starts: list[datetime]  # in order
    finishes: list[datetime]

    def by(self, moment: datetime) -> tuple[int, int]:
        """How many had started, and how many had finished."""
        return bisect_right(self.starts, moment), bisect_right(self.finishes, moment)


def of(assignment: Assignment, works: Sequence[Work], students: Sequence[int]) -> Pace:
    excused, pace = Excused([assignment]), Pace(0, [], [])
    copies: defaultdict[int, dict[int, Copy]] = defaultdict(dict)
    for work in works:
        for copy in work.copies:
            copies[copy.student][work.problem.pk] = copy
    for student in students:
        owed = [(w.problem, copies[student].get(w.problem.pk)) for w in works if not excused.covers(student, w.problem)]
        pace.students += bool(owed)
        if not (starts := [copy.started_at for _problem, copy in owed if copy and copy.started_at]):
            continue
        pace.starts.append(min(starts))
        # As in the gradebook, a problem whose score staff have settled leaves nothing to do.
        if all(problem.full_credit or (copy and (copy.finished or copy.overridden)) for problem, copy in owed):
            ends = (copy.handed_in_at or copy.tried_at for _problem, copy in owed if copy)
            pace.finishes.append(max([*starts, *filter(None, ends)]))
    pace.starts.sort()
    pace.finishes.sort()
    return pace
