"""Who keeps getting one part wrong, in work that is still open to them. It is a call for help, and no mark."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from django.db.models import F
from django.utils import timezone

from grader.courses.cohorts import Cohort
from grader.homework import sheet
from grader.homework.excusing import Excused
from grader.homework.models import Exercise, Problem
from grader.homework.terms import Terms
from grader.insights import marks, mastery

TRIES = 3


class Snag(NamedTuple):
    exercise: int
    problem: Problem
    letter: str
    tries: int


def among(
    cohort: Cohort, problems: Sequence[Problem], terms: Mapping[int, Mapping[int, Terms]]
) -> dict[int, list[Snag]]:
    """By student, with the worst part of each problem, and the worst of those first."""
    now = timezone.now()
    at_work = {(student, pk) for student in terms for pk, theirs in terms[student].items() if now < theirs.ends_at}
    assignments = {assignment for _student, assignment in at_work}
    live = {one.pk: one for one in problems if one.assignment_id in assignments and mastery.tells(one)}
    exercises = Exercise.objects.filter(
        problem__in=list(live), student__in=cohort.student_ids, solved__lt=F("tried"), overridden=False
    )
    failing: defaultdict[int, dict[str, int]] = defaultdict(dict)
    for pk, part, tries in marks.failing(exercises, TRIES):
        failing[pk][part] = tries
    excused = Excused({one.assignment for one in problems})
    found: dict[int, list[Snag]] = {}
    for pk, student, problem_id, parts in exercises.values_list("pk", "student", "problem", "variant__parts"):
        problem = live[problem_id]
        if pk in failing and (student, problem.assignment_id) in at_work and not excused.covers(student, problem):
            counts = [failing[pk].get(name, 0) for name, *_rest in parts]
            if worst := max(counts):
                found.setdefault(student, []).append(Snag(pk, problem, sheet.letter(counts.index(worst)), worst))
    return {student: sorted(snags, key=lambda one: (-one.tries, one.exercise)) for student, snags in found.items()}
