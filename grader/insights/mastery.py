"""How much of what students have answered on each topic was right: at the first try, and in the end."""

from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass

from grader.courses.cohorts import Cohort
from grader.homework.excusing import Excused
from grader.homework.models import Exercise, Problem
from grader.insights import topics

WEAK = 0.5


@dataclass(slots=True)
class Level:
    """Sums of shares of problems. A part with no marked answer is in none of them."""

    problems: int = 0
    tried: float = 0
    right_at_once: float = 0
    solved: float = 0

    @property
    def first_try(self) -> float:
        return self.right_at_once / self.tried

    @property
    def in_the_end(self) -> float:
        return self.solved / self.tried

    @property
    def is_weak(self) -> bool:
        return self.in_the_end < WEAK - 1e-9


@dataclass
class Topic:
    name: str
    level: Level
    students: int


def tells(problem: Problem) -> bool:
    """Full credit for all, or no points, is how a faulty problem is withdrawn."""
    return bool(problem.points) and not problem.full_credit


class Evidence:
    """A cohort's answers, less those on work that is excused, overridden or withdrawn."""

    def __init__(self, cohort: Cohort, problems: Sequence[Problem]) -> None:
        telling = {one.pk: one for one in problems if tells(one)}
        self._places = {one.pk: (one.assignment_id, topics.of(one)) for one in problems}
        self._rows: defaultdict[int, list[tuple[int, int, float, float, float]]] = defaultdict(list)
        exercises = Exercise.objects.filter(
            problem__in=list(telling), student__in=cohort.student_ids, tried__gt=0, overridden=False
        )
        for row in exercises.values_list("student", "problem", "tried", "first_try", "solved").iterator(10_000):
            self._rows[row[0]].append(row)
        excused = Excused({one.assignment for one in problems})
        for student in excused.students:
            self._rows[student] = [row for row in self._rows[student] if not excused.covers(student, telling[row[1]])]

    def of(self, student: int, assignments: Container[int] | None = None) -> dict[str, Level]:
        """By topic, in all the assignments or in those."""
        levels: defaultdict[str, Level] = defaultdict(Level)
        for _student, problem, tried, first_try, solved in self._rows.get(student, ()):
            assignment, names = self._places[problem]
            if assignments is None or assignment in assignments:
                for topic in names:
                    level = levels[topic]
                    level.problems += 1
                    level.tried += tried
                    level.right_at_once += first_try
                    level.solved += solved
        return dict(levels)


def pooled(students: Iterable[dict[str, Level]]) -> list[Topic]:
    """The weakest in the end come first."""
    found: dict[str, Topic] = {}
    for levels in students:
        for name, level in levels.items():
            topic = found.get(name) or found.setdefault(name, Topic(name, Level(), 0))
            topic.students += 1
            topic.level.problems += level.problems
            topic.level.tried += level.tried
            topic.level.right_at_once += level.right_at_once
            topic.level.solved += level.solved
    return sorted(found.values(), key=lambda one: (round(one.level.in_the_end, 9), one.level.first_try, one.name))
