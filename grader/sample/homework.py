"""Sets the sample course's categories and assignments, dated around today."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

import problems
from grader.accounts.models import User
from grader.authoring import versions
from grader.courses.models import Course, Enrolment
from grader.homework import assigning, dealing, publishing
from grader.homework.models import Assignment, Category, Excusal, Exercise, Problem
from grader.sample import clock
from grader.sample.term import QUIZ, THIS_WEEK, WARM_UP, WEEKS

DAY, WEEK = timedelta(days=1), timedelta(weeks=1)


def assign(course: Course, instructor: User) -> list[Assignment]:
    """Gives the drafts that are to have a history, by due date."""
    bank = problems.bank()
    weekly = Category.objects.create(course=course, name="Homework", weight=70, drop_lowest=1)
    quizzes = Category.objects.create(course=course, name="Quizzes", weight=30)
    practice = Category.objects.create(course=course, name="Practice", weight=0)

    def create(title: str, names: Sequence[str], category: Category, **rules: Any) -> Assignment:
        templates = [versions.pin(name, bank[name]) for name in names]
        return assigning.create(instructor, course, templates, title=title, category=category, **rules)

    next_due = timezone.now().astimezone(course.zone).replace(hour=23, minute=59, second=0, microsecond=0) + 2 * DAY
    # It is made first and stays open all term, so that it heads every student's list.
    end = next_due + (len(WEEKS) - THIS_WEEK) * WEEK
    warm_up = create("Try it yourself", WARM_UP, practice, due_at=next_due, closes_at=end, late_penalty=0)
    with clock.set_to(next_due - THIS_WEEK * WEEK):
        publishing.publish(instructor, warm_up)

    weeks = []
    for number, week in enumerate(WEEKS, 1):
        due = next_due + (number - THIS_WEEK) * WEEK
        # A draft opens when it is published.
        dates = {"opens_at": due - WEEK if number <= THIS_WEEK else None, "due_at": due, "closes_at": due + 2 * DAY}
        weeks.append(create(f"Week {number}: {week.subject}", week.problems, weekly, attempts=5, **dates))
    due = next_due - 4 * DAY
    quiz = create("Quiz 1: Sections and materials", QUIZ, quizzes, opens_at=due - 2 * DAY, due_at=due, attempts=2)
    return sorted([*weeks[:THIS_WEEK], quiz], key=lambda one: one.due_at)


def excuse_the_past(course: Course, instructor: User, newcomers: QuerySet[Enrolment]) -> None:
    """Those who join late miss nothing. They share values for the closed work, so that the worker need draw none."""
    students = list(newcomers.values_list("user", flat=True))
    closed = [one for one in course.assignments.exclude(published_at=None) if one.close <= timezone.now()]
    reason = "Joined the sample course after this had closed."
    Excusal.objects.bulk_create(
        Excusal(assignment=one, student_id=pk, user=instructor, reason=reason) for one in closed for pk in students
    )
    for problem in Problem.objects.filter(assignment__in=closed) if students else ():
        variant, score = dealing.least_used(problem).values_list("pk", flat=True).first(), float(problem.full_credit)
        Exercise.objects.bulk_create(
            (Exercise(problem=problem, student_id=pk, variant_id=variant, score=score) for pk in students),
            ignore_conflicts=True,
        )
