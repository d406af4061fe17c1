"""The students who made one mistake, with what each of them answered."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.core.paginator import Page, Paginator

import problems
from grader.courses.cohorts import Cohort
from grader.courses.models import Enrolment
from grader.folding import sort_key
from grader.homework import sheet
from grader.homework.models import Exercise, Grade, Problem, Verdict
from grader.homework.progress import standing_grades, variant_of
from grader.insights.misconceptions import Place

PER_PAGE = 20
MOST_ANSWERS = 3  # to one part, since the page of the student's work has them all


class Spoilt(NamedTuple):
    """One part of one student's problem."""

    exercise: Exercise
    problem: Problem
    letter: str
    part: problems.Part
    answers: list[Grade]
    more: int
    is_put_right: bool
    was_right: bool  # before the mistake


class Case(NamedTuple):
    enrolment: Enrolment
    parts: list[Spoilt]


def page_of(cohort: Cohort, places: Sequence[Place], mistake: str, number: str | None) -> tuple[Page[int], list[Case]]:
    """Those who have not put it right come first."""
    students: set[int] = set().union(*(place.made for place in places))
    unresolved: set[int] = set().union(*(place.unresolved for place in places))
    names = cohort.enrolments.values_list("user__name", "user__username", "user")
    order = sorted((pk not in unresolved, sort_key(name or login), pk) for name, login, pk in names if pk in students)
    page = Paginator([pk for *_rest, pk in order], PER_PAGE).get_page(number)
    enrolments = {one.user_id: one for one in cohort.enrolments.filter(user__in=page).select_related("user", "section")}

    where = {place.problem.pk: place for place in places}
    rows = Exercise.objects.filter(student__in=page, problem__in=where).values_list("pk", "student", "problem")
    wanted = [pk for pk, student, problem in rows if student in where[problem].made]
    grades = defaultdict(list)
    current = Grade.on_present_values().filter(exercise__in=wanted)
    for grade in standing_grades(current.select_related("submission")):
        grades[grade.exercise_id, grade.part].append(grade)
    parts: defaultdict[int, list[Spoilt]] = defaultdict(list)
    exercises = Exercise.objects.filter(pk__in=wanted).select_related("variant")
    for exercise in exercises.order_by("problem__assignment__due_at", "problem__assignment", "problem__position"):
        parts[exercise.student_id] += _spoilt(exercise, where[exercise.problem_id].problem, grades, mistake)
    return page, [Case(enrolments[pk], parts[pk]) for pk in page if pk in enrolments]


def _spoilt(
    exercise: Exercise, problem: Problem, grades: dict[tuple[int, str], list[Grade]], mistake: str
) -> Iterator[Spoilt]:
    for index, (name, part) in enumerate(variant_of(exercise).content.parts.items()):
        theirs = grades.get((exercise.pk, name), [])
        wrong = [one for one in theirs if one.verdict == Verdict.INCORRECT and one.mistake == mistake]
        if not wrong:
            continue
        # The page sends every box each time, so one answer may have many grades.
        answers = list({one.reading_html: one for one in wrong}.values())
        right = [one.submission_id for one in theirs if one.verdict == Verdict.CORRECT]
        is_put_right = max(right, default=0) > wrong[-1].submission_id
        shown, more = answers[:MOST_ANSWERS], len(answers[MOST_ANSWERS:])
        yield Spoilt(exercise, problem, sheet.letter(index), part, shown, more, is_put_right, bool(right))
