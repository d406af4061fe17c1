import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from grader.homework import assigning, overriding, releasing
from tests.grader.cast import ROD, browser_of, fresh, key_of, later, move, submit, times


def test_staff_see_each_submission_as_typed_and_as_read_with_its_diagnosis(cast):
    exercise = cast.exercise()
    typed = f"{times(4 / 100, key_of(exercise)['A'])} cm2"
    submit(exercise, A="((")
    grade = submit(exercise, A=typed)["A"]
    text = browser_of(cast.ta).get(f"/exercises/{exercise.pk}/work/").text
    answer = exercise.variant.content.parts["A"].answer_html
    assert "<math" in grade.reading_html
    for shown in ("((", typed, grade.reading_html, "Did you use the diameter?", answer, "the rod is solved"):
        assert shown in text


def text_of(response):
    return " ".join(strip_tags(response.text).split())


def work(exercise):
    return f"/exercises/{exercise.pk}/work/"


def test_every_change_to_a_score_is_listed_with_who_and_why(cast):
    exercise = cast.exercise(ROD.replace("sigma: P / A", "sigma: 2 * P / A"), hint_cost=50)
    releasing.reveal_hint(cast.student, exercise.pk, "sigma", 1)
    submit(exercise, sigma=times(0.5, key_of(exercise)["sigma"]))
    move(cast, exercise.problem, ROD, reason="The key was doubled")
    assigning.configure(cast.instructor, exercise.assignment, hint_cost=0)
    assigning.set_points(cast.instructor, exercise.assignment, {exercise.problem_id: 8})
    client = browser_of(cast.ta)
    client.post(work(exercise), {"do": "override:A", "points": "0,5", "reason": "Shown on paper"})
    client.post(work(exercise), {"do": "excuse", "reason": "Unwell"})
    page = text_of(client.get(work(exercise)))
    places = [
        page.index(words, page.index("Changes to the score"))
        for words in (
            "Sample ta Excused the problem. Unwell",
            "Sample ta 6 →became 6.5 points The score of part (a) is fixed at 0.5 of 2 points. Shown on paper",
            "Sample instructor 3 →became 6 points Changed the problem",
            "Sample instructor 1.5 →became 3 points Cost of a hint, %: 50 → 0.",
            "Sample instructor 0 →became 1.5 points Moved the problem",
            "The key was doubled",
            "Incorrect →became Correct",
        )
    ]
    assert places == sorted(places)


@pytest.mark.parametrize(
    ("points", "message"), [("9", "from 0 to 3"), ("lots", "plain number"), ("1,000", "plain number"), ("inf", "plain")]
)
def test_a_refused_override_keeps_what_was_typed(cast, points, message):
    exercise = cast.exercise()
    sent = {"do": "override:sigma", "points": points, "reason": "A <long> explanation"}
    response = browser_of(cast.ta).post(work(exercise), sent)
    assert response.status_code == 422
    assert message in response.text
    assert response.text.count('value="A &lt;long&gt; explanation"') == 1
    assert not fresh(exercise).overridden


def test_a_form_from_a_stale_page_does_not_undo_what_it_meant_to_do(cast):
    exercise = cast.exercise()
    for staff in (cast.ta, cast.instructor):
        response = browser_of(staff).post(work(exercise), {"do": "excuse", "reason": "Unwell"}, follow=True)
    assert "out of date" in response.text
    assert [one.is_excused for one in exercise.assignment.excusals.all()] == [True]


def test_one_who_joined_after_the_close_can_be_excused_or_given_a_score(cast):
    exercise = cast.exercise()
    with later(exercise, days=1):
        newcomer, client = cast.enrol("newcomer"), browser_of(cast.ta)
        path = f"/assignments/{exercise.assignment.pk}/students/{newcomer.pk}/work/"
        assert "Missing" in text_of(client.get(path))
        sent = {"do": "override", "points": "3", "reason": "On paper"}
        assert "3 of 4 points Done" in text_of(client.post(path, sent, follow=True))
        page = text_of(client.post(path, {"do": "excuse", "reason": "Joined late"}, follow=True))
    assert "Excused the whole assignment. Joined late" in page
    assert "3 of 4 points Done" not in page


def test_the_query_counts_do_not_depend_on_the_class_or_the_work(cast):
    exercise, client = cast.exercise(), browser_of(cast.ta)
    paths = work(exercise), f"/assignments/{exercise.assignment.pk}/students/{cast.student.pk}/work/"

    def queries(number):
        submit(exercise, A=str(number))
        overriding.override(cast.ta, exercise.pk, number / 10, "Why not", "A")
        with CaptureQueriesContext(connection) as captured:
            assert [client.get(path).status_code for path in paths] == [200, 200]
        return len(captured)

    few = queries(1)
    for number in range(5):
        cast.enrol(f"more{number}")
    assert queries(2) == queries(3) == few


@pytest.mark.parametrize("action", ["override:", "override"])
def test_points_typed_out_of_what_the_work_is_no_longer_worth_are_refused(cast, action):
    exercise, client = cast.exercise(), browser_of(cast.ta)
    whole = reverse("student_work", args=[exercise.assignment.pk, cast.student.pk])
    path, form = work(exercise) if ":" in action else whole, {"do": action, "points": "4", "reason": "All right"}
    assert 'name="seen" value="4.000000"' in client.get(path).text
    assigning.set_points(cast.instructor, exercise.assignment, {exercise.problem_id: 10})
    refused = client.post(path, form | {"seen": "4.000000"})
    assert "now out of 10, not 4" in refused.text
    assert 'name="seen" value="10.000000"' in refused.text
    assert fresh(exercise).points is None
    client.post(path, form | {"seen": "10.000000"})
    assert fresh(exercise).points == 4
