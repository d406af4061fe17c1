"""Writing and publishing an assignment, through its pages."""

import re
from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from grader.authoring import versions
from grader.homework import computing, publishing, tasks
from grader.homework.models import Assignment, Exercise, Submission
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, key_of, one_part, run_worker, set_due, submit

YEAR = timezone.now().year + 1
MIXED_UNITS = ROD.replace("sigma: P / A", "sigma: P / A + d")


def shown(response):
    """What a form would send as it is shown."""
    boxes = re.findall(r'<input type="[^"]+" name="(\w+)" value="([^"]*)"', response.text)
    return dict(boxes + re.findall(r'<select name="(\w+)".*?value="([^"]*)" selected', response.text, re.S))


def save(cast, assignment=None, **changes):
    path = f"/assignments/{assignment.pk}/edit/" if assignment else f"/courses/{cast.course.pk}/assignments/new/"
    client = browser_of(cast.instructor)
    form = shown(client.get(path)) | {"penalty_is_daily": "on"} | ({} if assignment else {"title": "Week 1"})
    return client.post(path, form | changes, follow=True)


def press(cast, assignment, route, **form):
    return browser_of(cast.instructor).post(f"/assignments/{assignment.pk}/{route}", form, follow=True)


def sunday(month, after):
    day = datetime(YEAR, month, after)
    return f"{day + timedelta((6 - day.weekday()) % 7):%Y-%m-%d}"


def test_a_title_is_enough_for_ordinary_homework(cast):
    save(cast)
    made = Assignment.objects.get()
    due = made.due_at.astimezone(cast.course.zone)
    assert (f"{due:%H:%M:%S}", (due.date() - datetime.now(cast.course.zone).date()).days) == ("23:59:00", 7)
    assert (made.opens_at, made.closes_at, made.attempts, made.time_limit) == (None,) * 4
    assert (made.attempt_cost, made.hint_cost, made.carried_credit, made.show_marks) == (0, 0, 80, "at-once")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"due_at": f"{sunday(3, 8)}T02:30"}, "may not exist"),
        ({"due_at": f"{sunday(11, 1)}T01:30"}, "ambiguous"),
        ({"due_at": f"{YEAR - 2}-01-01T00:00"}, "has passed"),
        ({"due_at": "9999-12-31T23:59"}, "Check the year"),
        ({"opens_at": "0001-01-01T00:00"}, "Check the year"),
        ({"opens_at": f"{YEAR + 1}-07-01T00:00"}, "must open before it is due"),
        ({"closes_at": f"{YEAR - 2}-07-01T00:00"}, "cannot end before the due date"),
        ({"attempts": "0"}, "greater than or equal to 1"),
        ({"late_penalty": "101"}, "less than or equal to 100"),
        ({"hint_cost": "-1"}, "greater than or equal to 0"),
        ({"show_marks": "never"}, "not one of the available choices"),
    ],
)
def test_a_bad_form_names_the_cause_and_keeps_the_rest(cast, change, cause):
    response = save(cast, **change)
    assert cause in response.text
    assert 'value="Week 1"' in response.text
    assert not Assignment.objects.exists()


def test_a_change_to_published_work_is_logged_and_an_untouched_form_changes_nothing(cast):
    assignment = cast.published()
    before = cast.course.log.count(), Assignment.objects.values().get()
    save(cast, assignment)
    assert (cast.course.log.count(), Assignment.objects.values().get()) == before
    save(cast, assignment, attempts="3")
    assert "Attempts for each part: none → 3" in cast.course.log.first().text


def test_a_form_that_a_colleague_has_overtaken_is_not_saved_unawares(cast):
    assignment = cast.draft()
    client, path = browser_of(cast.instructor), f"/assignments/{assignment.pk}/edit/"
    stale = shown(client.get(path)) | {"title": "Mine"}
    save(cast, assignment, attempts="3")
    refused = client.post(path, stale)
    assert "have changed since you opened them" in refused.text
    assert Assignment.objects.values_list("title", "attempts").get() == ("Homework", 3)
    client.post(path, shown(refused))
    assert Assignment.objects.get().title == "Mine"


def test_a_past_due_date_may_be_put_later_but_never_earlier(cast):
    assignment = cast.published()
    set_due(assignment, days=-5)
    day = datetime.now(cast.course.zone).replace(hour=12)
    assert "has passed" in save(cast, assignment, due_at=f"{day - timedelta(7):%Y-%m-%dT%H:%M}").text
    assert "Saved." in save(cast, assignment, due_at=f"{day - timedelta(2):%Y-%m-%dT%H:%M}").text


def test_problems_are_ordered_weighed_and_removed_and_a_second_click_does_no_more(cast):
    draft = cast.draft(ROD, FORMULA, CHOICES)
    rod, lever, choices = draft.problems.all()
    assert "Nothing has been set yet" in browser_of(cast.student).get(f"/courses/{cast.course.pk}/").text
    for _ in range(2):
        press(cast, draft, "problems/", place=f"{choices.pk}:2", **{f"points-{rod.pk}": "2.5", f"was-{rod.pk}": "4"})
    assert [(str(one), one.points) for one in draft.problems.all()] == [("Rod", 2.5), ("Choices", 2), ("Lever", 1)]
    for _ in range(2):
        press(cast, draft, "problems/", remove=rod.pk)
    assert list(draft.problems.values_list("pk", "position")) == [(choices.pk, 1), (lever.pk, 2)]
    press(cast, draft, "delete/")
    assert not Assignment.objects.exists()


@pytest.mark.parametrize("text", ["", "many", "-1", "nan", "inf", "1001"])
def test_points_that_are_no_fit_number_are_refused_and_stop_the_publishing(cast, text):
    draft = cast.draft()
    pk = draft.problems.get().pk
    response = press(cast, draft, "publish/", **{f"points-{pk}": text, f"was-{pk}": "4"})
    assert "notice error" in response.text
    assert (draft.problems.get().points, Exercise.objects.count()) == (4, 0)


def test_a_draft_that_is_past_due_or_empty_is_not_published(cast):
    assert "The due date has passed" in press(cast, cast.draft(days=-1), "publish/").text
    empty = cast.draft()
    empty.problems.all().delete()
    assert "Add a problem" in press(cast, empty, "publish/").text
    assert not Exercise.objects.exists()


def test_publishing_waits_for_the_check_and_then_shows_its_progress(cast, monkeypatch):
    draft = cast.draft(cast.own_version(ROD))
    assert "being checked" in press(cast, draft, "publish/").text
    assert browser_of(cast.student).get(f"/assignments/{draft.pk}/").status_code == 404
    monkeypatch.setattr(computing, "BATCH_SECONDS", 0)
    for _ in range(2):  # the check, and one variant
        tasks.compute_variants(draft.problems.get().pk)
    text = browser_of(cast.instructor).get(f"/assignments/{draft.pk}/").text
    assert "Ready for 1 of 2 students" in text
    assert '<progress value="1" max="2"' in text


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (MIXED_UNITS, "Line 9 of the template"),
        (one_part("random(1, 9, step=1)").replace("2 * x", "2 * x if x < 9 else x + 1 [m]"), "Line 9 of the template"),
    ],
    ids=["always", "for some values"],
)
def test_a_template_with_an_error_is_refused_until_it_is_mended(cast, source, cause):
    faulty = cast.own_version(source)
    draft = cast.published(ROD, faulty)
    run_worker()
    for response in (browser_of(cast.ta).get(f"/assignments/{draft.pk}/"), press(cast, draft, "publish/")):
        assert cause in response.text
        assert "cannot be published" in response.text
    assert not Exercise.objects.exists()
    mended = versions.save(cast.instructor, faulty.template, ROD, 1)
    press(cast, draft, "problems/use/", version=mended.pk)
    run_worker()
    assert not Exercise.objects.exists()  # a refusal is not a standing order
    press(cast, draft, "publish/")
    assert (draft.problems.count(), Exercise.objects.count()) == (2, 4)


def test_text_that_cannot_be_read_is_not_even_added(cast):
    draft = cast.draft()
    assert "has an error at line" in press(cast, draft, "problems/use/", version=cast.own_version("title: [").pk).text
    assert draft.problems.count() == 1


def test_a_problem_added_to_published_work_reaches_students_only_if_it_passes(cast):
    assignment = cast.exercise().assignment
    for source in (MIXED_UNITS, FORMULA):
        press(cast, assignment, "problems/use/", version=cast.own_version(source).pk)
    run_worker()
    assert sorted(str(one.problem) for one in cast.student.exercises.all()) == ["Lever", "Rod"]


def test_published_work_can_be_cut_or_withdrawn_only_while_nobody_has_answered(cast):
    exercise = cast.exercise(ROD, FORMULA)
    assignment = exercise.assignment
    press(cast, assignment, "withdraw/")
    assert browser_of(cast.student).get(f"/assignments/{assignment.pk}/").status_code == 404
    publishing.publish(cast.instructor, assignment)
    run_worker()
    submit(cast.student.exercises.get(problem=exercise.problem), A="1")
    assert "cannot be withdrawn" in press(cast, assignment, "withdraw/").text
    assert "Students have answered" in press(cast, assignment, "problems/", remove=exercise.problem_id).text
    press(cast, assignment, "problems/", remove=assignment.problems.last().pk)
    assert (assignment.problems.get(), Submission.objects.count()) == (exercise.problem, 1)


def test_a_student_sees_progress_with_open_work_first(cast):
    set_due(cast.published(), days=-1)
    exercise = cast.exercise(ROD, FORMULA)
    submit(exercise, **key_of(exercise))
    text = browser_of(cast.student).get(f"/courses/{cast.course.pk}/").text
    assert text.index("1 of 2 problems finished") < text.index("4 of 5 points") < text.index("Closed")


def test_work_not_begun_is_missing_once_it_is_due_as_in_the_gradebook(cast):
    assignment, student = cast.published(), browser_of(cast.student)
    pages = f"/courses/{cast.course.pk}/", f"/assignments/{assignment.pk}/"
    for page in pages:
        assert "Not started · worth 4 points" in student.get(page).text
    set_due(assignment, days=-1)
    for page in pages:
        assert "Missing · worth 4 points" in student.get(page).text
