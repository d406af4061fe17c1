"""A seeded model of a student: when they work, and what they type. It marks nothing, and knows no database."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from random import Random
from typing import NamedTuple

import problems
from grader.sample.answers import Key, scaled

# The share of a middling class that holds each misconception. For any other, it is drawn from USUAL.
WIDESPREAD = {"parallel-axis-omitted": 0.5, "diameter-for-radius": 0.25, "poisson-omitted": 0.25}
USUAL = (0.0, 0.12)


class Sent(NamedTuple):
    at: datetime
    answers: dict[str, str]


@dataclass(frozen=True)
class Task:
    """One student's copy of a problem."""

    name: str
    variant: problems.Variant
    attempts: int | None = None
    # Parts that much of the class reads in another way than the author did, and the ratio to the key that this gives.
    misread: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Student:
    seed: str
    ability: float  # from 0 to 1, as are the next two
    diligence: float
    stepwise: float = 0  # how often they submit each part before going on to the next
    figures: int = 3
    types_units: bool = False

    @classmethod
    def drawn(cls, seed: str) -> "Student":
        random = Random(seed)
        ability = random.betavariate(3.5, 1.8)
        diligence = 0.35 * ability + 0.65 * random.betavariate(4, 1.5)
        return cls(seed, ability, diligence, random.choice((0, 0, 0.3)), random.choice((3, 4)), random.random() < 0.4)

    def holds(self, mistake: str) -> bool:
        """A misconception is the same in every problem that leaves room for it."""
        share = WIDESPREAD.get(mistake, Random(mistake).uniform(*USUAL))
        return Random(f"{self.seed}/{mistake}").random() < share * (2.1 - 1.7 * self.ability)

    def begins(self, assignment: str, opens_at: datetime, due_at: datetime) -> datetime | None:
        """When they sit down to an assignment, which may be after it is due, or never."""
        random = Random(f"{self.seed}/{assignment}")
        if random.random() < 1.2 * (1 - self.diligence) ** 3:
            return None
        if random.random() < 0.6 * (1 - self.diligence) ** 2:
            return due_at + timedelta(hours=random.uniform(10, 44))
        days = int((due_at - opens_at).days * random.betavariate(0.6 + 1.6 * self.diligence, 2))
        return due_at - timedelta(days=days, hours=random.triangular(2, 14, 4))

    def work(self, task: Task, start: datetime, copied: problems.Variant | None = None) -> list[Sent]:
        """All that they submit. With `copied`, they first send the right answers to that classmate's values."""
        random = Random(f"{self.seed}/{task.name}")
        if not copied and random.random() < 0.5 * (1 - self.diligence) ** 2:
            return []
        sent, at = [], start + timedelta(minutes=random.uniform(5, 14))
        for answers in _Working(self, task, random).submissions(copied):
            sent.append(Sent(at.replace(microsecond=0), answers))
            at += timedelta(minutes=random.uniform(1, 6))
        return sent


class _Working:
    """One sitting at one problem."""

    def __init__(self, student: Student, task: Task, random: Random) -> None:
        self.student, self.task, self.random = student, task, random
        self.keys = Key.all_of(task.variant)
        self.boxes: dict[str, str] = {}
        self.right: set[str] = set()
        self.used = dict.fromkeys(self.keys, 0)
        known = dict.fromkeys(mistake for key in self.keys.values() for mistake in key.mistakes)
        self.mistakes = [mistake for mistake in known if student.holds(mistake) and random.random() < 0.8]
        # A misleading question catches the able as often as the weak, which is what makes it look faulty.
        self.misread = dict(task.misread) if random.random() < 0.8 else {}
        # A slip that later parts may follow through from: its ratio to the key.
        self.slipped: float | None = None

    def submissions(self, copied: problems.Variant | None) -> Iterator[dict[str, str]]:
        if copied:
            self.boxes = {name: self._written(key, key.answer) for name, key in Key.all_of(copied).items()}
            self.used = dict.fromkeys(self.keys, 1)
            yield dict(self.boxes)
        names = list(self.keys)
        for group in [[name] for name in names] if self.random.random() < self.student.stepwise else [names]:
            while todo := [name for name in group if self._is_open(name)]:
                for name in todo:
                    self.used[name] += 1
                    self.boxes[name] = self._answer(name)
                yield dict(self.boxes)  # as the page does, with every box that is filled
                if self.right.issuperset(todo):
                    break
                if self.random.random() < 0.08 + 0.6 * (1 - self.student.diligence) ** 1.5:
                    break  # they give up
                self._reconsider()

    def _is_open(self, name: str) -> bool:
        limits = (self.task.attempts, self.task.variant.parts[name].attempts)
        return name not in self.right and all(limit is None or self.used[name] < limit for limit in limits)

    def _reconsider(self) -> None:
        """A diagnosis is easier to act on than a bare "incorrect"."""
        self.slipped = None
        if self.mistakes and self.random.random() < 0.35 + 0.55 * self.student.ability:
            self.mistakes.pop(0)
        if self.random.random() < 0.05:
            self.misread = {}

    def _answer(self, name: str) -> str:
        key, random = self.keys[name], self.random
        if name in self.misread:
            return self._written(key, scaled(key.answer, self.misread[name]))
        if mistake := next((one for one in self.mistakes if one in key.mistakes), None):
            return self._written(key, key.mistakes[mistake])
        if self.slipped and (carried := self._carried(name, self.slipped)):
            return carried
        if random.random() < 0.02 + 0.42 * (1 - self.student.ability) ** 1.3:
            return self._slip(key)
        self.right.add(name)
        return self._written(key, key.answer)

    def _slip(self, key: Key) -> str:
        random = self.random
        if key.mistakes and (key.type != "number" or random.random() < 0.2):
            return self._written(key, random.choice(list(key.mistakes.values())))
        if key.type not in ("number", "formula"):
            return key.answer
        if key.type == "formula":
            return f"{random.choice((2, 3, 4))}*({key.answer})"
        kind = random.random()
        if kind < 0.04:
            return self._written(key, key.answer) + ")"  # unreadable, which costs no attempt
        if kind < 0.22:
            return self._written(key, scaled(key.answer, random.choice((-1, -1, 1000, 0.001, 10))))
        self.slipped = random.uniform(1.06, 1.9) ** random.choice((1, -1))
        return self._written(key, scaled(key.answer, self.slipped))

    def _carried(self, name: str, ratio: float) -> str | None:
        """What their slip makes of a later part, if that is in proportion to it, directly or inversely."""
        key = self.keys[name]
        for factor in (ratio, 1 / ratio) if key.type == "number" else ():
            text = self._written(key, scaled(key.answer, factor))
            if self.task.variant.grade({name: text}, earlier=self.boxes)[name].verdict == "carried":
                return text
        return None

    def _written(self, key: Key, answer: str) -> str:
        return key.written(answer, self.student.figures, self.student.types_units)
