from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

import problems
from grader.homework.models import Assignment, Exercise
from tests.grader.cast import FORMULA, ROD, browser_of, key_of, set_due, submit

YEAR = timezone.now().year + 1


@pytest.fixture(autouse=True)
def bank(monkeypatch):
    templates = {"axial/rod": problems.parse(ROD), "statics/lever": problems.parse(FORMULA)}
    monkeypatch.setattr(problems, "bank", lambda: templates)
    return templates


def save(cast, assignment=None, **changes):
    path = f"/assignments/{assignment.pk}/edit/" if assignment else f"/courses/{cast.course.pk}/assignments/new/"
    form = {"title": "Week 1", "due_at": f"{YEAR}-07-01T23:59", "attempts": "3", "problems": ["axial/rod"]} | changes
    return browser_of(cast.instructor).post(path, form, follow=True)


def sunday(month, after):
    day = datetime(YEAR, month, after)
    return f"{day + timedelta((6 - day.weekday()) % 7):%Y-%m-%d}"


@pytest.mark.parametrize(("month", "hour", "zone"), [(1, 4, "EST"), (7, 3, "EDT")])
def test_a_due_date_is_in_the_courses_zone_on_either_side_of_a_clock_change(cast, month, hour, zone):
    response = save(cast, due_at=f"{YEAR + 1}-{month:02}-01T23:59")
    assignment = Assignment.objects.get()
    assert assignment.due_at == datetime(YEAR + 1, month, 2, hour, 59, tzinfo=UTC)
    assert f"23:59 {zone}" in response.text
    assert f"{month:02}-01T23:59" in browser_of(cast.instructor).get(f"/assignments/{assignment.pk}/edit/").text


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"due_at": f"{sunday(3, 8)}T02:30"}, "may not exist"),
        ({"due_at": f"{sunday(11, 1)}T01:30"}, "ambiguous"),
        ({"due_at": "2001-01-01T00:00"}, "has passed"),
        ({"due_at": "9999-12-31T23:59"}, "Check the year"),
        ({"attempts": "0"}, "greater than or equal to 1"),
        ({"problems": []}, "Tick at least one problem"),
        ({"problems": ["no/such"]}, "no/such"),
    ],
)
def test_a_bad_form_names_the_cause_and_keeps_the_rest(cast, change, cause):
    response = save(cast, **change)
    assert cause in response.text
    assert 'value="Week 1"' in response.text
    assert not Assignment.objects.exists()


def test_a_draft_is_hidden_and_can_be_changed_or_deleted(cast):
    save(cast, problems=["statics/lever"])
    draft = Assignment.objects.get()
    assert "Nothing has been set yet" in browser_of(cast.student).get("/", follow=True).text
    save(cast, draft, problems=["axial/rod", "statics/lever"])
    assert [(str(problem), problem.points) for problem in draft.problems.all()] == [("Lever", 1), ("Rod", 4)]
    browser_of(cast.instructor).post(f"/assignments/{draft.pk}/delete/")
    assert not Assignment.objects.exists()


def test_a_drafts_form_that_arrives_after_publishing_changes_nothing(cast):
    assignment = cast.published()
    assert save(cast, assignment).status_code == 409
    assert Assignment.objects.values_list("title", "attempts").get() == ("Homework", None)
    browser_of(cast.instructor).post(f"/assignments/{assignment.pk}/edit/", {"title": "New", "due_at": f"{YEAR}-07-01"})
    assert Assignment.objects.get().title == "New"


def test_a_draft_that_is_past_due_is_not_published(cast):
    response = browser_of(cast.instructor).post(f"/assignments/{cast.draft(days=-1).pk}/publish/", follow=True)
    assert "The due date has passed" in response.text
    assert not Exercise.objects.exists()


def test_an_assignment_keeps_its_text_when_the_bank_changes(cast, bank):
    save(cast)
    bank["axial/rod"] = problems.parse(ROD.replace("title: Rod", "title: Bar"))
    save(cast)
    assert [str(one.problems.get()) for one in Assignment.objects.order_by("pk")] == ["Rod", "Bar"]


def test_a_student_sees_progress_with_open_work_first(cast):
    set_due(cast.published(), days=-1)
    exercise = cast.exercise(ROD, FORMULA)
    submit(exercise, **key_of(exercise))
    text = browser_of(cast.student).get("/", follow=True).text
    assert text.index("1 of 2 problems finished") < text.index("4 of 5 points") < text.index("Closed")
