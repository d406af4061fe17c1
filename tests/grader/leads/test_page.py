"""From submissions in the database to the page."""

import html
import random
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.courses.models import Enrolment, Role
from grader.homework import computing, dealing
from grader.homework.fixing import fixes
from grader.homework.models import Exercise, Grade
from grader.leads import views
from tests.grader.cast import CHOICES, FORMULA, browser_of, key_of, move, one_part, run_worker, submit

PLATE = """
format: 1
title: Plate
given:
  b: random(100, 900, step=1) [mm]
  t: random(11, 89, step=1) [mm]
  P: random(100, 900, step=1) [kN]
  L: random(1, 9, step=0.01) [m]
  E: 200 [GPa]
statement: A plate {{ b }} by {{ t }} by {{ L }} carries {{ P }}, with {{ E }}.
parts:
  A:
    ask: Area
    answer: b * t
    unit: mm^2
  q:
    ask: Load for each width
    answer: P / b
    unit: kN/m
  M:
    ask: Moment
    answer: P * L
    unit: kN*m
"""


@pytest.fixture
def assignment(cast, monkeypatch):
    monkeypatch.setattr(computing.secrets, "randbits", random.Random(0).getrandbits)
    for n in range(10):
        cast.enrol(f"other{n}")
    assignment = cast.published(PLATE, PLATE.replace("Plate", "Second plate"))
    run_worker()
    return assignment


def exercises(assignment, student):
    return list(Exercise.objects.filter(problem__assignment=assignment, student=student).order_by("problem__position"))


def copy(assignment, student, source):
    """To four figures, with one part in another unit. Gives what was typed."""
    typed = []
    for own, theirs in zip(exercises(assignment, student), exercises(assignment, source), strict=True):
        A, q, M = (float(text.split()[0]) for text in key_of(theirs).values())
        typed.append({"A": f"{A / 645.16:.4g} in^2", "q": f"{q:.4g}", "M": f"{M:.4g}"})
        submit(own, **typed[-1])
    return typed


def solve(assignment, student):
    for one in exercises(assignment, student):
        submit(one, **key_of(one))


def page(user, assignment, query=""):
    reply = browser_of(user).get(f"/assignments/{assignment.pk}/leads/{query}")
    assert reply.status_code == 200
    return reply.text


def words(text):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", text)).split())


def test_a_copy_is_shown_beside_both_keys_and_changes_no_grade(cast, assignment):
    solve(assignment, cast.classmate)
    typed = copy(assignment, cast.student, cast.classmate)
    before = Grade.objects.count(), list(Exercise.objects.values())
    text = page(cast.ta, assignment)
    assert "1 lead on shared answers" in text
    assert "Sample student student Wrong answers to 2 problems match the keys of Sample classmate" in words(text)
    assert "It is not a finding" in text
    assert text.count("had answered these parts rightly before") == 2
    assert all(f">{answer}</code>" in text for answers in typed for answer in answers.values())
    for one in exercises(assignment, cast.student) + exercises(assignment, cast.classmate):
        assert f"/exercises/{one.pk}/work/#part-a" in text
        assert one.variant.content.parts["M"].answer_html in text
    assert (Grade.objects.count(), list(Exercise.objects.values())) == before


def test_it_says_when_the_classmate_did_not_yet_have_the_answers(cast, assignment):
    copy(assignment, cast.student, cast.classmate)
    solve(assignment, cast.classmate)
    text = page(cast.ta, assignment)
    assert text.count("had not yet answered") == text.count("They had the parts right by") == 2


def test_honest_work_gives_no_lead(cast, assignment):
    for one in exercises(assignment, cast.student):
        submit(one, A="1", q="nonsense", M="0")
        submit(one, A="20000", q="1000", M="2000")
    solve(assignment, cast.student)
    assert "No leads." in page(cast.ta, assignment)


def test_a_limited_ta_sees_nothing_of_other_sections(cast, assignment):
    mine, others = cast.course.sections.create(name="Mine"), cast.course.sections.create(name="Others")
    Enrolment.objects.filter(role=Role.STUDENT).update(section=others)
    Enrolment.objects.filter(user=cast.student).update(section=mine)
    Enrolment.objects.filter(user=cast.ta).update(is_limited=True)
    cast.ta.enrolments.get().own_sections.add(mine)
    solve(assignment, cast.classmate)
    copy(assignment, cast.student, cast.classmate)
    copy(assignment, cast.course.enrolments.get(user__username="other0").user, cast.student)

    text = page(cast.ta, assignment)
    assert "1 lead on" in text
    assert "one classmate outside your sections" in text
    assert "had already answered" in text
    assert "Sample classmate" not in text
    assert "other0" not in text
    assert {int(pk) for pk in re.findall(r"/exercises/(\d+)/", text)} == {
        e.pk for e in exercises(assignment, cast.student)
    }
    assert browser_of(cast.ta).get(f"/assignments/{assignment.pk}/leads/?section={others.pk}").status_code == 422

    assert "2 leads on" in page(cast.instructor, assignment)
    filtered = page(cast.instructor, assignment, f"?section={mine.pk}")
    assert "1 lead on" in filtered
    assert "Sample classmate" in filtered


def test_answers_to_former_values_do_not_count(cast, assignment):
    copy(assignment, cast.student, cast.classmate)
    for one in exercises(assignment, cast.student):
        fixes.give_new_values(cast.instructor, one)
    assert "No leads." in page(cast.ta, assignment)


def test_answers_that_a_regrade_made_right_do_not_count(cast, assignment):
    copy(assignment, cast.student, cast.classmate)
    for problem in assignment.problems.all():
        move(cast, problem, re.sub(r"( +)unit: (.*)", r"\g<0>\n\1tolerance: 100000 [\2]", PLATE))
    assert [one.solved for one in exercises(assignment, cast.student)] == [1, 1]
    assert "No leads." in page(cast.ta, assignment)


def test_names_and_answers_stay_text(cast, assignment):
    cast.classmate.name = cast.student.name = "<b>Sample</b>"
    cast.classmate.save()
    cast.student.save()
    copy(assignment, cast.student, cast.classmate)
    text = page(cast.ta, assignment)
    assert "<b>" not in text
    assert "keys of <bdi>&lt;b&gt;Sample&lt;/b&gt;</bdi>" in text


def test_more_students_and_leads_take_pages_and_no_more_queries(cast, assignment, monkeypatch):
    def queries():
        client = browser_of(cast.ta)
        with CaptureQueriesContext(connection) as made:
            assert "on shared answers" in client.get(f"/assignments/{assignment.pk}/leads/").text
        return len(made)

    copy(assignment, cast.student, cast.classmate)
    few = queries()
    more = [cast.enrol(f"more{n}") for n in range(6)]
    dealing.catch_up()
    run_worker()
    for student in more[:3]:
        copy(assignment, student, cast.classmate)
    assert queries() == few
    monkeypatch.setattr(views, "PER_PAGE", 3)
    assert [page(cast.ta, assignment, f"?page={n}").count("<h3") for n in (1, 2, "x")] == [3, 1, 3]


def test_it_says_which_problems_can_give_no_lead(cast):
    assignment = cast.published(FORMULA, CHOICES, one_part("random(1, 900)"))
    assert "Too few students have been given it." in page(cast.ta, assignment)
    run_worker()
    text = words(page(cast.ta, assignment))
    assert "No problem of this assignment can give a lead." in text
    assert "1. Lever. It is the same for everyone." in text
    assert "3. Double. Only one of its numbers or formulas differs" in text
