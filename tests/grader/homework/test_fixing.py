"""Full credit and new values, undoing each, and all the fixes together."""

import random
from datetime import timedelta

import pytest

from grader.homework import access, assigning, extending, rescoring, submitting
from grader.homework.changes import Cause
from grader.homework.fixing import fixes
from grader.homework.models import Fix
from grader.refusals import RefusedError
from tests.grader.cast import (
    FORMULA,
    ROD,
    browser_of,
    fresh,
    key_of,
    later,
    move,
    page_of,
    run_worker,
    submit,
    times,
    used,
)
from tests.grader.homework.faulty import FAULTY, scores, undo


def test_full_credit_reaches_everyone_and_undoing_it_leaves_their_own_marks(cast, wronged):
    for _ in range(2):
        browser_of(cast.instructor).post(f"/problems/{wronged.problem_id}/", {"do": "full-credit", "reason": "Typo"})
    late = access.exercises_of(cast.enrol("late")).get()
    submit(wronged, A=key_of(wronged)["A"])
    assert [*scores(cast), late.score] == [1, 1, 1]
    assert (
        browser_of(cast.ta).get(f"/assignments/{wronged.assignment.pk}/scores/").context["drawn"][1].boxes[0].score
        == "4"
    )
    browser_of(cast.instructor).post(f"/fixes/{Fix.objects.get().pk}/", {"do": "undo"})
    assert (scores(cast), fresh(late).has_score) == ([0.25, 0.75], False)


@pytest.mark.parametrize(("never_lower", "score"), [(True, 0.25), (False, 0)])
def test_new_values_give_a_fresh_start_even_after_the_solution(cast, never_lower, score):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A=key_of(exercise)["A"], sigma="1")
    assert "the rod is solved" in page_of(exercise)
    form = {"variant": exercise.variant_id} | ({"never_lower": "on"} if never_lower else {})
    for _ in range(2):
        browser_of(cast.instructor).post(f"/exercises/{exercise.pk}/new-values/", form)
    renewed = fresh(exercise)
    assert (Fix.objects.count(), renewed.score, used(exercise, "sigma")) == (1, score, 0)
    assert key_of(renewed) not in (key_of(exercise), key_of(cast.classmate.exercises.get()))
    assert "the rod is solved" not in page_of(exercise)
    assert "Answers to former values or parts (2)" in page_of(exercise, cast.ta)
    submit(exercise, sigma=key_of(renewed)["sigma"])
    assert fresh(exercise).score == score + 0.75

    undo(cast, Fix.objects.get())
    assert (fresh(exercise).variant, fresh(exercise).score) == (exercise.variant, 1)
    assert "the rod is solved" in page_of(exercise)


def test_values_that_a_student_has_had_are_never_dealt_again(cast):
    exercise = cast.exercise()
    fixes.give_new_values(cast.instructor, exercise)
    for number in range(5):
        access.exercises_of(cast.enrol(f"late{number}"))
        run_worker()
    assert not exercise.variant.exercises.exists()


def test_an_answer_for_the_former_values_is_stored_and_costs_nothing(cast):
    exercise = cast.exercise(attempts=1)
    fixes.give_new_values(cast.instructor, exercise)
    submission = submitting.submit(cast.student, exercise.pk, key_of(exercise), "key", seen=exercise.variant_id)
    assert (submission.variant, used(exercise, "A"), fresh(exercise).score) == (exercise.variant, 0, 0)
    undo(cast, Fix.objects.get())
    assert fresh(exercise).score == 1


def test_a_problem_that_is_the_same_for_everyone_has_no_new_values_and_moves_as_one(cast):
    exercise = cast.exercise(FORMULA)
    with pytest.raises(RefusedError, match="no other values"):
        fixes.give_new_values(cast.instructor, exercise)
    fix = move(cast, exercise.problem, FORMULA.replace("P * L", "2 * P * L"))
    assert fix.variants.count() == 1
    assert access.exercises_of(cast.enrol("late")).get().variant.template == fix.after


@pytest.mark.parametrize("seed", range(6))
def test_in_any_order_of_work_and_fixes_no_fix_lowers_a_score_and_stored_scores_match_the_grades(cast, seed):
    chance = random.Random(seed)
    exercise = cast.exercise(FAULTY, attempts=4, attempt_cost=10)
    assignment, problem, sent = exercise.assignment, exercise.problem, 0
    assigning.configure(cast.instructor, assignment, closes_at=assignment.due_at + timedelta(9))
    sources = [ROD, FAULTY, ROD.replace("points: 3", "points: 1"), ROD.replace("  A:\n    ask", "  B:\n    ask")]
    for step in range(16):
        with later(exercise, hours=12 * (step - 8)):
            now, action = fresh(exercise), chance.choice(["answer"] * 4 + ["move", "move", "renew", "extend"])
            if action == "answer":
                part, right = chance.choice(list(key_of(now).items()))
                submit(now, **{part: times(chance.choice([1, 3, 1 / 3]), right)})
                sent += 1
            elif action == "move":
                move(cast, problem, chance.choice([one for one in sources if one != now.problem.template.source]))
            elif action == "renew":
                fixes.give_new_values(cast.instructor, now)
                run_worker()
            else:
                extending.grant(
                    cast.instructor, assignment, cast.student, assignment.due_at + timedelta(hours=6 * step + 1)
                )
            assert now.score - 1e-9 <= fresh(exercise).score <= 1
            assert rescoring.rescore(assignment, Cause("Nothing.")) == (0, 0)
    assert exercise.submissions.count() == sent
