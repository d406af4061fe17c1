"""Dates, penalties, costs, time limits and extensions. The rod's parts are worth a quarter and three quarters."""

from datetime import datetime, timedelta

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.courses.models import Section
from grader.courses.signals import class_changed
from grader.homework import assigning, extending, releasing, tasks, terms
from grader.homework.models import Exercise, Extension, Submission
from grader.people import joining
from grader.refusals import BadInputError, RefusedError
from tests.grader.cast import api_of, browser_of, fresh, key_of, later, page_of, run_worker, submit, times, used

DAY = timedelta(days=1)


def with_late_work(cast, **rules):
    due_at = timezone.now() + 7 * DAY
    return cast.exercise(due_at=due_at, closes_at=due_at + 3 * DAY, **rules)


def in_section(cast, *students):
    section = Section.objects.get_or_create(course=cast.course, name="Tuesday")[0]
    cast.course.enrolments.filter(user__in=students).update(section=section)
    return section


def test_before_it_opens_nothing_of_a_problem_can_be_seen_or_answered(cast):
    exercise = cast.exercise(opens_at=timezone.now() + DAY, practice="any-time")
    client, pk = browser_of(cast.student), exercise.assignment.pk
    paths = (
        f"/courses/{cast.course.pk}/",
        f"/assignments/{pk}/",
        f"/assignments/{pk}/print/",
        f"/exercises/{exercise.pk}/",
    )
    for path in paths:
        text = client.get(path, follow=True).text
        assert "Opens" in text
        assert "A rod" not in text
    for route in ("", "reading/?part=A", "hints/?part=sigma&number=1", "finish/"):
        response = client.post(f"/exercises/{exercise.pk}/{route}", {"answer-A": "1"})
        assert (response.status_code, "A rod" in response.text) == (409, False)
    assert client.get(f"/problems/{exercise.problem_id}/practice/").status_code == 409
    assert api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}").status_code == 409
    assert api_of(cast.student).get("/api/v1/exercises").json() == {"items": []}
    assert not Submission.objects.exists()
    with later(exercise, days=-5):
        assert "A rod" in page_of(exercise)


@pytest.mark.parametrize(
    ("hours", "rules", "score"),
    [
        (-0.01, {}, 1),
        (0, {}, 0.9),
        (23.9, {}, 0.9),
        (24, {}, 0.8),
        (71.9, {}, 0.7),
        (71.9, {"penalty_is_daily": False}, 0.9),
        (71.9, {"late_penalty": 40}, 0),
        (72, {}, 0),
    ],
)
def test_the_late_penalty(cast, hours, rules, score):
    exercise = with_late_work(cast, **rules)
    with later(exercise, hours=hours):
        submit(exercise, **key_of(exercise))
    assert fresh(exercise).score == pytest.approx(score)


def test_late_work_never_costs_what_was_earned_in_time(cast):
    exercise = with_late_work(cast, late_penalty=50)
    key = key_of(exercise)
    submit(exercise, A=times(4, key["A"]), sigma=times(1 / 4, key["sigma"]))
    with later(exercise, hours=1):
        assert "What you earn now loses 50%" in page_of(exercise)
        submit(exercise, **key)
        assert "Answering late cost 50%" in page_of(exercise)
    assert fresh(exercise).score == pytest.approx(0.25 * 0.5 + 0.75 * 0.8)


def test_wrong_attempts_and_hints_cost_only_their_own_part_and_only_before_the_answer(cast):
    exercise = cast.exercise(attempt_cost=10, hint_cost=25)
    for text in ("1", "1", "((", "2"):  # two wrong attempts
        submit(exercise, sigma=text)
    assert "costs 25% of this part" in page_of(exercise)
    releasing.reveal_hint(cast.student, exercise.pk, "sigma", 1)
    submit(exercise, **key_of(exercise))
    releasing.reveal_hint(cast.student, exercise.pk, "sigma", 2)
    submit(exercise, **key_of(exercise))
    assert fresh(exercise).score == pytest.approx(0.25 + 0.75 * 0.55)
    assert "Wrong attempts and hints cost 45%" in page_of(exercise)


def test_costs_never_make_a_score_negative(cast):
    exercise = cast.exercise(attempt_cost=60)
    for text in ("1", "2", key_of(exercise)["A"]):
        submit(exercise, A=text)
    assert fresh(exercise).score == 0


def test_changed_rules_reach_work_already_done_and_changing_back_restores_it(cast):
    exercise = cast.exercise()
    key = key_of(exercise)
    submit(exercise, sigma="1")
    submit(exercise, A=times(4, key["A"]), sigma=times(1 / 4, key["sigma"]))
    assert assigning.configure(cast.instructor, exercise.assignment, carried_credit=50, attempt_cost=20) == (0, 1)
    assert fresh(exercise).score == pytest.approx(0.75 * 0.5 * 0.8)
    latest = api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}/submissions").json()["items"][-1]
    assert latest["marks"]["sigma"]["score"] == 0.5
    assert assigning.configure(cast.instructor, exercise.assignment, carried_credit=80, attempt_cost=0) == (1, 0)
    assert fresh(exercise).score == pytest.approx(0.75 * 0.8)


def test_more_attempts_reopen_a_part_and_fewer_take_no_mark_away(cast):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A="1")
    assigning.configure(cast.instructor, exercise.assignment, attempts=2)
    submit(exercise, A=key_of(exercise)["A"])
    assigning.configure(cast.instructor, exercise.assignment, attempts=1)
    assert fresh(exercise).score == 0.25


def test_a_change_of_rules_takes_as_many_queries_for_a_larger_class(cast):
    assignment = cast.exercise().assignment

    def queries(cost):
        for exercise in Exercise.objects.filter(started=False):
            submit(exercise, A="1")
            submit(exercise, A=key_of(exercise)["A"])
        with CaptureQueriesContext(connection) as captured:
            assert assigning.configure(cast.instructor, assignment, attempt_cost=cost) == (0, Exercise.objects.count())
        return len(captured)

    queries(5)
    few = queries(10)
    for number in range(5):
        cast.enrol(f"more{number}")
    tasks.sweep()
    run_worker()
    assert queries(20) == few


def test_a_timed_problem_is_out_of_sight_until_the_clock_starts_and_the_clock_starts_once(cast):
    exercise = cast.exercise(time_limit=30)
    client, key = browser_of(cast.student), key_of(exercise)
    assert "You have 30 minutes" in page_of(exercise)
    assert "A rod" not in page_of(exercise) + client.get(f"/assignments/{exercise.assignment.pk}/print/").text
    assert api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}").status_code == 409
    start = timezone.now()
    client.post(f"/assignments/{exercise.assignment.pk}/start/")
    with time_machine.travel(start + timedelta(minutes=29)):
        client.post(f"/assignments/{exercise.assignment.pk}/start/")
        assert submit(exercise, A=key["A"])["A"].verdict == "correct"
        assert "Your time ends" in client.get(f"/courses/{exercise.assignment.course_id}/").text
    with time_machine.travel(start + timedelta(minutes=31)):
        assert "The answers submitted before then" in page_of(exercise)
        assert "time had run out" in submit(exercise, sigma=key["sigma"])["sigma"].message
    assert fresh(exercise).score == 0.25


def test_the_clock_does_not_start_before_the_values_are_ready_or_run_past_the_close(cast):
    assignment = cast.published(time_limit=30)
    with pytest.raises(RefusedError, match="clock has not started"):
        releasing.start(cast.student, assignment.pk)
    run_worker()
    with time_machine.travel(assignment.due_at - timedelta(minutes=10)):
        assert "less time than that" in browser_of(cast.student).get(f"/assignments/{assignment.pk}/").text
        releasing.start(cast.student, assignment.pk)
    assert terms.of_student(assignment, cast.student).ends_at == assignment.due_at


def test_extra_time_adds_up_and_marks_an_answer_that_had_come_too_late(cast):
    exercise = cast.exercise(time_limit=30)
    assignment, section = exercise.assignment, in_section(cast, cast.student)
    releasing.start(cast.student, assignment.pk)
    with time_machine.travel(timezone.now() + timedelta(minutes=50)):
        submit(exercise, **key_of(exercise))
        extending.set_extra_time(cast.instructor, cast.course, cast.student, 50)
        assert fresh(exercise).score == 0
        extending.grant(cast.instructor, assignment, section, extra_minutes=10)
    assert [terms.of_student(assignment, one).minutes for one in (cast.student, cast.classmate)] == [55, 30]
    assert (fresh(exercise).score, used(exercise, "A")) == (1, 1)


def test_a_clock_that_is_reset_gives_the_whole_time_again_and_keeps_the_answers(cast):
    exercise = cast.exercise(time_limit=30)
    releasing.start(cast.student, exercise.assignment.pk)
    submit(exercise, A=key_of(exercise)["A"])
    with later(exercise, days=-1):
        browser_of(cast.instructor).post(f"/assignments/{exercise.assignment.pk}/students/{cast.student.pk}/clock/")
        releasing.start(cast.student, exercise.assignment.pk)
        submit(exercise, sigma=key_of(exercise)["sigma"])
    assert fresh(exercise).score == 1


def test_a_reset_of_the_clock_marks_at_once_an_answer_that_had_come_too_late(cast):
    exercise = cast.exercise(time_limit=30)
    releasing.start(cast.student, exercise.assignment.pk)
    with later(exercise, days=-1):
        submit(exercise, **key_of(exercise))
        extending.restart_clock(cast.instructor, exercise.assignment, cast.student)
    assert fresh(exercise).score == 1


def test_a_missed_quiz_cannot_be_read_or_answered_off_the_clock_before_a_make_up(cast):
    exercise = cast.exercise(time_limit=30)
    assignment, client = exercise.assignment, browser_of(cast.student)
    with later(exercise, hours=1):
        assert "A rod" not in page_of(exercise) + client.get(f"/assignments/{assignment.pk}/print/").text
        assert "If you hope for an extension, wait" in page_of(exercise)
        assert api_of(cast.student).get("/api/v1/exercises").json() == {"items": []}
        client.post(f"/assignments/{assignment.pk}/start/")
        assert "A rod" in page_of(exercise)
    with later(exercise, hours=2):
        submit(exercise, **key_of(exercise))
        form = {"who": f"student-{cast.student.pk}", "due_at": f"{assignment.due_at + 3 * DAY:%Y-%m-%d}T12:00"}
        response = browser_of(cast.instructor).post(f"/assignments/{assignment.pk}/extensions/", form, follow=True)
    assert fresh(exercise).score == 0
    assert "clock of 1 student has run out" in response.text


def test_a_change_of_dates_across_a_change_of_the_clocks_marks_only_what_the_new_dates_take(cast):
    """The clocks go back on 2 November 2031, so the class has 25 hours for late work."""
    due_at = datetime(2031, 11, 1, 12, tzinfo=cast.course.zone)
    with time_machine.travel(due_at - 7 * DAY):
        exercise = cast.exercise(due_at=due_at - DAY, late_penalty=0)
    extending.grant(cast.instructor, exercise.assignment, cast.student, due_at + 7 * DAY)
    with time_machine.travel(due_at + 8 * DAY + timedelta(minutes=30)):
        submit(exercise, **key_of(exercise))
        assigning.configure(cast.instructor, exercise.assignment, due_at=due_at, closes_at=due_at + DAY)
    assert fresh(exercise).score == 1


def test_a_student_gets_the_most_generous_date_and_keeps_the_allowance_for_late_work(cast):
    assignment = with_late_work(cast).assignment
    due_at, section = assignment.due_at, in_section(cast, cast.student, cast.classmate)
    extending.grant(cast.instructor, assignment, section, due_at + 2 * DAY)
    extending.grant(cast.instructor, assignment, cast.student, due_at + DAY, due_at + 9 * DAY)

    def days(student):
        theirs = terms.of_student(assignment, student)
        return (theirs.due_at - due_at).days, (theirs.closes_at - due_at).days

    assert [days(one) for one in (cast.student, cast.classmate, cast.enrol("other"))] == [(2, 9), (2, 5), (0, 3)]
    assigning.configure(cast.instructor, assignment, due_at=due_at + 4 * DAY, closes_at=None)
    assert [days(one) for one in (cast.student, cast.classmate)] == [(4, 9), (4, 4)]


def test_an_extension_after_the_fact_lifts_the_penalty_and_removing_it_brings_it_back(cast):
    exercise = with_late_work(cast)
    assignment = exercise.assignment
    with later(exercise, hours=30):
        submit(exercise, **key_of(exercise))
        assert extending.grant(cast.instructor, assignment, cast.student, assignment.due_at + DAY) == (1, 0)
        assert fresh(exercise).score == pytest.approx(0.9)
        assert extending.revoke(cast.instructor, assignment, Extension.objects.get().pk) == (0, 1)
    assert fresh(exercise).score == pytest.approx(0.8)
    assert [entry.text.split()[0] for entry in cast.course.log.all()[:2]] == ["Removed", "Extended"]


def test_joining_a_section_brings_its_extension(cast):
    exercise = with_late_work(cast)
    extending.grant(cast.instructor, exercise.assignment, in_section(cast), exercise.assignment.due_at + DAY)
    with later(exercise, hours=1):
        submit(exercise, **key_of(exercise))
    assert fresh(exercise).score == pytest.approx(0.9)
    in_section(cast, cast.student)
    class_changed.send(None, course=cast.course)
    assert fresh(exercise).score == 1


def test_a_student_who_joins_by_code_does_not_have_the_whole_class_scored_again(cast):
    assignment, section = cast.exercise().assignment, in_section(cast)
    extending.grant(cast.instructor, assignment, section, assignment.due_at + DAY)
    cast.course.join_code = "SAMPLE"
    cast.course.save()
    with CaptureQueriesContext(connection) as captured:
        joining.join(cast.outsider, cast.course, section)
    assert terms.of_student(assignment, cast.outsider).is_extended
    assert not [query for query in captured if "homework_grade" in query["sql"]]


def test_an_extension_is_for_this_courses_students_only(cast):
    assignment = cast.published()
    foreign = Section.objects.create(course=cast.outsider.enrolments.get().course, name="Tuesday")
    for who in (cast.ta, cast.outsider, foreign):
        with pytest.raises(BadInputError, match="of this course"):
            extending.grant(cast.instructor, assignment, who, assignment.due_at + DAY)


def test_the_extension_form_names_a_fault_keeps_the_rest_and_warns_of_a_seen_solution(cast):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A="1", sigma="1")
    page_of(exercise)

    def send(days):
        day = exercise.assignment.due_at + timedelta(days)
        form = {"who": f"student-{cast.student.pk}", "due_at": f"{day:%Y-%m-%d}T12:00"}
        return (
            browser_of(cast.instructor)
            .post(f"/assignments/{exercise.assignment.pk}/extensions/", form, follow=True)
            .text
        )

    refused = send(-2)
    assert "must be later than the due date" in refused
    assert f'value="student-{cast.student.pk}" selected' in refused
    assert "It cannot reopen 1 problem" in send(2)
    assert "12:00 E" in browser_of(cast.student).get(f"/courses/{cast.course.pk}/").text
