"""Parts that may be faulty, from answers sent through the real marking."""

import pytest

from benchmarks import flags as simulation
from grader.homework.fixing import fixes
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, key_of, move, one_part, times
from tests.grader.homework.faulty import FAULTY, true_stress
from tests.grader.reports.assignment.classroom import RIGHT, SUMS, get, report_of, send, set_work, words

DOUBLE = one_part("random(11, 97, step=1)")


def flagged(cast, assignment):
    return [one.name for one in report_of(cast, assignment).flagged]


def twice(exercise, factor=1):
    return f"{factor * 2 * float(exercise.variant.content.given['x']):.4g}"


def rank(sums, strong):
    """The first so many students do well on their other work, and the rest badly."""
    for n, exercise in enumerate(sums):
        send(exercise, **(RIGHT if n < strong else {"a": "2", "b": str(31 + 7 * n), "c": str(50 + 9 * n)}))


def test_a_key_that_is_out_by_a_factor_is_flagged_until_it_is_fixed(cast):
    assignment, exercises = set_work(cast, 8, FAULTY)
    for exercise in exercises[:7]:
        send(exercise, A=key_of(exercise)["A"], sigma=true_stress(exercise))
    send(exercises[7], A=key_of(exercises[7])["A"], sigma="1")
    problem, response = exercises[0].problem, get(cast, assignment)
    assert "1(b) Rod. 7 of 8 students gave 0.333 times their key. No known mistake explains that" in words(response)
    assert response.context["report"].hardest == []
    fix, answers = f'href="/problems/{problem.pk}/"', f"/problems/{problem.pk}/parts/b/"
    assert fix in response.text
    assert answers in response.text
    assert fix not in get(cast, assignment, cast.ta).text

    page = browser_of(cast.ta).get(answers)
    cited = {row.exercise: row.grade.typed for row in page.context["rows"] if row.line.is_cited}
    assert cited == {exercise: true_stress(exercise) for exercise in exercises[:7]}
    assert all(f"/exercises/{exercise.pk}/work/#part-b" in page.text for exercise in exercises)

    move(cast, problem, ROD)
    response = get(cast, assignment)
    assert "No part shows signs of a wrong key." in words(response)
    assert response.context["report"].outcomes[1].first_right == 7


@pytest.mark.parametrize(
    ("key", "said"),
    [
        (
            "-2 * x",
            "6 of 6 students gave their key with the opposite sign. That is diagnosed as their mistake, but nobody",
        ),
        ("2000 * x", "6 of 6 students gave 0.001 times their key. That is diagnosed"),
        ("2.04 * x", "6 of 6 students gave 0.98 times their key. That is diagnosed"),
    ],
)
def test_a_wrong_key_is_flagged_though_a_diagnosis_leads_everyone_to_it(cast, key, said):
    assignment, exercises = set_work(cast, 6, DOUBLE.replace("2 * x", key))
    for exercise in exercises:
        send(exercise, y=twice(exercise))
        send(exercise, **key_of(exercise))
    assert said in words(get(cast, assignment))


def test_a_common_slip_that_students_mend_is_noted_but_not_flagged(cast):
    assignment, exercises = set_work(cast, 12, DOUBLE)
    for n, exercise in enumerate(exercises):
        for factor in (-1, 0.5, 1) if n < 7 else (1,):
            send(exercise, y=twice(exercise, factor))
    assert flagged(cast, assignment) == []
    assert "7 of 12 students gave 0.5 times their key. It looks like a slip" in words(get(cast, assignment))
    assert "7 of 12 students" in words(get(cast, assignment)).split("Common slips")[1].split("Hardest parts")[0]


@pytest.mark.parametrize(("sharers", "flags"), [(range(5), ["2(a)"]), (range(7, 12), [])])
def test_a_shared_ratio_counts_against_the_key_unless_it_comes_from_the_weak(cast, sharers, flags):
    assignment, sums, exercises = set_work(cast, 12, SUMS, DOUBLE)
    rank(sums, 7)
    for n, exercise in enumerate(exercises):
        send(exercise, y=twice(exercise, 0.5 if n in sharers else 1))
    assert flagged(cast, assignment) == flags


def test_one_student_counts_once_however_often_they_try(cast):
    assignment, exercises = set_work(cast, 6, DOUBLE)
    for n, exercise in enumerate(exercises):
        for turn in range(6 if n < 2 else 1):
            send(exercise, y=twice(exercise, 3 + turn / 100 if n < 2 else 1.7 * n))
    assert report_of(cast, assignment).outcomes[0].finding is None


def test_where_either_sign_is_right_both_signs_are_one_ratio(cast):
    assignment, exercises = set_work(cast, 6, DOUBLE.replace("2 * x", "8 * x\n    sign: either"))
    for n, exercise in enumerate(exercises):
        send(exercise, y=twice(exercise, (-1) ** n))
    assert "6 of 6 students gave 0.25 times their key" in words(get(cast, assignment))


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [("0", "5", "answered about 5, where the key is zero"), ("2 * x", "0", "answered zero, which the key is not")],
)
def test_zero_has_no_ratio(cast, key, typed, said):
    assignment, exercises = set_work(cast, 5, DOUBLE.replace("2 * x", key))
    for exercise in exercises:
        send(exercise, y=typed)
    assert f"5 of 5 students {said}" in words(get(cast, assignment))
    assert browser_of(cast.ta).get(f"/problems/{exercises[0].problem_id}/parts/a/").status_code == 200


@pytest.mark.parametrize("factor", [3, 30])  # the second is too far out to be carried
def test_a_ratio_that_follows_from_an_earlier_part_is_laid_at_that_part(cast, factor):
    assignment, exercises = set_work(cast, 6, ROD)
    for exercise in exercises:
        send(exercise, A=times(factor, key_of(exercise)["A"]), sigma=times(1 / factor, key_of(exercise)["sigma"]))
    assert flagged(cast, assignment) == ["1(a)"]
    for exercise in exercises:  # they mend the first box, and the page sends the second as it stands
        send(exercise, A=key_of(exercise)["A"], sigma=times(1 / factor, key_of(exercise)["sigma"]))
    assert "1(b)" not in flagged(cast, assignment)


def test_a_ratio_that_needs_no_earlier_slip_counts_in_those_who_made_one_too(cast):
    assignment, exercises = set_work(cast, 7, SUMS.replace("answer: 3", "answer: 12"))
    for n, exercise in enumerate(exercises):
        send(exercise, a="2" if n < 3 else str(9 + 4 * n), b="3" if n < 6 else "5")
    said = words(get(cast, assignment))
    assert "6 of 6 students gave 0.25 times their key" in said
    assert "This leaves out 1 student who had an earlier part wrong." in said


def test_one_wrong_formula_in_several_spellings_is_shared(cast):
    assignment, exercises = set_work(cast, 6, FORMULA.replace("P * L", "P * L / 3"))
    for exercise, typed in zip(exercises, ["P L", "L*P", "2PL/2", "P*L", "(P)(L)", "7PL"], strict=True):
        send(exercise, M=typed)
    assert "5 of 6 students gave what looks like the same formula" in words(get(cast, assignment))


def test_strong_students_failing_in_different_ways_is_flagged(cast):
    assignment, sums, exercises = set_work(cast, 10, SUMS, DOUBLE)
    for n, exercise in enumerate(exercises):
        send(exercise, y=twice(exercise, 1.3 + n / 3))
    assert flagged(cast, assignment) == []  # nobody is known to be strong
    rank(sums, 7)
    said = "2(a) Double. Of the 7 students who do best on their other work, 7 have not got this right."
    assert said in words(get(cast, assignment))
    fixes.give_full_credit(cast.instructor, exercises[0].problem, "")
    assert "Everyone has full credit for this problem." in words(get(cast, assignment))


@pytest.mark.parametrize(("choosers", "flags"), [(range(6), ["2(a)"]), (range(6, 14), [])])
def test_an_option_is_flagged_when_it_is_the_strong_who_favour_it(cast, choosers, flags):
    assignment, sums, exercises = set_work(cast, 14, SUMS, CHOICES)
    rank(sums, 6)
    for n, exercise in enumerate(exercises):
        send(exercise, one="Newton" if n in choosers else "Pascal")
    assert flagged(cast, assignment) == flags
    assert ("6 chose “Newton”, which is marked wrong" in words(get(cast, assignment))) == bool(flags)


def test_in_simulated_classes_flags_are_rare_and_wrong_keys_are_caught():
    assert simulation.rate(simulation.SOUND[0], 30, 200) <= 0.01
    assert simulation.rate(simulation.SOUND[1], 300, 10) == 0
    assert min(simulation.rate(case, 30, 40) for case in simulation.FAULTY[:5]) >= 0.85
