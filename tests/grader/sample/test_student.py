"""The model of a student, against the real marking but with no database."""

from collections import Counter
from datetime import UTC, datetime
from statistics import mean

import pytest

import problems
from grader.sample.answers import Key
from grader.sample.student import Student, Task

NOON = datetime(2030, 1, 7, 12, tzinfo=UTC)
TEE = "sections/tee-properties"


@pytest.fixture(scope="module")
def tee():
    return problems.bank()[TEE].variant(1)


def marks(variant, sent):
    return variant.grade(sent.answers).values()


@pytest.mark.parametrize(
    ("answer", "figures", "with_unit", "typed"),
    [
        ("65.8125 kN*m", 3, True, "65.8 kN*m"),
        ("-9450.0 mm^2", 3, False, "-9450"),
        ("18644464.2857 mm^4", 4, False, "1.864e7"),
        ("0.00391906", 3, True, "0.00392"),
    ],
)
def test_numbers_are_rounded_as_people_type_them(answer, figures, with_unit, typed):
    assert Key("number", answer, {}, needs_unit=False).written(answer, figures, with_unit) == typed


def test_a_seed_gives_the_same_work_and_another_gives_other_work(tee):
    one, again, other = (Student.drawn(seed).work(Task(TEE, tee), NOON) for seed in "aab")
    assert one == again != other


def test_abler_students_are_right_at_once_more_often_and_nobody_passes_the_limit(tee):
    def first_tries(ability):
        for seed in range(40):
            sent = Student(str(seed), ability, diligence=1).work(Task(TEE, tee, attempts=2), NOON)
            assert 1 <= len(sent) <= 2
            yield mean(mark.verdict == "correct" for mark in marks(tee, sent[0]))

    assert mean(first_tries(0.9)) > mean(first_tries(0.3)) + 0.2


def test_a_misconception_recurs_and_the_marking_names_it(tee):
    plate, made = problems.bank()["sections/plate-with-duct"].variant(1), Counter()
    for student in (Student(str(seed), ability=0.7, diligence=1) for seed in range(60)):
        found = [
            {mark.mistake for sent in student.work(Task(name, variant), NOON) for mark in marks(variant, sent)}
            for name, variant in (("tee", tee), ("plate", plate))
        ]
        made[tuple("parallel-axis-omitted" in mistakes for mistakes in found)] += 1
    assert made[True, True] * made[False, False] > 3 * made[True, False] * made[False, True] > 0


def test_a_copier_first_sends_what_is_right_for_the_classmate(tee):
    other = problems.bank()[TEE].variant(2)
    first = Student.drawn("a").work(Task(TEE, tee), NOON, copied=other)[0]
    assert {mark.verdict for mark in marks(other, first)} == {"correct"}
    assert "correct" not in {mark.verdict for mark in marks(tee, first)}
