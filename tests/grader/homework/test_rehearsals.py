"""Practice, previews and viewing as a student."""

import pytest

from grader.homework import access, rehearsing
from grader.homework.models import Exercise, Grade, Hint, Rehearsal, Submission
from tests.grader.cast import (
    FORMULA,
    ROD,
    browser_of,
    key_of,
    later,
    move,
    one_part,
    page_of,
    run_worker,
    submit,
    times,
)


def real_work():
    return [list(model.objects.order_by("pk").values()) for model in (Exercise, Submission, Grade, Hint)]


def practice(user, problem, query="", **form):
    client, path = browser_of(user), f"/problems/{problem.pk}/practice/{query}"
    return client.post(path, form, follow=True) if form or query else client.get(path)


def test_practice_opens_with_the_solution_and_is_marked_and_diagnosed_for_no_credit(cast):
    exercise = cast.exercise(attempts=1)
    problem = exercise.problem
    assert practice(cast.student, problem).status_code == 409
    submit(exercise, A="1", sigma="1")
    assert "Practise with fresh values" in page_of(exercise)
    before = real_work()
    text = practice(cast.student, problem).text
    key = key_of(Rehearsal.objects.get())
    assert not any(part.answer_html in text for part in Rehearsal.objects.get().variant.content.parts.values())
    assert "Did you use the diameter" in practice(cast.student, problem, **{"answer-A": times(4, key["A"])}).text
    assert "Carried" in practice(cast.student, problem, **{"answer-sigma": times(1 / 4, key["sigma"])}).text
    assert "force over area" in practice(cast.student, problem, "?do=hint&part=sigma&number=1").text
    assert "Read as" in practice(cast.student, problem, "?do=reading&part=A", **{"answer-A": "2 cm2"}).text
    assert "the rod is solved" in practice(cast.student, problem, **{f"answer-{n}": t for n, t in key.items()}).text
    assert real_work() == before


def test_each_practice_has_fresh_values_that_are_no_students_key(cast):
    exercise = cast.exercise(practice="any-time")
    keys = []
    for number in range(6):
        practice(cast.student, exercise.problem, "?do=afresh", number=number)
        run_worker()
        assert "the rod is solved" in practice(cast.student, exercise.problem, "?do=finish").text
        keys.append(tuple(key_of(Rehearsal.objects.get()).values()))
        access.exercises_of(cast.enrol(f"late{number}"))
    run_worker()
    assert len(set(keys) - {tuple(key_of(one).values()) for one in Exercise.objects.all()}) == 6


def test_the_pool_of_practice_has_a_limit_and_then_comes_round_again(cast, monkeypatch):
    monkeypatch.setattr(rehearsing, "MAX_PRACTICE", 3)
    exercise = cast.exercise(practice="any-time")
    for number in range(8):
        assert practice(cast.student, exercise.problem, "?do=afresh", number=number).status_code == 200
        run_worker()
    assert exercise.problem.variants.filter(is_practice=True).count() == 3


@pytest.mark.parametrize("source", [FORMULA, one_part("pick(3, 7)")], ids=["the same for all", "few values"])
def test_practice_that_would_give_a_key_away_waits_for_the_close(cast, source):
    exercise = cast.exercise(source, practice="any-time")
    submit(exercise, **key_of(exercise))
    page_of(exercise)
    assert practice(cast.student, exercise.problem).status_code == 409
    with later(exercise, seconds=1):
        page_of(exercise)
        assert "earn no credit" in practice(cast.student, exercise.problem).text


def test_practice_can_be_turned_off(cast):
    exercise = cast.exercise(practice="never")
    submit(exercise, **key_of(exercise))
    assert "Practise" not in page_of(exercise)
    assert practice(cast.student, exercise.problem).status_code == 409


def test_practice_follows_a_move_and_a_stale_tab_is_told(cast):
    exercise = cast.exercise(practice="any-time")
    practice(cast.student, exercise.problem)
    old = Rehearsal.objects.get().variant_id
    move(cast, exercise.problem, ROD.replace("A rod", "A bar"))
    response = practice(cast.student, exercise.problem, variant=old, **{"answer-A": "1"})
    assert "has changed since" in response.text
    assert "A bar" in response.text


def test_staff_preview_a_draft_under_its_own_rules(cast):
    problem = cast.draft(attempts=1, time_limit=5, days=-1).problems.get()
    assert "being prepared" in practice(cast.ta, problem).text
    assert practice(cast.ta, problem, **{"answer-A": "1"}).status_code == 200
    run_worker()
    assert "No attempts left" in practice(cast.ta, problem, **{"answer-A": "1"}).text
    assert real_work() == [[], [], [], []]


def test_staff_see_just_what_the_student_sees_and_can_start_from_blank_after_the_close(cast):
    exercise = cast.exercise(show_marks="by-hand")
    submit(exercise, A=key_of(exercise)["A"])
    client, path = browser_of(cast.ta), f"/exercises/{exercise.pk}/as-student/"
    assert path in client.get(f"/assignments/{exercise.assignment.pk}/students/{cast.student.pk}/").text
    text = client.get(path).text
    assert exercise.variant.content.statement_html in text
    assert "Its mark is not shown yet" in text
    with later(exercise, days=1):
        assert "Submit answers" not in client.get(path).text
        assert "Submit answers" in client.post(f"{path}?do=afresh", {"number": 1}, follow=True).text


def test_a_rehearsal_holds_a_limited_number_of_tries(cast, monkeypatch):
    monkeypatch.setattr(rehearsing, "MAX_STEPS", 1)
    problem = cast.exercise().problem
    practice(cast.ta, problem, **{"answer-A": "1"})
    assert "Start afresh" in practice(cast.ta, problem, **{"answer-A": "2"}).text
