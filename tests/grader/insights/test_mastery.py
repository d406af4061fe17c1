import random
from collections import defaultdict
from datetime import timedelta
from fractions import Fraction

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.accounts.models import User
from grader.courses import cohorts
from grader.homework import excusing
from grader.homework.models import Problem
from grader.insights import overview
from tests.grader.cast import ROD, browser_of, submit
from tests.grader.insights.classroom import answer, copy_of, limit, put_in, read, set_work, text_for

SLIP = "diameter-for-radius"


def rod(*topics):
    """Part A has a quarter of its points, and sigma the rest."""
    return ROD.replace("title: Rod", f"title: Rod\ntopics: [{', '.join(topics)}]") if topics else ROD


def score(exercise, per_cent):
    parts = {0: ("wild", "sign"), 25: ("right", "sign"), 75: ("wild", "right"), 100: ("right", "right")}[per_cent]
    answer(exercise, A=parts[0], sigma=parts[1])


def in_days(days):
    return time_machine.travel(timezone.now() + timedelta(days), tick=True)


def seen(cast, section=None):
    return overview.of(cohorts.of(cast.instructor, cast.course, section and str(section.pk)))


def reasons(cast, section=None):
    return [(one.enrolment.user.username, [why.text for why in one.reasons]) for one in seen(cast, section).behind]


def term(cast, **scores):
    """Each student's per cent in assignments due on days 1, 2 and so on. None is not begun."""
    known = {"student": cast.student, "classmate": cast.classmate}
    students = {login: known.get(login) or cast.enrol(login) for login in scores}
    weeks = [set_work(cast, title=f"Week {n + 1}", days=n + 1) for n in range(len(scores["student"]))]
    for login, theirs in scores.items():
        for week, per_cent in zip(weeks, theirs, strict=True):
            if per_cent is not None:
                score(copy_of(week, students[login]), per_cent)
    return weeks


def test_mastery_matches_a_diary_of_what_each_student_did(cast):
    students = [cast.student, cast.classmate, *(cast.enrol(f"s{n}") for n in range(4))]
    topics = [("axial", "stress"), ("axial",), ()]
    assignment, draw = set_work(cast, *(rod(*one) for one in topics)), random.Random(5)
    diary = defaultdict(list)
    for student in students:
        for position, names in enumerate(topics, 1):
            for part, points in (("sigma", 3), ("A", 1)):
                tries = draw.choice([[], ["right"], ["sign", "right"], ["sign"], ["right"]])
                for how in tries:
                    answer(copy_of(assignment, student, position), **{part: how})
                for name in (names or ["-"]) if tries else ():
                    diary[name].append((student, points, tries[0] == "right", tries[-1] == "right"))

    def expected(entries):
        whole = sum(one[1] for one in entries)
        return [Fraction(sum(one[1] for one in entries if one[column]), whole) for column in (2, 3)]

    found = seen(cast).topics
    assert [one.name for one in found] == sorted(diary, key=lambda name: (expected(diary[name])[::-1], name))
    for topic in found:
        assert [topic.level.first_try, topic.level.in_the_end] == pytest.approx(expected(diary[topic.name]))
        assert topic.students == len({one[0] for one in diary[topic.name]})
    columns, page = overview.by_student(cohorts.of(cast.ta, cast.course), "", "axial", None)
    assert len(page) == len(students)
    for row in page:
        for topic, level in zip(columns, row.levels, strict=True):
            theirs = [one for one in diary[topic.name] if one[0] == row.enrolment.user]
            assert (level and [level.first_try, level.in_the_end]) == (
                pytest.approx(expected(theirs)) if theirs else None
            )
    in_order = [row.levels[0].in_the_end for row in page if row.levels[0]]
    assert in_order == sorted(in_order) != sorted(in_order, reverse=True)


def test_excused_work_and_a_problem_given_to_all_say_nothing_of_mastery(cast):
    assignment = set_work(cast, rod("axial"), rod("stress"), rod("shear"))
    for position in (1, 2, 3):
        score(copy_of(assignment, cast.student, position), 0)
    excusing.excuse(cast.instructor, assignment, cast.student, "Ill", assignment.problems.get(position=1))
    Problem.objects.filter(position=2).update(full_credit=True)
    assert [one.name for one in seen(cast).topics] == ["shear"]


def test_who_is_behind_is_ranked_with_the_reasons(cast):
    term(
        cast,
        student=[100, 100, 100, 100],
        classmate=[100, 75, 100, 75],
        steady=[100, 100, 100, 100],
        sound=[100, 100, 100, 100],
        once=[100, None, 100, 100],
        lately=[100, 100, 100, None],
        low=[25, 25, 75, 25],
        falling=[100, 100, 75, 25],
        gone=[0, None, None, None],
    )
    with in_days(5):
        assert reasons(cast) == [
            (
                "gone",
                [
                    "Missing 3 assignments: Week 4; Week 3; Week 2.",
                    "Low scores: 0% on average in the work begun, where 100% is usual for that work.",
                ],
            ),
            (
                "low",
                [
                    "Low scores: 38% on average in the work begun, where 100% is usual for that work.",
                    "Weak topic: No topic (38%).",
                ],
            ),
            ("falling", ["Falling: 50% in the last two assignments begun, down from 100%."]),
            ("lately", ["Missing 1 assignment: Week 4."]),
        ]
        page = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/mastery/").text
    assert "4 of 9 students" in page
    assert f'href="/courses/{cast.course.pk}/grades/{User.objects.get(username="gone").pk}/"' in page


def test_hard_work_and_work_that_most_skip_list_only_those_who_stand_out(cast):
    usual = [25, 25, None]
    term(cast, student=[0, 0, None], classmate=[25, 25, 100], a=usual, b=usual, c=usual, d=usual)
    with in_days(4):
        assert [name for name, _why in reasons(cast)] == ["student"]


def test_full_credit_for_one_problem_does_not_hide_missing_work(cast):
    assignment = set_work(cast, ROD, ROD, ROD, days=1)
    for position in (1, 2):
        score(copy_of(assignment, cast.classmate, position), 100)
    Problem.objects.filter(position=3).update(full_credit=True)
    with in_days(2):
        assert reasons(cast) == [("student", ["Missing 1 assignment: Homework."])]


@pytest.mark.parametrize(("names", "listed"), [("ab", []), ("abc", ["Weak topics: A (25%); B (25%); C (25%)."])])
def test_it_takes_three_weak_topics_to_list_a_student_whose_scores_are_fair(cast, names, listed):
    assignment = set_work(cast, rod(*names), rod(*names), ROD, ROD, days=1)
    excusing.excuse(cast.instructor, assignment, cast.classmate, "Ill")
    for position, per_cent in enumerate((25, 25, 100, 100), 1):
        score(copy_of(assignment, cast.student, position), per_cent)
    with in_days(2):
        assert [text for _name, why in reasons(cast) for text in why] == listed


def test_a_class_of_two_needs_no_comparison(cast):
    term(cast, student=[25], classmate=[None])
    with in_days(2):
        assert reasons(cast) == [
            ("student", ["Low scores: 25% on average in the work begun."]),
            ("classmate", ["Missing 1 assignment: Week 1."]),
        ]


def test_nothing_excused_extended_or_not_yet_due_counts_against_anyone(cast):
    weeks = term(cast, student=[0, None, 0], classmate=[0, None, 0])
    assert reasons(cast) == []
    for week in weeks[:2]:
        excusing.excuse(cast.instructor, week, cast.student, "Ill")
        week.extensions.create(student=cast.classmate, due_at=timezone.now() + timedelta(9))
    with in_days(2.5):
        assert reasons(cast) == []
    with in_days(10):
        assert [name for name, _why in reasons(cast)] == ["classmate", "student"]


def test_each_student_is_held_to_their_own_section_and_their_own_clock(cast):
    section, waiting = cast.course.sections.create(name="A"), cast.enrol("waiting")
    put_in(section, cast.student)
    homework, quiz = set_work(cast, days=1), set_work(cast, title="Quiz", time_limit=10)
    homework.extensions.create(section=section, due_at=timezone.now() + timedelta(9))
    score(copy_of(homework, waiting), 100)
    quiz.sittings.create(student=cast.classmate, started_at=timezone.now())
    with in_days(2):
        assert reasons(cast) == [("classmate", ["Missing 2 assignments: Homework; Quiz."])]


def test_a_near_deadline_is_only_mentioned_of_one_who_is_behind(cast):
    term(cast, student=[None] * 4, classmate=[100, None, None, None])
    with in_days(1.2):
        ((name, why),) = reasons(cast)
    assert name == "student"
    assert [text.split(", which")[0] for text in why[1:]] == ["Has not started Week 2", "Has not started Week 3"]


def test_a_deadline_that_most_have_put_off_singles_nobody_out(cast):
    keen, idle = [100, 100, 100], [100, 100, None]
    term(cast, student=[None] * 3, classmate=keen, keen=keen, idle=[100, None, None], slow=idle)
    with in_days(1.2):
        ((_name, why),) = reasons(cast)
    # Three of the five have started Week 2, and two of them Week 3.
    assert [text.split(", which")[0] for text in why[1:]] == ["Has not started Week 2"]


def test_stuck_is_three_different_wrong_answers_to_a_part_of_open_work(cast):
    freed, repeater = cast.enrol("freed"), cast.enrol("repeater")
    assignment = set_work(cast)
    for student, factors in ((cast.student, "357"), (cast.classmate, "35"), (freed, "3571"), (repeater, "333")):
        exercise = copy_of(assignment, student)
        for factor in factors:
            submit(exercise, sigma=f"{factor} * {text_for(exercise, 'sigma', 'right')}")
        answer(exercise, A="wild")
    found, hers = seen(cast), copy_of(assignment, cast.student)
    assert (found.behind, [one.enrolment.user for one in found.stuck]) == ([], [cast.student])
    for query in ("", "?show=stuck"):
        page = browser_of(cast.ta).get(f"/courses/{cast.course.pk}/mastery/{query}").text
        assert f'Stuck after 3 wrong answers: <a href="/exercises/{hers.pk}/work/#part-b">' in page
    excusing.excuse(cast.instructor, assignment, cast.student, "Ill")
    assert seen(cast).stuck == []
    excusing.excuse(cast.instructor, assignment, cast.student, "Well", undo=True)
    with in_days(8):
        assert not any(one.snags for one in [*seen(cast).behind, *seen(cast).stuck])


def test_a_section_shortens_the_lists_and_a_limited_assistant_sees_no_other(cast):
    mine, other = (cast.course.sections.create(name=name) for name in "AB")
    put_in(mine, cast.student)
    put_in(other, cast.classmate)
    term(cast, student=[25], classmate=[0])
    limit(cast.ta, mine)
    address = f"/courses/{cast.course.pk}/mastery/"
    with in_days(2):
        assert [name for name, _why in reasons(cast)] == ["classmate", "student"]
        for user, query in ((cast.ta, ""), (cast.instructor, f"section={mine.pk}")):
            for show in ("", "behind", "students"):
                page = read(user, f"{address}?show={show}&{query}")
                assert ("Sample student" in page, "Sample classmate" in page) == (True, False)
                assert "13%" not in page  # the two together
        assert "13%" in read(cast.instructor, address)
        assert browser_of(cast.ta).get(f"{address}?section={other.pk}").status_code == 422


def test_students_are_searched_and_paged(cast, monkeypatch):
    term(cast, student=[25], classmate=[100])
    address = f"/courses/{cast.course.pk}/mastery/?show=students"
    assert "Sample student" not in read(cast.ta, f"{address}&q=CLASSMÁTE")
    assert "No student matches" in read(cast.ta, f"{address}&q=%00&sort=%00")
    monkeypatch.setattr(overview, "PER_PAGE", 1)
    assert "Sample student" in read(cast.ta, f"{address}&page=2")
    assert "Sample student" not in read(cast.ta, f"{address}&page=2&sort=-")


def test_no_page_makes_more_queries_for_a_larger_class(cast):
    section, more = cast.course.sections.create(name="A"), [cast.enrol(f"s{n}") for n in range(6)]
    weeks = [set_work(cast, rod("axial"), days=days) for days in (1, 3)]
    course = f"/courses/{cast.course.pk}"
    addresses = [
        f"/assignments/{weeks[0].pk}/misconceptions/?",
        *(f"{course}/misconceptions/{rest}" for rest in ("?", "answers/?", f"answers/?mistake={SLIP}")),
        *(f"{course}/mastery/?show={show}" for show in ("", "behind", "students")),
    ]

    def counts(students):
        put_in(section, *students)
        for student in students:
            answer(copy_of(weeks[0], student), sigma="wild")
            for how in (SLIP, "wild", "sign"):
                answer(copy_of(weeks[1], student), A=how)
        found = []
        with in_days(2):
            client = browser_of(cast.ta)
            for address in addresses:
                with CaptureQueriesContext(connection) as queries:
                    assert client.get(f"{address}&section={section.pk}").status_code == 200
                found.append(len(queries))
        return found

    assert counts([cast.student]) == counts(more)
