"""Finding the wrong answer that most students share, though each has values of their own."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from grader.reports.assignment.tries import Tries, Wrong

# From the least ratio of a group to its greatest. Numbers are rounded on the way; a formula has only its coefficient.
_SPREAD = {"number": math.log(1.02), "formula": math.log(1.004), "choice": 0.0}


class Given(NamedTuple):
    tries: Tries
    answer: Wrong


@dataclass
class Group:
    """Students who gave like answers, each once."""

    members: list[Given]

    def __len__(self) -> int:
        return len(self.members)

    @property
    def students(self) -> set[int]:
        return {one.tries.student for one in self.members}

    @property
    def unsolved(self) -> int:
        return sum(not one.tries.solved for one in self.members)

    @property
    def typical(self) -> Given:
        return self.members[len(self.members) // 2]

    @property
    def ratio(self) -> float | None:
        tries, answer = self.typical
        return tries.key.ratio(answer.size)

    @property
    def is_diagnosed(self) -> bool:
        return 2 * sum(bool(one.answer.mistake) for one in self.members) > len(self)

    def is_like(self, given: Given) -> bool:
        ours, theirs = _place(self.typical), _place(given)
        if ours is None or theirs is None:
            return False
        return ours[0] == theirs[0] and abs(ours[1] - theirs[1]) <= _SPREAD[given.tries.key.type] / 2


def largest(answers: Iterable[Given]) -> Group:
    lines: defaultdict[Hashable, list[tuple[float, Given]]] = defaultdict(list)
    for given in answers:
        if place := _place(given):
            lines[place[0]].append((place[1], given))
    groups = (_densest(sorted(line, key=lambda point: point[0])) for line in lines.values())
    return max(groups, key=len, default=Group([]))


def _place(given: Given) -> tuple[Hashable, float] | None:
    """The line on which an answer lies among those that it could be like, and where."""
    key, answer = given.tries.key, given.answer
    if key.type == "choice":
        # An option's text may hold a student's own values, but its mistake has one id for all.
        return answer.mistake or answer.option, 0.0
    # Beside a key of zero, only the very same answer is alike.
    value = answer.size if key.size == 0 else key.ratio(answer.size)
    if value is None:
        return None
    return (key.size == 0, value == 0, value < 0 and not key.either_sign), math.log(abs(value) or 1)


def _densest(points: list[tuple[float, Given]]) -> Group:
    """Slide a window along the line, counting students and not answers."""
    spread, inside = _SPREAD[points[0][1].tries.key.type], Counter[int]()
    low, most, best = 0, 0, slice(0)
    for high, (place, given) in enumerate(points):
        inside[given.tries.student] += 1
        while place - points[low][0] > spread:
            leaving = points[low][1].tries.student
            inside[leaving] -= 1
            if not inside[leaving]:
                del inside[leaving]
            low += 1
        if len(inside) > most:
            most, best = len(inside), slice(low, high + 1)
    return Group(list({given.tries.student: given for _place_, given in points[best]}.values()))
