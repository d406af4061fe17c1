"""The gradebook and an assignment's scores, which share their search, order and pages."""

from datetime import timedelta

import pytest
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrolment, Role
from grader.homework import excusing, overriding
from tests.grader.cast import FORMULA, ROD, browser_of, later, submit
from tests.grader.gradebook.reckoning import assert_queries_ignore_class_size, copy_of, logins, solve

PAGES = pytest.mark.parametrize("page", ["gradebook", "scores"])


def path_of(page, exercise):
    owner = (
        f"courses/{exercise.assignment.course_id}" if page == "gradebook" else f"assignments/{exercise.assignment.pk}"
    )
    return f"/{owner}/{page}/"


@pytest.fixture
def exercise(cast):
    """After the due date: `student` has 3 points, `zero` 0, `tardy` 0.9, `classmate` nothing, `away` an excuse."""
    away, tardy, zero, gone = map(cast.enrol, ("away", "tardy", "zero", "gone"))
    exercise = cast.exercise(ROD, FORMULA, closes_at=timezone.now() + timedelta(9))
    solve(exercise, "sigma")
    solve(copy_of(exercise, gone))
    gone.enrolments.update(role=Role.DROPPED)
    submit(copy_of(exercise, zero), A="1")
    excusing.excuse(cast.ta, exercise.assignment, away, "Ill")
    with later(exercise, hours=1):
        solve(copy_of(exercise, tardy), "A")
        yield exercise


@PAGES
def test_work_not_begun_sorts_last_either_way_and_is_in_no_average(cast, exercise, page):
    client, path = browser_of(cast.ta), path_of(page, exercise)
    key = f"assignment-{exercise.assignment.pk}" if page == "gradebook" else f"problem-{exercise.problem_id}"
    assert logins(client.get(path, {"sort": key})) == ["zero", "tardy", "student", "classmate", "away"]
    assert logins(client.get(path, {"sort": f"-{key}"})) == ["student", "tardy", "zero", "classmate", "away"]
    assert logins(client.get(path, {"sort": "-total"}))[:3] == ["student", "tardy", "zero"]
    assert logins(client.get(path, {"sort": "-name"})) == ["zero", "tardy", "student", "classmate", "away"]
    response = client.get(path, {"sort": "assignment-\0", "show": "\0", "page": "9" * 5000})
    assert logins(response) == ["away", "classmate", "student", "tardy", "zero"]
    averages = [heading.average for heading in response.context["table"].headings]
    assert averages == (["26.0%", "1.3"] if page == "gradebook" else ["1.3", "1.3", ""])


def test_each_state_is_in_words_and_can_be_filtered(cast, exercise):
    overriding.override(cast.ta, exercise.pk, 2, "By hand")
    excusing.excuse(cast.ta, exercise.assignment, cast.student, "Ill", exercise.assignment.problems.last())
    client, path = browser_of(cast.ta), path_of("gradebook", exercise)
    boxes = [row.boxes[0] for row in client.get(path).context["drawn"]]
    assert [(box.score, *(note.text for note in box.notes)) for box in boxes] == [
        ("", "Excused"),
        ("", "Missing"),
        ("2 of 4", "Part excused", "Overridden"),
        ("0.9", "Late"),
        ("0",),
    ]
    wanted = {"missing": ["classmate"], "late": ["tardy"], "excused": ["away", "student"], "overridden": ["student"]}
    assert {show: logins(client.get(path, {"show": show})) for show in wanted} == wanted


def test_names_cells_and_columns_lead_to_the_work(cast):
    exercise, joiner = cast.exercise(), cast.enrol("joiner")
    client, assignment = browser_of(cast.ta), f"/assignments/{exercise.assignment.pk}"
    text = client.get(path_of("gradebook", exercise)).text
    work = f"{assignment}/students/{cast.student.pk}/work/"
    for link in (f"/courses/{cast.course.pk}/grades/{cast.student.pk}/", work, f"{assignment}/scores/"):
        assert f'href="{link}"' in text
    _classmate, late, student = client.get(path_of("scores", exercise)).context["drawn"]
    assert [student.link, *(box.link for box in student.boxes)] == [work, work, f"/exercises/{exercise.pk}/work/"]
    assert late.boxes[1].link == f"{assignment}/students/{joiner.pk}/work/"


def test_a_category_sorts_and_marks_what_it_drops(cast):
    category = cast.course.categories.create(name="Homework", weight=100, drop_lowest=1)
    first, second = cast.exercise(category=category), cast.exercise(category=category)
    solve(first, "A")
    solve(second, "sigma")
    solve(copy_of(first, cast.classmate))
    with later(second, days=1):
        response = browser_of(cast.ta).get(path_of("gradebook", first), {"sort": f"category-{category.pk}"})
    rows = [(row.totals, [box.is_dropped for box in row.boxes]) for row in response.context["drawn"]]
    assert rows == [(["75.0%"] * 2, [True, False]), (["100.0%"] * 2, [False, True])]
    assert '<s>1</s> <span class="state dropped">Lowest, dropped' in response.text


@PAGES
def test_search_forgives_case_and_accents_and_long_lists_are_paged(cast, page):
    client, path = browser_of(cast.ta), path_of(page, cast.exercise())
    users = User.objects.bulk_create(User(username=f"s{n:03}", name=f"Sample Zed {n:03}") for n in range(100))
    Enrolment.objects.bulk_create(Enrolment(course=cast.course, user=one) for one in users)
    User.objects.filter(username="s007").update(name="Zoë <b>Sørensen")
    cast.classmate.enrolments.update(student_id="00417")
    wanted = {"SORENSEN, zoe": ["s007"], "00417": ["classmate"], "s042": ["s042"], "\0": []}
    assert {query: logins(client.get(path, {"q": query})) for query in wanted} == wanted
    assert "No student matches" in client.get(path, {"q": "nobody"}).text
    last = client.get(path, {"page": 2})
    assert logins(last) == ["s099", "s007"]
    assert "<bdi>Zoë &lt;b&gt;Sørensen</bdi>" in last.text


@PAGES
def test_a_limited_ta_sees_nothing_of_other_sections(cast, page):
    exercise, (own, other) = cast.exercise(), (cast.course.sections.create(name=name) for name in "AB")
    cast.student.enrolments.update(section=own)
    cast.classmate.enrolments.update(section=other)
    solve(copy_of(exercise, cast.classmate))
    path, client = path_of(page, exercise), browser_of(cast.ta)
    assert logins(client.get(path, {"section": other.pk})) == ["classmate"]
    cast.ta.enrolments.update(is_limited=True)
    assert "only the students of your own sections" in client.get(path).text
    cast.ta.enrolments.get().own_sections.add(own)
    response = client.get(path)
    assert logins(response) == ["student"]
    assert "classmate" not in response.text
    assert not any(heading.average for heading in response.context["table"].headings)
    assert client.get(path, {"section": other.pk}).status_code == 422
    grades = f"/courses/{cast.course.pk}/grades/"
    assert [client.get(f"{grades}{one.pk}/").status_code for one in (cast.student, cast.classmate)] == [200, 403]


def test_a_draft_has_no_column_and_no_scores(cast):
    draft, client = cast.draft(), browser_of(cast.ta)
    assert "Nothing is published yet" in client.get(f"/courses/{cast.course.pk}/gradebook/").text
    assert "is a draft" in client.get(f"/assignments/{draft.pk}/scores/").text


@PAGES
def test_the_query_count_does_not_depend_on_the_class_size(cast, page):
    assert_queries_ignore_class_size(cast, cast.ta, path_of(page, cast.exercise(time_limit=30)))
