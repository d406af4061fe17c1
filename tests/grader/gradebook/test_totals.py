import random
from datetime import timedelta
from fractions import Fraction

import pytest
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrolment, Role
from grader.gradebook import totals
from grader.gradebook.book import Cell, Column, State
from grader.homework.models import Assignment, Category, Excusal, Exercise, Extension, Problem, Sitting
from tests.grader.cast import ROD, browser_of, built_in
from tests.grader.gradebook.reckoning import best_share, share, weighted


def cells_of(work, category=1):
    column = Column(Assignment(category_id=category), [])
    return [Cell(column, State.DONE, float(earned), float(possible), counts=True) for earned, possible in work]


def test_the_lowest_per_cent_is_not_always_the_one_to_drop():
    cells = cells_of([(80, 100), (20, 100), (0, 2)])
    assert totals.of(cells, [Category(pk=1, weight=100, drop_lowest=1)]).course == pytest.approx(80 / 102)
    assert [cell.is_dropped for cell in cells] == [False, True, False]


def test_dropping_matches_the_best_of_all_subsets():
    chance = random.Random(1)
    for _ in range(600):
        sizes = chance.choices([Fraction(1, 100), Fraction(1, 2), 1, 4, 10, 10, 35, 1000], k=chance.randint(1, 8))
        work = [(size * Fraction(chance.choice([0, 30, chance.randint(0, 30)]), 30), size) for size in sizes]
        cells, drop = cells_of(work), chance.randint(0, 9)
        got = totals.of(cells, [Category(pk=1, weight=100, drop_lowest=drop)]).course
        kept = [one for one, cell in zip(work, cells, strict=True) if not cell.is_dropped]
        assert len(kept) == max(len(work) - drop, 1)
        assert share(kept) == best_share(work, drop)
        assert got == pytest.approx(float(share(kept)), abs=1e-12)


def test_weights_are_shared_among_the_categories_that_count():
    cells = [*cells_of([(1, 2)], 1), *cells_of([(9, 10)], 2), *cells_of([(0, 50)], None)]
    categories = [Category(pk=1, weight=10), Category(pk=2, weight=30), Category(pk=3, weight=50)]
    assert totals.of(cells, categories) == (pytest.approx(0.8), [0.5, 0.9, None])
    assert totals.of(cells, [Category(pk=1, weight=0)]) == (None, [0.5])
    assert totals.of(cells, []).course == pytest.approx(10 / 62)


def invent(chance, cast, assignment, problems, student):
    """Stores one student's term of one assignment. Gives what it adds to their total, by the manual's rules."""
    now, due, close = timezone.now(), assignment.due_at, assignment.close
    if chance.random() < 0.2:
        Extension.objects.create(assignment=assignment, student=student, due_at=due + timedelta(6))
        due, close = due + timedelta(6), close + timedelta(6)
    if assignment.time_limit and chance.random() < 0.7:
        start = now - timedelta(minutes=chance.choice([5, 90]))
        Sitting.objects.create(assignment=assignment, student=student, started_at=start)
        close = min(close, start + timedelta(minutes=assignment.time_limit))
    excuse = {"assignment": assignment, "student": student, "user": cast.ta, "reason": "Ill"}
    whole, effort = chance.random() < 0.1, chance.choice([0, 0.6, 1, 1])
    if whole:
        Excusal.objects.create(**excuse)
    earned, possible, begun, left = Fraction(0), 0, False, 0
    for problem in problems:
        started = chance.random() < effort
        score = Fraction(1 if problem.full_credit else chance.randint(0, 4) * started, 1 if problem.full_credit else 4)
        finished = started and chance.random() < 0.7
        if started or chance.random() < 0.5:  # one who joined late may have no copy
            Exercise.objects.create(problem=problem, student=student, score=score, started=started, finished=finished)
        if chance.random() < 0.1:
            Excusal.objects.create(problem=problem, **excuse)
        elif problem.points and not whole:
            earned, possible = earned + score * int(problem.points), possible + int(problem.points)
            begun, left = begun or started, left + (not finished and score < 1)
    return (earned, possible) if possible and (not left or now >= close or (begun and now >= due)) else None


def test_a_whole_gradebook_matches_an_exact_reckoning(cast):
    chance, now, template = random.Random(2), timezone.now(), built_in(ROD)
    rules = {"Homework": (50, 2), "Quizzes": (30, 1), "Projects": (15, 0)}
    categories = [cast.course.categories.create(name=n, weight=w, drop_lowest=d) for n, (w, d) in rules.items()]
    students = User.objects.bulk_create(User(username=f"sample{number}") for number in range(25))
    Enrolment.objects.filter(role=Role.STUDENT).update(role=Role.DROPPED)
    Enrolment.objects.bulk_create(Enrolment(course=cast.course, user=one) for one in students)
    work = {(one, category): [] for one in students for category in (*categories, None)}
    for number in range(16):
        due = now + timedelta(chance.choice([-20, -9, -5, -1, 3]))
        assignment = cast.course.assignments.create(
            title=f"Set {number}",
            category=[*categories, *categories[:2], None][number % 6],
            due_at=due,
            closes_at=due + timedelta(chance.choice([0, 2])),
            time_limit=chance.choice([None, None, 30]),
            published_at=now,
        )
        problems = Problem.objects.bulk_create(
            Problem(
                assignment=assignment,
                template=template,
                position=place,
                points=chance.choice([0, 1, 4, 20]),
                full_credit=chance.random() < 0.15,
            )
            for place in (1, 2, 3)
        )
        for student in students:
            if counted := invent(chance, cast, assignment, problems, student):
                work[student, assignment.category].append(counted)

    table = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/gradebook/").context["table"]
    expected = {}
    for student in students:
        shares = [best_share(work[student, one], one.drop_lowest) for one in categories]
        expected[student] = [weighted(shares, [one.weight for one in categories]), *shares]
    assert {row.enrolment.user: row.totals for row in table.rows} == {
        student: pytest.approx([one and float(one) for one in shares]) for student, shares in expected.items()
    }
    assert table.headings[0].average == f"{float(sum(shares[0] for shares in expected.values()) * 4):.1f}%"
    for student in students[:5]:
        own = browser_of(student).get(f"/courses/{cast.course.pk}/grades/").context["grades"]
        assert own.total == pytest.approx(float(expected[student][0]))
