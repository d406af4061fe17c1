import itertools
from datetime import timedelta

import pytest
from django.utils import timezone

import problems
from grader.homework import access, computing, dealing, publishing, tasks
from grader.homework.models import Exercise, Supply, Variant
from grader.jobs import MAX_TRIES
from tests.grader.cast import FORMULA, ROD, browser_of, fresh, key_of, one_part, run_worker, submit


def test_classmates_get_different_answers_while_the_template_has_enough(cast):
    for number in range(6):
        cast.enrol(f"more{number}")
    cast.exercise(one_part("random(11, 22, step=1)"))
    assert len({key_of(exercise)["y"] for exercise in Exercise.objects.all()}) == 8


def test_no_students_answers_pass_for_a_classmates_while_the_template_allows(cast):
    for number in range(18):
        cast.enrol(f"more{number}")
    # Of 20 plain draws from this range, two would be within 1% nine times in ten.
    cast.exercise(one_part("random(1000, 4000, step=1)"))
    for one, other in itertools.permutations(Exercise.objects.all(), 2):
        assert one.variant.content.grade(key_of(other))["y"].verdict != "correct"


def test_where_no_answers_can_be_told_apart_the_values_still_differ_and_staff_are_told(cast):
    for number in range(4):
        cast.enrol(f"more{number}")
    exercise = cast.exercise(one_part("random(100000, 100500, step=1)"))
    assert len({key_of(one)["y"] for one in Exercise.objects.all()}) == 6
    text = browser_of(cast.ta).get(f"/assignments/{exercise.assignment.pk}/").text
    assert "5 have answers within tolerance of a classmate" in text


def test_a_template_with_few_values_is_shared_out_evenly(cast):
    for number in range(4):
        cast.enrol(f"more{number}")
    exercise = cast.exercise(one_part("pick(3, 7)"))
    assert [variant.exercises.count() for variant in Variant.objects.all()] == [3, 3]
    assert "the template gave 2 sets" in browser_of(cast.ta).get(f"/assignments/{exercise.assignment.pk}/").text


def test_a_problem_that_is_the_same_for_everyone_is_solved_once(cast):
    cast.exercise(FORMULA)
    assert Variant.objects.get().exercises.count() == 2


def test_a_large_class_is_served_batch_by_batch(cast, monkeypatch):
    monkeypatch.setattr(computing, "BATCH_SECONDS", 0)
    computing.compute(cast.published().problems.get().pk)
    assert Exercise.objects.filter(variant=None).count() == 1
    run_worker()
    assert Variant.objects.filter(is_practice=False, is_twin=False).count() == 2 + dealing.SPARES


def test_late_joiners_take_spares_with_no_worker_and_the_spares_are_replaced(cast):
    cast.exercise()
    late = [access.exercises_of(cast.enrol(f"late{number}")).get() for number in range(dealing.SPARES + 1)]
    assert [exercise.variant is not None for exercise in late] == [True] * dealing.SPARES + [False]
    assert "being prepared" in browser_of(late[-1].student).get(f"/exercises/{late[-1].pk}/").text
    run_worker()
    assert fresh(late[-1]).variant
    assert Variant.objects.filter(exercises=None, is_practice=False, is_twin=False).count() == dealing.SPARES


def test_the_sweep_deals_to_a_late_joiner_who_has_not_visited_but_not_to_staff_or_from_drafts(cast):
    cast.exercise()
    cast.draft()
    late = cast.enrol("late")
    tasks.sweep()
    assert late.exercises.get().variant
    assert Exercise.objects.count() == 3


def test_a_repeated_task_changes_nothing(cast):
    exercise = cast.exercise()
    before = list(Exercise.objects.values()), Variant.objects.count()
    tasks.compute_variants(exercise.problem_id)
    assert (list(Exercise.objects.values()), Variant.objects.count()) == before


def test_with_the_broker_down_publishing_succeeds_and_the_work_stays_pending(
    cast, django_capture_on_commit_callbacks, caplog
):
    with django_capture_on_commit_callbacks(execute=True):
        assignment = cast.published(ROD, FORMULA)
        assert not caplog.text  # nothing is sent before the commit
    assert caplog.text.count("The broker did not take a task") == 1
    assert assignment.published_at
    assert Supply.unclaimed().count() == 2


def test_a_killed_workers_job_is_taken_over_only_when_its_claim_runs_out(cast):
    cast.published()
    Supply.objects.update(tries=1, claimed_until=timezone.now() + timedelta(minutes=1))
    run_worker()
    assert not Variant.objects.exists()
    Supply.objects.update(claimed_until=timezone.now() - timedelta(seconds=1))
    run_worker()
    assert not Exercise.objects.filter(variant=None).exists()


def test_a_template_that_keeps_killing_its_worker_is_given_up_and_can_be_retried(cast):
    assignment = cast.published()
    Supply.objects.update(tries=MAX_TRIES)
    run_worker()
    assert "was stopped each time" in Supply.objects.get().error
    publishing.retry(cast.instructor, assignment)
    run_worker()
    assert not Exercise.objects.filter(variant=None).exists()


def test_a_template_with_no_valid_draw_is_reported_and_holds_up_no_other(cast):
    exercise = cast.exercise(one_part("random(1, 9, step=1)", "require:", "  - x > 10"), ROD)
    assert Exercise.objects.filter(variant=None).count() == 2
    assert "Line 6 of the template" in browser_of(cast.instructor).get(f"/assignments/{exercise.assignment.pk}/").text
    assert "Tell your instructor" in browser_of(cast.student).get(f"/exercises/{exercise.pk}/").text


def test_a_template_that_fails_on_most_seeds_still_serves_the_class(cast, monkeypatch):
    solve, calls = problems.Template.variant, itertools.count(1)
    faulty = problems.parse(one_part("random(1, 9, step=1)", "require:", "  - x > 10"))
    monkeypatch.setattr(
        problems.Template, "variant", lambda self, seed: solve(faulty if next(calls) % 4 else self, seed)
    )
    monkeypatch.setattr(computing, "BATCH_SECONDS", 600)
    cast.exercise()
    assert (Supply.objects.get().error, Exercise.objects.filter(variant=None).count()) == ("", 0)


def test_pages_and_marking_never_solve_anything(cast, monkeypatch):
    exercise = cast.exercise()
    monkeypatch.setattr(problems.Template, "variant", lambda *_, **__: pytest.fail("solved in a request"))
    assert submit(exercise, **key_of(exercise))["A"].verdict == "correct"
    assert "Worked solution" in browser_of(cast.student).get(f"/exercises/{exercise.pk}/").text
