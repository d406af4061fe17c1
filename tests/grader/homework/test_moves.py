"""Moving a live problem to another version, and undoing that."""

from unittest.mock import Mock

import pytest
from celery.exceptions import SoftTimeLimitExceeded

import problems
from grader.authoring import versions
from grader.homework import access, assigning, computing, rescoring, tasks
from grader.homework.fixing import fixes, moving
from grader.homework.models import Exercise, Fix, Grade, Submission, Variant
from grader.refusals import RefusedError
from tests.grader.cast import (
    ROD,
    browser_of,
    built_in,
    carry_out,
    fresh,
    key_of,
    later,
    move,
    one_part,
    page_of,
    run_worker,
    submit,
    used,
)
from tests.grader.homework.faulty import FAULTY, scores, stored, true_stress, undo


def test_a_preview_shows_whose_score_moves_and_changes_nothing(cast, wronged):
    before, variants = stored(), Variant.objects.count()
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    with pytest.raises(RefusedError, match="preview is complete"):
        fixes.apply_move(cast.instructor, fix)
    run_worker()
    response = browser_of(cast.instructor).get(f"/fixes/{fix.pk}/")
    moved = {
        one.exercise.student: (one.score_before, one.score_marked, one.score_after) for one in response.context["moved"]
    }
    assert moved == {cast.student: (0, 0.75, 0.75), cast.classmate: (0.75, 0, 0.75)}
    assert stored() == before
    fixes.discard(cast.instructor, fix)
    assert (stored(), Variant.objects.count()) == (before, variants)


def test_a_move_keeps_the_values_marks_again_and_by_default_lowers_nobody(cast, wronged):
    submissions = list(Submission.objects.values())
    fix = move(cast, wronged.problem, ROD, reason="A stray 3")
    assert scores(cast) == [0.75, 0.75]
    assert fresh(wronged).variant.content.given == wronged.variant.content.given
    assert list(Submission.objects.values()) == submissions
    history = list(wronged.grades.values_list("verdict", "kind", "fix"))
    assert history == [("incorrect", "automatic", None), ("correct", "regrade", fix.pk)]
    assert "points earned before this problem was changed are kept" in page_of(cast.classmate.exercises.get())
    log = " ".join(entry.text for entry in cast.course.log.all())
    assert "Reason: A stray 3" in log
    assert "1 score rose." in log


def test_kept_credit_adds_to_what_is_earned_later_and_outlives_a_change_of_rules(cast, wronged):
    move(cast, wronged.problem, ROD)
    lucky = cast.classmate.exercises.get()
    submit(lucky, A=key_of(lucky)["A"])
    assigning.configure(cast.instructor, wronged.assignment, attempts=5)
    assert fresh(lucky).score == 1


def test_scores_may_fall_but_only_those_that_the_preview_showed(cast, wronged):
    late = access.exercises_of(cast.enrol("late")).get()
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    submit(late, sigma=key_of(late)["sigma"])
    assert "Answers have come in" in browser_of(cast.instructor).get(f"/fixes/{fix.pk}/").text
    carry_out(cast, fix, never_lower=False)
    assert [*scores(cast), fresh(late).score] == [0.75, 0, 0.75]


def test_without_the_tick_a_part_keeps_no_mark_that_it_loses_even_if_the_whole_rises(cast):
    exercise = cast.exercise(FAULTY.replace("answer: A\n", "answer: 2 * A\n"))
    submit(exercise, sigma=true_stress(exercise))
    submit(exercise, A=key_of(exercise)["A"])
    move(cast, exercise.problem, ROD, never_lower=False)
    assert fresh(exercise).score == 0.75


def test_an_updated_preview_takes_in_later_work(cast, wronged):
    late = access.exercises_of(cast.enrol("late")).get()
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    submit(late, sigma=key_of(late)["sigma"])
    fixes.resume(cast.instructor, fix)
    carry_out(cast, fix, never_lower=False)
    assert fresh(late).score == 0


def test_an_edit_of_the_wording_writes_no_grade(cast, wronged):
    grades = list(Grade.objects.values())
    move(cast, wronged.problem, FAULTY.replace("A rod", "A bar"))
    assert list(Grade.objects.values()) == grades
    assert "A bar" in page_of(wronged)


def test_those_who_join_during_or_after_a_move_get_the_new_version(cast, wronged):
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    access.exercises_of(cast.enrol("during"))
    fixes.apply_move(cast.instructor, fix)
    access.exercises_of(cast.enrol("after"))
    run_worker()
    assert list(Exercise.objects.values_list("variant__template", flat=True)) == [fix.after_id] * 4
    assert len({key_of(one)["sigma"] for one in Exercise.objects.all()}) == 4


def test_a_constant_follows_the_new_text_and_the_preview_says_so(cast):
    typo = one_part("random(11, 99, step=1)", "  k: 20").replace("2 * x", "k * x")
    exercise = cast.exercise(typo)
    x = float(exercise.variant.content.given["x"])
    submit(exercise, y=str(200 * x))
    fix = move(cast, exercise.problem, typo.replace("k: 20", "k: 200"))
    assert fresh(exercise).score == 1
    assert "20 becomes 200" in browser_of(cast.instructor).get(f"/fixes/{fix.pk}/").text


@pytest.mark.parametrize(
    "edit",
    [
        ROD.replace("  sigma:\n    ask", "  stress:\n    ask"),
        ROD.replace("points: 3", "points: 0.5"),
        ROD.replace("solution:", "  d:\n    ask: Diameter\n    answer: d\nsolution:"),
    ],
    ids=["renamed", "weighed afresh", "added"],
)
def test_no_score_falls_when_the_parts_change(cast, edit):
    exercise = cast.exercise()
    submit(exercise, sigma=key_of(exercise)["sigma"])
    move(cast, exercise.problem, edit)
    assert fresh(exercise).score == pytest.approx(0.75)
    assert key_of(exercise)["sigma"] in page_of(exercise, cast.ta)


def test_an_answer_that_becomes_readable_is_marked_but_costs_no_attempt(cast):
    wrong_unit = ROD.replace("answer: sigma\n    unit: MPa", "answer: P\n    unit: kN")
    exercise = cast.exercise(wrong_unit, attempts=1)
    submit(exercise, sigma="1 MPa")
    move(cast, exercise.problem, ROD)
    assert used(exercise, "sigma") == 0
    assert submit(exercise, sigma=true_stress(exercise))["sigma"].verdict == "correct"


@pytest.fixture
def misfit(cast):
    """The exercise with x = 3, whose student was right, and a version that needs a larger x."""
    cast.exercise(one_part("pick(3, 7)"))
    exercise = next(one for one in Exercise.objects.all() if float(key_of(one)["y"]) == 6)
    submit(exercise, y="6")
    return exercise, one_part("random(3, 90, step=1)", "require:", "  - x > 5")


def test_a_student_whose_values_do_not_fit_is_listed_and_left_undisturbed_until_moved(cast, misfit):
    exercise, narrower = misfit
    fix = move(cast, exercise.problem, narrower)
    client = browser_of(cast.instructor)
    assert [one.exercise for one in client.get(f"/fixes/{fix.pk}/").context["misfits"]] == [exercise]
    assert "The requirement x &gt; 5 is not met" in client.get(f"/fixes/{fix.pk}/").text
    assert (fresh(exercise).variant, fresh(exercise).score) == (exercise.variant, 1)
    assert "still on an earlier version" in client.get(f"/problems/{exercise.problem_id}/").text
    pages = (f"/assignments/{exercise.assignment.pk}/", f"/exercises/{exercise.pk}/work/")
    assert all("student is still on an earlier version" in client.get(page).text for page in pages)
    move(cast, exercise.problem, narrower, renew_misfits=True)
    assert not any("still on an earlier version" in client.get(page).text for page in pages)
    assert (fresh(exercise).variant.template, fresh(exercise).score, used(exercise, "y")) == (fix.after, 1, 0)
    undo(cast, fix)
    assert set(Exercise.objects.values_list("variant__template", flat=True)) == {fix.before_id}


def test_misfits_who_got_new_values_get_their_own_back_when_the_move_is_undone(cast, misfit):
    exercise, narrower = misfit
    fix = move(cast, exercise.problem, narrower, renew_misfits=True, never_lower=False)
    assert fresh(exercise).score == 1
    assert float(fresh(exercise).variant.content.given["x"]) > 5
    undo(cast, fix)
    assert (fresh(exercise).variant, fresh(exercise).score, used(exercise, "y")) == (exercise.variant, 1, 1)


def test_undoing_a_move_returns_a_student_to_the_version_that_they_had_been_left_on(cast, misfit):
    exercise, narrower = misfit
    move(cast, exercise.problem, narrower)
    undo(cast, move(cast, exercise.problem, one_part("random(3, 90, step=1)").replace("2 * x", "3 * x")))
    assert fresh(exercise).variant == exercise.variant


def test_renaming_a_drawn_value_never_changes_it_behind_the_students_back(cast):
    exercise = cast.exercise()
    renamed = ROD.replace("  P: random", "  F: random").replace("P / A", "F / A").replace("{{ P }}", "{{ F }}")
    fix = move(cast, exercise.problem, renamed)
    assert fresh(exercise).variant == exercise.variant
    assert "draws F and no longer has P" in fix.shifts.get(exercise=exercise).misfit


def test_a_worker_that_runs_out_of_time_while_marking_spoils_no_mark(cast, wronged, monkeypatch):
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    fixes.apply_move(cast.instructor, fix)
    with monkeypatch.context() as patch:
        patch.setattr(problems.Variant, "grade", Mock(side_effect=SoftTimeLimitExceeded))
        tasks.advance_move(fix.pk)
    run_worker()
    assert scores(cast) == [0.75, 0.75]


def test_a_move_is_not_applied_while_an_earlier_one_is_being_taken_up_again(cast, wronged, monkeypatch):
    first = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    fixes.apply_move(cast.instructor, first)
    with monkeypatch.context() as patch:
        patch.setattr(rescoring, "replayed", Mock(side_effect=OSError))
        run_worker()
    second = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD.replace("A rod", "A bar")))
    run_worker()
    fixes.resume(cast.instructor, first)
    with pytest.raises(RefusedError, match="being applied"):
        fixes.apply_move(cast.instructor, second)


def test_a_version_with_an_error_is_never_applied(cast, wronged):
    before = stored()
    fix = fixes.propose_move(cast.instructor, wronged.problem, cast.own_version(ROD.replace("P / A", "P + A")))
    run_worker()
    response = browser_of(cast.instructor).post(f"/fixes/{fix.pk}/", {"do": "apply"}, follow=True)
    assert "Line 9 of the template" in response.text
    assert stored() == before


def test_a_move_goes_on_where_a_killed_worker_left_it(cast, wronged, monkeypatch):
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    run_worker()
    fixes.apply_move(cast.instructor, fix)
    with monkeypatch.context() as patch:
        patch.setattr(computing, "BATCH_SECONDS", 0)
        patch.setattr(moving, "_release", lambda fix: None)
        tasks.advance_move(fix.pk)
    with pytest.raises(RefusedError, match="being applied"):
        fixes.give_full_credit(cast.instructor, wronged.problem)
    assert moving.remaining(fix).count() == 1
    with later(wronged, days=-1):
        run_worker()
    assert (scores(cast), Grade.objects.filter(kind="regrade").count()) == ([0.75, 0.75], 2)


def test_a_move_that_meets_a_fault_says_so_and_can_be_taken_up_again(cast, wronged, monkeypatch):
    fix = fixes.propose_move(cast.instructor, wronged.problem, built_in(ROD))
    with monkeypatch.context() as patch:
        patch.setattr(problems.Template, "variant", lambda *_: 1 / 0)
        run_worker()
    assert "fault in Freebody" in browser_of(cast.instructor).get(f"/fixes/{fix.pk}/").text
    fixes.resume(cast.instructor, fix)
    carry_out(cast, fix)
    assert scores(cast) == [0.75, 0.75]


@pytest.mark.parametrize("never_lower", [True, False])
def test_undoing_a_move_restores_each_variant_and_score(cast, wronged, never_lower):
    fix = move(cast, wronged.problem, ROD, never_lower=never_lower)
    undo(cast, fix)
    assert (scores(cast), fresh(wronged).variant, used(wronged, "sigma")) == ([0, 0.75], wronged.variant, 1)
    with pytest.raises(RefusedError, match="undone already"):
        undo(cast, fix)


def test_undoing_keeps_what_was_earned_since_the_move(cast):
    exercise = cast.exercise()
    fix = move(cast, exercise.problem, FAULTY)
    submit(exercise, sigma=key_of(fresh(exercise))["sigma"])
    undo(cast, fix)
    assert fresh(exercise).score == 0.75


def test_undoing_adds_what_was_earned_since_on_a_renamed_part_to_what_was_earned_before(cast):
    exercise = cast.exercise()
    submit(exercise, A=key_of(exercise)["A"])
    fix = move(cast, exercise.problem, ROD.replace("  sigma:\n    ask", "  stress:\n    ask"))
    submit(exercise, stress=key_of(exercise)["sigma"])
    undo(cast, fix)
    assert fresh(exercise).score == 1


def test_moves_are_undone_latest_first(cast, wronged):
    first, second = move(cast, wronged.problem, ROD), move(cast, wronged.problem, ROD.replace("P / A", "5 * P / A"))
    with pytest.raises(RefusedError, match="later move first"):
        undo(cast, first)
    undo(cast, second)
    assert scores(cast) == [0.75, 0.75]
    undo(cast, first)
    assert scores(cast) == [0, 0.75]


def test_the_first_answer_from_a_page_that_a_move_overtook_is_marked_for_free(cast):
    exercise = cast.exercise(FAULTY, attempts=2)
    move(cast, exercise.problem, ROD)
    for text, attempts in (("1", 0), ("2", 1)):
        form = {"answer-sigma": text, "variant": exercise.variant_id}
        response = browser_of(cast.student).post(f"/exercises/{exercise.pk}/", form, follow=True)
        assert "changed while you had it open" in response.text
        assert used(exercise, "sigma") == attempts


def test_editing_a_built_in_problem_goes_by_a_copy_and_ends_at_the_preview(cast, wronged):
    client, pk = browser_of(cast.instructor), wronged.assignment.pk
    urls = {client.post(f"/problems/{wronged.problem_id}/", {"do": "edit"}).url for _ in range(2)}
    template = cast.instructor.banks.get().templates.get()
    assert len(urls) == 1
    mended = versions.save(cast.instructor, template, ROD, 1)
    assert mended in client.get(f"/problems/{wronged.problem_id}/").context["candidates"]
    assert (
        client.post(f"/assignments/{pk}/problems/use/", {"version": mended.pk}).url == f"/fixes/{Fix.objects.get().pk}/"
    )
    assert scores(cast) == [0, 0.75]
