"""Work for no credit: a student's practice, a preview by staff, and staff viewing as one student.

It is marked by the same code as real work, on copies that are never saved. Only the Rehearsal row is written.
"""

import copy
from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses.models import Role
from grader.homework import access, dealing, marking, policy, releasing, submitting, terms
from grader.homework.models import Exercise, Grade, Hint, Problem, Rehearsal, Release, Submission, Supply
from grader.homework.progress import Progress, progress_of, variant_of
from grader.refusals import RefusedError
from problems import likeness

MAX_STEPS = 100
# The class shares one pool of practice variants for each problem.
MAX_PRACTICE = 30
_PRACTICE_RULES = {
    "attempts": None,
    "attempt_cost": 0,
    "hint_cost": 0,
    "show_marks": Release.AT_ONCE,
    "show_solutions": Release.AT_ONCE,
}


def of_problem(user: User, problem_id: int) -> Rehearsal:
    """Practice for a student, and a preview for staff. It has no variant while the worker is making one."""
    problem, role = access.problem(user, problem_id)
    own = _own_exercise(user, problem) if role == Role.STUDENT else None
    rehearsal = Rehearsal.objects.get_or_create(user=user, problem=problem, exercise=None)[0]
    rehearsal.problem, rehearsal.is_practice = problem, own is not None
    if rehearsal.variant is None or rehearsal.variant.template_id != problem.template_id:
        number = rehearsal.number
        _use(rehearsal, _for_practice(own, number) if own else _for_preview(problem, number))
    return rehearsal


def of_exercise(user: User, exercise_id: int) -> Rehearsal:
    """A student's own values and work, for staff."""
    exercise = access.students_exercise(user, exercise_id)
    rehearsal = Rehearsal.objects.get_or_create(user=user, exercise=exercise, defaults={"problem": exercise.problem})[0]
    rehearsal.problem, rehearsal.exercise = exercise.problem, exercise
    if rehearsal.variant_id != variant_of(exercise).pk:
        _use(rehearsal, exercise.variant_id)
    return rehearsal


def _use(rehearsal: Rehearsal, variant_id: int | None) -> None:
    rehearsal.variant_id, rehearsal.steps = variant_id, []
    rehearsal.save(update_fields=["variant", "steps"])


def _own_exercise(student: User, problem: Problem) -> Exercise:
    policy.require_in_sight(terms.of_student(problem.assignment, student))
    own = access.exercises_of(student).filter(problem=problem).first()
    if own is None or not policy.may_practise(own, timezone.now()):
        raise RefusedError(_("This problem is not open for practice now."))
    return own


def _for_practice(own: Exercise, number: int) -> int | None:
    problem, signature = own.problem, variant_of(own).signature
    made = list(dealing.for_practice(problem).values_list("pk", "signature"))
    pool: list[int] = [pk for pk, other in made if not likeness.are_twins(signature, other)]
    can_grow = not (problem.supply.exhausted or problem.supply.error) and len(made) < MAX_PRACTICE
    if can_grow and number + 1 >= len(pool):
        _ask(problem, practice_wanted=min(len(made) + 2, MAX_PRACTICE))
    if can_grow and number >= len(pool):
        return None
    if not pool and timezone.now() >= terms.last_close(problem.assignment):
        pool = list(
            dealing.variants_of(problem).exclude(pk=variant_of(own).pk).order_by("pk").values_list("pk", flat=True)
        )
    if not pool and not problem.template.varies and own.solution_shown_at:
        pool = [variant_of(own).pk]
    if not pool:
        raise RefusedError(_("Every set of values of this problem is in use, so practice waits until it has closed."))
    return pool[number % len(pool)]


def _for_preview(problem: Problem, number: int) -> int | None:
    if not problem.supply.is_previewed:
        _ask(problem, is_previewed=True)
    pool: list[int] = list(dealing.variants_of(problem).order_by("pk").values_list("pk", flat=True))
    return pool[number % len(pool)] if pool else None


@transaction.atomic
def _ask(problem: Problem, **wanted: object) -> None:
    Supply.objects.filter(pk=problem.pk).update(**wanted)
    dealing.deal_and_order([problem])


def progress(rehearsal: Rehearsal) -> Progress:
    if rehearsal.exercise and not rehearsal.number:
        found = progress_of(copy.copy(rehearsal.exercise))
    else:
        found = _blank(rehearsal)
    for step in rehearsal.steps:
        at = datetime.fromisoformat(step["at"])
        if "hint" in step:
            found.add(hints=[Hint(part=step["hint"], created_at=at)])
        elif "answers" in step:
            submission = Submission(answers=step["answers"], received_at=at)
            found.add(Grade(submission=submission, **fields) for fields in step["grades"])
        else:
            found.exercise.handed_in_at = at
    found.derive()
    return found


def _blank(rehearsal: Rehearsal) -> Progress:
    """No work, and no dates in the way."""
    rules, problem = copy.copy(rehearsal.problem.assignment), copy.copy(rehearsal.problem)
    rules.opens_at = rules.closes_at = rules.time_limit = None
    rules.due_at = timezone.now() + timedelta(days=1)
    for name, value in _PRACTICE_RULES.items() if rehearsal.is_practice else ():
        setattr(rules, name, value)
    problem.assignment, problem.full_credit = rules, False
    return Progress(Exercise(problem=problem, student=rehearsal.user, variant=rehearsal.variant), terms.of_class(rules))


@transaction.atomic
def submit(rehearsal: Rehearsal, answers: Mapping[str, str], seen: int | None) -> list[Grade]:
    found = _locked(rehearsal, seen)
    submission = Submission(
        answers=submitting.checked(variant_of(found.exercise), answers),
        decimal_mark=rehearsal.problem.assignment.course.decimal_mark,
        received_at=timezone.now(),
    )
    grades = marking.mark(found, submission)
    stored = [{name: getattr(grade, name) for name in ("part", *Grade.MARK)} for grade in grades]
    _add(rehearsal, answers=submission.answers, grades=stored)
    return grades


@transaction.atomic
def reveal_hint(rehearsal: Rehearsal, part: str, number: int, seen: int | None) -> None:
    found = _locked(rehearsal, seen)
    releasing.check_hint(found, part, number)
    if number > len(found.parts[part].hints):
        _add(rehearsal, hint=part)


@transaction.atomic
def hand_in(rehearsal: Rehearsal, seen: int | None) -> None:
    if releasing.check_hand_in(_locked(rehearsal, seen)):
        _add(rehearsal)


def start_afresh(rehearsal: Rehearsal, number: int) -> None:
    """With that set of values. For a student's exercise, 0 is their own work, and any other a blank page."""
    Rehearsal.objects.filter(pk=rehearsal.pk).update(number=number, variant=None, steps=[])


def _locked(rehearsal: Rehearsal, seen: int | None) -> Progress:
    rehearsal.refresh_from_db(
        fields=["variant", "number", "steps"], from_queryset=Rehearsal.objects.select_for_update()
    )
    releasing.require_current(rehearsal.variant_id, seen)
    return progress(rehearsal)


def _add(rehearsal: Rehearsal, **step: Any) -> None:
    if len(rehearsal.steps) >= MAX_STEPS:
        raise RefusedError(_("That is %(most)d tries on these values. Start afresh.") % {"most": MAX_STEPS})
    rehearsal.steps.append({"at": timezone.now().isoformat(), **step})
    rehearsal.save(update_fields=["steps"])
