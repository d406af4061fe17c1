"""How many students made each diagnosed mistake. A student counts once, however many answers it spoilt."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from urllib.parse import urlencode

from django.db.models import F, Q, QuerySet
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from grader.courses.cohorts import Cohort
from grader.homework.models import Assignment, Exercise, Problem, Release
from grader.insights import marks, meanings, shares, topics
from grader.insights.meanings import Key, Meaning

UNDIAGNOSED = ""  # in place of an id, for a problem on which a student went wrong with no diagnosis at all


@dataclass(frozen=True)
class Scope:
    """Whose work, and on what."""

    cohort: Cohort
    assignment: Assignment | None = None
    topic: str = ""

    def holds(self, problem: Problem) -> bool:
        is_set = self.assignment is None or problem.assignment_id == self.assignment.pk
        return is_set and (not self.topic or self.topic in topics.of(problem))

    def address(self, **more: object) -> str:
        """Of the students and their answers."""
        section, assignment = self.cohort.section, self.assignment
        query = more | {"assignment": assignment and assignment.pk, "topic": self.topic}
        query["section"] = section and section.pk
        path = reverse("misconception", args=[self.cohort.course.pk])
        return f"{path}?{urlencode({name: value for name, value in query.items() if value})}"


@dataclass
class Place:
    """One mistake in one problem."""

    problem: Problem
    made: set[int]  # the students
    unresolved: set[int]  # those of them with no right answer since, to some part that it spoilt
    answered: set[int]


@dataclass
class Finding:
    """One mistake, over all the problems in a scope where it could show."""

    scope: Scope
    meanings: list[Meaning]  # one for each of `places`
    places: list[Place]  # where it was made, the commonest first
    exposed: list[set[int]]

    @property
    def key(self) -> Key:
        return self.meanings[0].key

    @cached_property
    def students(self) -> set[int]:
        return set().union(*(place.made for place in self.places))

    @cached_property
    def unresolved(self) -> set[int]:
        return set().union(*(place.unresolved for place in self.places))

    @property
    def count(self) -> int:
        return len(self.students)

    @cached_property
    def out_of(self) -> int:
        """The students who answered a problem where it could show."""
        return len(set().union(*self.exposed))

    @property
    def put_right(self) -> int:
        return self.count - len(self.unresolved)

    @property
    def headline(self) -> SafeString:
        words = {"share": shares.of_class(self.count, self.out_of), "did": self.meanings[0].did}
        return mark_safe(_("%(share)s %(did)s") % words)

    @property
    def others(self) -> list[str]:
        """As HTML, the other slips that give the same answer in some part."""
        return list(dict.fromkeys(other for meaning in self.meanings for other in meaning.others))

    @property
    def url(self) -> str:
        return self.scope.address(mistake=self.key.mistake, problem=self.places[0].problem.pk)


class Ranking(NamedTuple):
    """Most students first."""

    scope: Scope
    named: list[Finding]
    general: list[Finding]
    answered: int  # students
    wrong: int  # exercises with a wrong answer
    undiagnosed: list[Place]

    @property
    def unexplained(self) -> int:
        """Of the exercises with a wrong answer, those with no diagnosis at all."""
        return sum(len(place.made) for place in self.undiagnosed)

    @property
    def undiagnosed_url(self) -> str:
        return self.scope.address()


@dataclass
class _Work:
    """The students on one problem."""

    answered: set[int] = field(default_factory=set)
    wrong: int = 0
    made: defaultdict[str, set[int]] = field(default_factory=lambda: defaultdict(set))
    unresolved: defaultdict[str, set[int]] = field(default_factory=lambda: defaultdict(set))


class Tally:
    """Reads the work of a cohort once, to rank any part of it."""

    def __init__(self, cohort: Cohort, problems: Sequence[Problem], only: str | None = None) -> None:
        """With `only`, the figures are sound for that one mistake."""
        self.cohort, self.problems = cohort, problems
        self._work = {problem.pk: _Work() for problem in problems}
        exercises = Exercise.objects.filter(problem__in=list(self._work), student__in=cohort.student_ids, tried__gt=0)
        waiting: dict[int, set[str]] = {}
        if only is None or re.fullmatch(r"[\w-]{1,200}", only):  # a database may refuse text that is no id
            waiting = _unresolved(exercises.filter(diagnoses__contains=only) if only else exercises, problems)
        examples: dict[tuple[int, str], int] = {}
        rows = exercises.values_list("pk", "problem", "student", "variant", "tried", "first_try", "solved", "diagnoses")
        for pk, problem, student, variant, tried, first_try, solved, ids in rows.iterator(10_000):
            work = self._work[problem]
            work.answered.add(student)
            if not ids and first_try >= tried:
                continue
            work.wrong += 1
            for mistake in ids.split() or [UNDIAGNOSED]:
                work.made[mistake].add(student)
                if mistake in waiting[pk] if pk in waiting else solved < tried:
                    work.unresolved[mistake].add(student)
                if mistake:
                    examples.setdefault((problem, mistake), variant)
        self.meanings = meanings.of(problems, examples)

    def ranking(self, assignment: Assignment | None = None, topic: str = "") -> Ranking:
        scope = Scope(self.cohort, assignment, topic)
        problems = [one for one in self.problems if scope.holds(one) and self._work[one.pk].answered]
        where: defaultdict[Key, list[tuple[Place, Meaning]]] = defaultdict(list)
        for problem in problems:
            for mistake, meaning in self.meanings[problem.pk].items():
                where[meaning.key].append((self._place(problem, mistake), meaning))
        findings = []
        for listed in where.values():
            if made := sorted((one for one in listed if one[0].made), key=lambda one: -len(one[0].made)):
                exposed = [place.answered for place, _meaning in listed]
                findings.append(Finding(scope, [one[1] for one in made], [one[0] for one in made], exposed))
        findings.sort(key=lambda one: (-one.count, one.out_of, -len(one.unresolved), one.key))
        undiagnosed = (self._place(one, UNDIAGNOSED) for one in problems)
        return Ranking(
            scope,
            [one for one in findings if not one.key.is_general],
            [one for one in findings if one.key.is_general],
            len(set().union(*(self._work[one.pk].answered for one in problems))),
            sum(self._work[one.pk].wrong for one in problems),
            sorted((place for place in undiagnosed if place.made), key=lambda place: -len(place.made)),
        )

    def recent(self) -> list[Ranking]:
        """The last assignment that most of those at work have answered, and any later ones that some have.

        Early birds do not set the lesson: they are few, and seldom the ones who need it.
        """
        answered: defaultdict[Assignment, set[int]] = defaultdict(set)
        for problem in self.problems:
            answered[problem.assignment] |= self._work[problem.pk].answered
        most = max(map(len, answered.values()), default=0)
        begun = [one for one, students in answered.items() if students]
        last = max((n for n, one in enumerate(begun) if 2 * len(answered[one]) > most), default=0)
        return [self.ranking(one) for one in begun[last:]]

    def _place(self, problem: Problem, mistake: str) -> Place:
        work = self._work[problem.pk]
        return Place(problem, work.made[mistake], work.unresolved[mistake], work.answered)


def _unresolved(exercises: QuerySet[Exercise], problems: Sequence[Problem]) -> dict[int, set[str]]:
    """The mistakes not put right, for the exercises whose own figures do not settle it."""
    # They settle it where every wrong part was mended, or none. But hidden marks let a right answer be changed.
    hidden = [one.pk for one in problems if one.assignment.show_marks != Release.AT_ONCE]
    in_doubt = Q(solved__lt=F("tried"), solved__gt=F("first_try")) | Q(problem__in=hidden, solved__gt=0)
    exercises = exercises.exclude(diagnoses="").filter(in_doubt)
    # A fix may have taken a part away.
    fixed = exercises.exclude(fixed_at=None).values_list("pk", "variant__parts")
    kept = {pk: {name for name, *_rest in parts} for pk, parts in fixed}
    return {
        pk: {mistake for part, mistake in listed if pk not in kept or part in kept[pk]}
        for pk, listed in marks.unresolved(exercises).items()
    }


def problems_of(cohort: Cohort, assignment: Assignment | None = None) -> list[Problem]:
    """The published ones, in the order of the term."""
    found = Problem.objects.filter(assignment__course=cohort.course, assignment__published_at__isnull=False)
    found = found.filter(assignment=assignment) if assignment else found
    found = found.select_related("assignment", "template").defer("template__source")
    return list(found.order_by("assignment__due_at", "assignment", "position"))


def of_assignment(cohort: Cohort, assignment: Assignment) -> Ranking:
    return Tally(cohort, problems_of(cohort, assignment)).ranking(assignment)


def find(scope: Scope, mistake: str, problem_id: int | None) -> tuple[Ranking, Finding | None]:
    """The mistake that has that id in that problem, if anyone in the scope made it."""
    problems = list(filter(scope.holds, problems_of(scope.cohort, scope.assignment)))
    tally = Tally(scope.cohort, problems, only=mistake)
    ranking = tally.ranking(scope.assignment, scope.topic)
    meaning = tally.meanings.get(problem_id or 0, {}).get(mistake)
    alike = (one for one in ranking.named + ranking.general if one.key.mistake == mistake)
    return ranking, next((one for one in alike if not meaning or one.key == meaning.key), None)
