import pytest

from tests.grader.cast import CHOICES, api_of, browser_of, key_of, set_due, submit


def send(exercise, body, **headers):
    path = f"/api/v1/exercises/{exercise.pk}/submissions"
    return api_of(exercise.student).post(path, body, content_type="application/json", headers=headers)


def test_courses_are_the_callers_own(cast):
    items = api_of(cast.ta).get("/api/v1/courses").json()["items"]
    assert items == [{"id": cast.course.pk, "title": "Sample course"}]


def test_exercises_come_open_first_and_by_due_date(cast):
    later, closed, sooner = cast.exercise(days=9), cast.exercise(), cast.exercise(days=2)
    set_due(closed.assignment, days=-1)
    waiting = cast.student.exercises.get(problem__assignment=cast.published(days=5))
    api = api_of(cast.student)
    listed = [(item["id"], item["ready"]) for item in api.get("/api/v1/exercises").json()["items"]]
    assert listed == [(sooner.pk, True), (waiting.pk, False), (later.pk, True), (closed.pk, True)]
    assert api.get(f"/api/v1/exercises/{waiting.pk}").status_code == 409


def test_an_exercise_holds_what_is_needed_to_answer_it_and_no_answer(cast):
    exercise, choices = cast.exercise(attempts=2), cast.exercise(CHOICES)
    submit(exercise, A="1")
    response = api_of(cast.student).get(f"/api/v1/exercises/{exercise.pk}")
    parts = [(part["id"], part["type"], part["attempts_left"]) for part in response.json()["parts"]]
    assert parts == [("A", "number", 1), ("sigma", "number", 2)]
    assert not any(answer in response.text for answer in key_of(exercise).values())
    assert api_of(cast.ta).get(f"/api/v1/exercises/{choices.pk}").json()["parts"][0]["options"] == ["Pascal", "Newton"]


def test_the_key_is_marked_correct_and_a_retry_gets_the_same_reply(cast):
    exercise = cast.exercise()
    key = api_of(cast.ta).get(f"/api/v1/exercises/{exercise.pk}/key").json()
    first, again = (send(exercise, key, idempotency_key="k").json() for _ in range(2))
    assert {(mark["verdict"], mark["score"]) for mark in first["marks"].values()} == {("correct", 1)}
    assert first == again
    assert api_of(cast.ta).get(f"/api/v1/exercises/{exercise.pk}/submissions").json() == {"items": [first], "count": 1}
    assert send(exercise, {"answers": {"A": "1"}}, idempotency_key="k").status_code == 422


def test_a_submission_of_which_nothing_can_be_marked_is_a_conflict(cast):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A="1")
    response = send(exercise, {"answers": {"A": "2"}})
    assert response.status_code == 409
    assert "no attempts left" in response.json()["detail"]
    marks = send(exercise, {"answers": key_of(exercise)}).json()["marks"]
    assert (marks["A"]["verdict"], marks["sigma"]["verdict"]) == ("invalid", "correct")


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ("{", 400, "Cannot parse"),
        ("[" * 50_000, 400, "Cannot parse"),
        ({"answer": {}}, 422, "answers: Field required"),
        ({"answers": {"A": 12}}, 422, "answers.A: Input should be a valid string"),
        ({"answers": {"B": "1"}}, 422, "no part 'B'"),
        ({"answers": {"A": "1" * 100_000}}, 413, "100 kB"),
    ],
    ids=range(6),
)
def test_a_bad_body_names_its_cause_and_stores_nothing(cast, body, status, cause):
    exercise = cast.exercise()
    response = send(exercise, body)
    assert response.status_code == status
    assert cause in response.json()["detail"]
    assert not exercise.submissions.exists()


@pytest.mark.parametrize("text", ["1\0", "\ud800"], ids=ascii)
def test_text_that_no_database_holds_is_unreadable(cast, text):
    assert send(cast.exercise(), {"answers": {"A": text}}).json()["marks"]["A"]["verdict"] == "invalid"


def test_an_id_too_large_for_the_database_is_not_found(cast):
    assert api_of(cast.student).get(f"/api/v1/exercises/{10**30}").status_code == 404


def test_a_browsers_cookie_is_no_token(cast):
    assert browser_of(cast.student).get("/api/v1/courses").status_code == 401
