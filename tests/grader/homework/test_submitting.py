import pytest
from django.utils import timezone

import problems
from grader.courses.models import Course
from grader.homework import submitting
from grader.homework.models import Assignment, Exercise
from grader.refusals import BadInputError, RefusedError, TooFastError
from tests.grader.cast import CHOICES, FORMULA, fresh, key_of, one_part, set_due, submit, times, used


def test_the_score_weighs_each_part_by_its_points(cast):
    exercise = cast.exercise()
    key = key_of(exercise)
    submit(exercise, sigma=key["sigma"])
    assert (fresh(exercise).score, fresh(exercise).finished) == (0.75, False)
    submit(exercise, A=key["A"])
    assert (fresh(exercise).score, fresh(exercise).finished) == (1, True)


@pytest.mark.parametrize(
    "text", ["((", "", "12 kg", "1\0", "\ud800", "1" * (problems.MAX_ANSWER_LENGTH + 1)], ids=ascii
)
def test_unreadable_text_is_stored_and_costs_no_attempt(cast, text):
    exercise = cast.exercise(attempts=1)
    grade = submit(exercise, A=text)["A"]
    assert (grade.verdict, used(exercise, "A"), len(grade.typed)) == ("invalid", 0, len(text))
    assert grade.message


def test_an_unchanged_wrong_answer_costs_no_second_attempt(cast):
    exercise = cast.exercise(attempts=3)
    for text in ("1", "1mm2", " 1 ", "2", "1"):
        assert submit(exercise, A=text)["A"].verdict == "incorrect"
    assert (used(exercise, "A"), exercise.submissions.count()) == (2, 5)


def test_a_part_with_no_attempts_left_is_kept_but_not_marked_while_others_are(cast):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A="1")
    grades = submit(exercise, **key_of(exercise))
    assert (grades["A"].verdict, grades["A"].score, grades["A"].typed) == ("closed", 0, key_of(exercise)["A"])
    assert grades["sigma"].verdict == "correct"
    assert (fresh(exercise).score, fresh(exercise).finished) == (0.75, True)


def test_the_lower_of_the_authors_and_the_assignments_limits_holds(cast):
    exercise = cast.exercise(CHOICES, attempts=5)
    submit(exercise, one="Newton", many="Steel")
    grades = submit(exercise, one="Pascal", many="Steel\nBrass")
    assert (grades["one"].verdict, grades["many"].verdict) == ("closed", "correct")


def test_a_wrong_answer_after_the_right_one_loses_nothing_and_earns_no_follow_through(cast):
    exercise = cast.exercise()
    key = key_of(exercise)
    submit(exercise, A=key["A"])
    grades = submit(exercise, A=times(4, key["A"]), sigma=times(1 / 4, key["sigma"]))
    assert grades["sigma"].verdict == "incorrect"
    assert submit(exercise, sigma=times(1 / 4, key["sigma"]))["sigma"].verdict == "incorrect"
    assert (fresh(exercise).score, used(exercise, "A")) == (0.25, 1)


def test_follow_through_within_one_submission_at_the_assignments_credit(cast):
    exercise = cast.exercise()
    Assignment.objects.update(carried_credit=50)
    key = key_of(exercise)
    grades = submit(exercise, A=times(4, key["A"]), sigma=times(1 / 4, key["sigma"]))
    assert (grades["A"].verdict, grades["A"].mistake) == ("incorrect", "diameter-for-radius")
    assert (grades["sigma"].verdict, grades["sigma"].score) == ("carried", 0.5)


def test_follow_through_uses_the_latest_readable_former_answer_and_the_best_attempt_stands(cast):
    exercise = cast.exercise()
    key = key_of(exercise)
    for text in (times(2, key["A"]), times(4, key["A"]), "(("):
        submit(exercise, A=text)
    assert submit(exercise, sigma=times(1 / 4, key["sigma"]))["sigma"].verdict == "carried"
    assert submit(exercise, sigma="1e9")["sigma"].verdict == "incorrect"
    assert fresh(exercise).score == pytest.approx(0.8 * 0.75)
    assert submit(exercise, sigma=key["sigma"])["sigma"].verdict == "correct"


def test_an_unchanged_answer_is_carried_once_the_part_before_it_is_answered(cast):
    exercise = cast.exercise(attempts=2)
    key = key_of(exercise)
    stress = times(1 / 3, key["sigma"])
    assert submit(exercise, sigma=stress)["sigma"].verdict == "incorrect"
    assert submit(exercise, A=times(3, key["A"]), sigma=stress)["sigma"].verdict == "carried"
    assert used(exercise, "sigma") == 1


def test_a_formula(cast):
    assert submit(cast.exercise(FORMULA), M="LP")["M"].verdict == "correct"


@pytest.mark.parametrize(("mark", "verdict"), [("", "invalid"), (".", "correct"), (",", "incorrect")])
def test_the_courses_decimal_mark_decides_an_ambiguous_number(cast, mark, verdict):
    Course.objects.update(decimal_mark=mark)
    assert submit(cast.exercise(one_part("617")), y="1,234")["y"].verdict == verdict


def test_the_same_key_is_the_same_submission_even_after_the_due_date(cast):
    exercise = cast.exercise()
    first = submit(exercise, "key", A="1")
    set_due(exercise.assignment, seconds=-1)
    assert submit(exercise, "key", A="1") == first
    assert exercise.submissions.count() == 1


def test_the_same_key_with_other_answers_is_refused(cast):
    exercise = cast.exercise()
    submit(exercise, "key", A="1")
    with pytest.raises(BadInputError, match="used for other answers"):
        submit(exercise, "key", A="2")
    assert used(exercise, "A") == 1


def test_keys_belong_to_one_exercise(cast):
    exercise = cast.exercise()
    other = Exercise.objects.get(student=cast.classmate)
    assert submit(exercise, "key", A="1")["A"].submission != submit(other, "key", A="1")["A"].submission


def test_a_late_answer_is_kept_but_not_marked(cast):
    exercise = cast.exercise()
    set_due(exercise.assignment, seconds=-1)
    grade = submit(exercise, A=key_of(exercise)["A"])["A"]
    assert (grade.verdict, fresh(exercise).score, fresh(exercise).started) == ("closed", 0, False)
    assert "due date had passed" in grade.message


def test_an_answer_that_arrived_in_time_counts_though_the_server_marks_it_after_the_close(cast, monkeypatch):
    exercise = cast.exercise()
    find = submitting.access.own_exercise

    def close_then_find(*arguments):
        set_due(exercise.assignment, microseconds=1)
        Exercise.objects.update(solution_shown_at=timezone.now())
        return find(*arguments)

    monkeypatch.setattr(submitting.access, "own_exercise", close_then_find)
    assert submit(exercise, A=key_of(exercise)["A"])["A"].verdict == "correct"


def test_a_fault_in_marking_loses_neither_the_submission_nor_an_attempt(cast, monkeypatch):
    exercise = cast.exercise(attempts=1)
    with monkeypatch.context() as patch:
        patch.setattr(problems.Variant, "grade", lambda *_, **__: 1 / 0)
        grade = submit(exercise, A=key_of(exercise)["A"])["A"]
    assert (grade.verdict, grade.typed) == ("invalid", key_of(exercise)["A"])
    assert submit(exercise, A=grade.typed)["A"].verdict == "correct"


@pytest.mark.parametrize(
    ("key", "answers", "cause"),
    [
        ("k", {}, "nothing to mark"),
        ("k", {"B": "1"}, "no part 'B'. Its parts are A, sigma"),
        ("k" * 201, {"A": "1"}, "200"),
    ],
)
def test_bad_input_names_its_cause(cast, key, answers, cause):
    with pytest.raises(BadInputError, match=cause):
        submit(cast.exercise(), key, **answers)


def test_an_exercise_that_is_not_ready_says_so(cast):
    cast.published()
    with pytest.raises(RefusedError, match="still being prepared"):
        submit(Exercise.objects.get(student=cast.student), A="1")


def test_past_the_rate_limit_only_a_repeated_key_is_answered(cast, monkeypatch):
    monkeypatch.setattr(submitting, "PER_MINUTE", 2)
    exercise = cast.exercise()
    submit(exercise, A="1")
    last = submit(exercise, "key", A="2")
    with pytest.raises(TooFastError, match="2 submissions a minute"):
        submit(exercise, A="3")
    assert submit(exercise, "key", A="2") == last
