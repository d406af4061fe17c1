"""An assignment's leads, from the stored sizes of its keys and wrong answers. Nothing here writes."""

import json
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Q, Value
from django.db.models.functions import Left, StrIndex
from django.utils.translation import gettext as _

from grader.courses.cohorts import Cohort
from grader.homework.models import Assignment, Exercise, Grade, Problem, Variant, Verdict
from grader.leads.chance import weighing
from grader.leads.chance.keys import Key, Keys
from grader.leads.chance.matches import Work
from grader.leads.chance.misreading import Given
from grader.leads.chance.tries import Answer, tries_of
from grader.leads.chance.weighing import Copy, Lead

_WRONG = (Verdict.INCORRECT, Verdict.CARRIED)


class Dealt(NamedTuple):
    exercise: int
    variant: int


@dataclass(frozen=True)
class Search:
    leads: list[Lead]
    problems: dict[int, Problem]
    blind: list[tuple[Problem, str]]  # those that can give no lead, and why
    dealt: dict[Copy, Dealt]


def search(cohort: Cohort, assignment: Assignment) -> Search:
    """The cohort's answers, against the keys of everyone who was given the assignment."""
    problems = {one.pk: one for one in assignment.problems.select_related("template").defer("template__source")}
    exercises = Exercise.objects.filter(problem__in=problems, variant__isnull=False).order_by("pk")
    dealt: dict[Copy, Dealt] = {}
    keys: dict[int, dict[int, Key]] = {pk: {} for pk in problems}
    for pk, problem, student, variant, key in exercises.values_list(
        "pk", "problem", "student", "variant", "variant__keys"
    ):
        dealt[problem, student], keys[problem][student] = Dealt(pk, variant), key
    wrong = _wrong_answers(cohort, list(problems))
    works = {}
    for problem, of_class in keys.items():
        # A move to another version may have dropped a part that they had answered.
        tries = {
            student: tries_of([one for one in answers if one.part in key])
            for student, key in of_class.items()
            if (answers := wrong.get(dealt[problem, student].exercise))
        }
        works[problem] = Work(Keys(of_class), tries)

    def givens_of(copies: Collection[Copy]) -> dict[Copy, Given]:
        givens = _givens({dealt[copy].variant for copy in copies})
        return {copy: givens[dealt[copy].variant] for copy in copies}

    blind = [(problem, why) for pk, problem in problems.items() if (why := _why_blind(problem, works[pk].keys))]
    return Search(weighing.leads(works, givens_of), problems, blind, dealt)


def _wrong_answers(cohort: Cohort, problems: list[int]) -> dict[int, list[Answer]]:
    """By exercise, in the order sent."""
    grades = Grade.on_present_values().filter(
        # A regrade may have made a wrong answer right.
        Q(verdict__in=_WRONG) | Q(kind=Grade.Kind.REGRADE),
        exercise__in=Exercise.objects.filter(problem__in=problems, student__in=cohort.student_ids),
    )
    rows = sorted(grades.order_by().values_list("submission", "pk", "exercise", "part", "verdict", "mistake", "size"))
    found = defaultdict(list)
    for submission, _pk, exercise, part, verdict, mistake, size in {(row[0], row[3]): row for row in rows}.values():
        if verdict in _WRONG and size is not None:
            found[exercise].append(Answer(submission, part, size, bool(mistake) or verdict == Verdict.CARRIED))
    return found


def _givens(variants: Collection[int]) -> dict[int, Given]:
    # A variant's values come before its symbols, and all its bulk comes after.
    head = Left("data", StrIndex("data", Value(', "symbols": {')))
    rows = Variant.objects.filter(pk__in=variants).annotate(head=head).values_list("pk", "head")
    return {pk: json.loads(text.removesuffix(",") + "}")["given"] if text else {} for pk, text in rows}


def _why_blind(problem: Problem, keys: Keys) -> str:
    if len(keys.parts) > 1:
        return ""
    if problem.template.varies and len(keys.students) < 2:
        return _("Too few students have been given it.")
    if keys.parts:
        return _("Only one of its numbers or formulas differs between students, and a lead takes two.")
    if problem.template.varies:
        return _("None of its numbers or formulas differs between students.")
    return _("It is the same for everyone.")
