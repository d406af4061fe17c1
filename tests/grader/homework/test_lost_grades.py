"""Ways in which other homework systems have lost or bent grades, each named by its public report."""

from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from grader import celery
from grader.authoring import versions
from grader.homework import assigning, extending, submitting
from grader.homework.fixing import fixes
from grader.homework.models import Assignment, Exercise, Grade, Hint, Submission
from tests.grader.cast import (
    FORMULA,
    ROD,
    api_of,
    browser_of,
    built_in,
    fresh,
    key_of,
    later,
    move,
    page_of,
    run_worker,
    submit,
    times,
    used,
)  # fmt: skip
from tests.grader.homework.faulty import FAULTY
from tests.grader.homework.test_assignment_pages import YEAR, save


@pytest.mark.parametrize(("month", "hour", "zone"), [(1, 4, "EST"), (7, 3, "EDT")])
def test_webwork_2654_a_deadline_past_a_clock_change_is_saved_as_typed(cast, month, hour, zone):
    response = save(cast, due_at=f"{YEAR + 1}-{month:02}-01T23:59")
    assignment = Assignment.objects.get()
    assert assignment.due_at == datetime(YEAR + 1, month, 2, hour, 59, tzinfo=UTC)
    assert f"23:59 {zone}" in response.text
    client, path = browser_of(cast.instructor), f"/assignments/{assignment.pk}/"
    assert f"{month:02}-01T23:59" in client.get(f"{path}edit/").text
    client.post(
        f"{path}extensions/", {"who": f"student-{cast.student.pk}", "due_at": f"{YEAR + 2}-{month:02}-01T23:59"}
    )
    assert assignment.extensions.get().due_at == datetime(YEAR + 2, month, 2, hour, 59, tzinfo=UTC)


def test_prairielearn_1812_a_double_click_does_not_spend_the_only_retry(cast):
    exercise = cast.exercise(attempts=2)
    for nonce in ("first", "first", "after a reload"):
        browser_of(cast.student).post(f"/exercises/{exercise.pk}/", {"nonce": nonce, "answer-A": "1"})
    assert submit(exercise, A=key_of(exercise)["A"])["A"].verdict == "correct"


def test_prairielearn_307_once_one_tab_shows_the_answer_no_other_takes_it(cast):
    exercise = cast.exercise(show_solutions="at-once")
    one, other = browser_of(cast.student), browser_of(cast.student)
    other.get(f"/exercises/{exercise.pk}/")
    assert "the rod is solved" in one.post(f"/exercises/{exercise.pk}/finish/", follow=True).text
    other.post(f"/exercises/{exercise.pk}/", {"answer-A": key_of(exercise)["A"]})
    extending.grant(cast.instructor, exercise.assignment, cast.student, exercise.assignment.due_at + timedelta(1))
    move(cast, exercise.problem, ROD.replace("A rod", "A bar"))
    assert (fresh(exercise).score, exercise.submissions.count()) == (0, 1)


def test_prairielearn_1299_an_instructor_trying_a_students_page_changes_nothing_of_theirs(cast):
    exercise = cast.exercise(attempts=2, hint_cost=10, show_solutions="at-once")
    submit(exercise, A="1")

    def theirs():
        return [list(model.objects.values()) for model in (Exercise, Submission, Grade, Hint)]

    before, client, path = theirs(), browser_of(cast.instructor), f"/exercises/{exercise.pk}/as-student/"
    client.post(f"{path}?do=hint&part=sigma&number=1")
    assert "2.7 of 4 points" in client.post(path, {"answer-sigma": key_of(exercise)["sigma"]}).text
    assert "the rod is solved" in client.post(f"{path}?do=finish", follow=True).text
    assert theirs() == before
    assert "the rod is solved" not in page_of(exercise)


def test_prairielearn_757_and_645_new_points_reach_started_work_and_the_maximum(cast):
    exercise = cast.exercise()
    assignment = exercise.assignment
    submit(exercise, sigma=key_of(exercise)["sigma"])
    assigning.set_points(cast.instructor, assignment, {exercise.problem_id: 10})
    assigning.add_problem(cast.instructor, assignment, built_in(FORMULA))
    assert "7.5 of 7.5 points" in page_of(exercise)
    assert "7.5 of 11 points" in browser_of(cast.student).get(f"/assignments/{assignment.pk}/").text
    table = browser_of(cast.ta).get(f"/assignments/{assignment.pk}/scores/").context
    assert table["table"].headings[0].note == "11 points"
    assert [row.boxes[0].score for row in table["drawn"]] == ["", "7.5"]


def test_prairielearn_786_a_corrected_key_mends_scores_even_after_the_close(cast):
    exercise = cast.exercise(FAULTY, attempts=1)
    submit(exercise, A=key_of(exercise)["A"], sigma=times(1 / 3, key_of(exercise)["sigma"]))
    page_of(exercise)
    with later(exercise, days=3):
        move(cast, exercise.problem, ROD)
    assert fresh(exercise).score == 1


def test_prairielearn_1041_editing_a_template_strands_nobody(cast):
    version = cast.own_version(ROD)
    exercise = cast.exercise(version)
    submit(exercise, A=key_of(exercise)["A"])
    versions.save(cast.instructor, version.template, FORMULA, 1)
    versions.save(cast.instructor, version.template, "not a template", 2)
    assert "A rod" in page_of(exercise)
    submit(exercise, sigma=key_of(exercise)["sigma"])
    late = cast.enrol("late")
    api_of(late).get("/api/v1/exercises")
    assert (fresh(exercise).score, late.exercises.get().variant.template) == (1, version)


def test_prairielearn_14319_marking_again_does_not_give_late_work_full_credit(cast):
    due_at = timezone.now() + timedelta(7)
    exercise = cast.exercise(FAULTY, due_at=due_at, closes_at=due_at + timedelta(2), late_penalty=30)
    lucky, too_late = cast.classmate.exercises.get(), times(1 / 3, key_of(exercise)["sigma"])
    with later(exercise, hours=1):
        submit(exercise, sigma=too_late)
        submit(lucky, sigma=key_of(lucky)["sigma"])
    with later(exercise, days=3):
        submit(exercise, A=key_of(exercise)["A"])
        move(cast, exercise.problem, ROD)
    assert [fresh(exercise).score, fresh(lucky).score] == pytest.approx([0.75 * 0.7] * 2)


def test_webwork_1708_right_answers_during_an_extension_score_whenever_it_is_given(cast):
    exercise = cast.exercise()
    assignment, key = exercise.assignment, key_of(exercise)
    with later(exercise, days=1):
        assert submit(exercise, A=key["A"])["A"].verdict == "closed"
        extending.grant(cast.instructor, assignment, cast.student, assignment.due_at + timedelta(2))
        submit(exercise, sigma=key["sigma"])
        assert submit(cast.classmate.exercises.get(), A="1")["A"].verdict == "closed"
    assert fresh(exercise).score == 1


def test_openedx_13867_no_task_is_sent_before_the_commit(cast, monkeypatch, django_capture_on_commit_callbacks):
    exercise, sent = cast.exercise(FAULTY), []
    monkeypatch.setattr(celery.app, "send_task", lambda name, *_, **__: sent.append(name))
    with django_capture_on_commit_callbacks(execute=True):
        fixes.propose_move(cast.instructor, exercise.problem, built_in(ROD))
        assert sent == []
    assert sent == ["advance_move"]


def test_stack_856_an_answer_that_cannot_be_marked_locks_nothing_and_a_move_marks_it(cast, monkeypatch):
    exercise = cast.exercise(attempts=1)
    with monkeypatch.context() as patch:
        patch.setattr("problems.Variant.grade", lambda *_, **__: 1 / 0)
        submitting.submit(cast.student, exercise.pk, {"A": key_of(exercise)["A"]}, "key")
    assert used(exercise, "A") == 0
    run_worker()
    move(cast, exercise.problem, ROD.replace("A rod", "A bar"))
    assert fresh(exercise).score == 0.25
