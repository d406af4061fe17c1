import pytest
from django.test import Client

from grader.accounts.models import User
from grader.homework import submitting
from grader.homework.models import Assignment, Hint, Submission
from tests.grader.cast import CHOICES, FORMULA, PASSWORD, browser_of, fresh, key_of, set_due, submit, times, used

SCRIPT = "<script>alert(1)</script>"


def page(exercise):
    return browser_of(exercise.student).get(f"/exercises/{exercise.pk}/").text


def post(exercise, form, route="", **headers):
    return browser_of(exercise.student).post(f"/exercises/{exercise.pk}/{route}", form, follow=True, headers=headers)


def test_nothing_unreleased_reaches_the_browser(cast):
    exercise = cast.exercise()
    submit(exercise, A="1")
    text = page(exercise)
    for part in exercise.variant.content.parts.values():
        assert part.answer not in text
        assert part.answer_html not in text
    for secret in ("the rod is solved", "force over area", "Did you use the diameter"):
        assert secret not in text


def test_the_solution_appears_when_every_part_is_right_or_out_of_attempts_and_marks_the_mistake(cast):
    exercise = cast.exercise(attempts=1)
    key, content = key_of(exercise), exercise.variant.content
    submit(exercise, A=times(4, key["A"]))
    assert "the rod is solved" not in page(exercise)
    submit(exercise, sigma=key["sigma"])
    marked = content.solution_for([("A", "diameter-for-radius")])
    assert marked != content.solution_for([])
    assert marked in page(exercise)


def test_a_solution_that_is_the_same_for_everyone_waits_for_the_close(cast):
    exercise = cast.exercise(FORMULA)
    submit(exercise, M="P L")
    assert "the lever is solved" not in page(exercise)
    set_due(exercise.assignment, seconds=-1)
    assert "the lever is solved" in page(exercise)


def test_once_a_solution_is_seen_no_tab_and_no_new_rule_earns_credit(cast):
    exercise = cast.exercise(attempts=1)
    submit(exercise, A="1", sigma="1")
    assert "the rod is solved" in page(exercise)
    Assignment.objects.update(attempts=5)
    response = post(exercise, {"answer-A": key_of(exercise)["A"]})
    assert "The solution had been shown" in response.text
    assert "Submit answers" not in response.text
    assert fresh(exercise).score == 0
    assert "seen the solution" in browser_of(exercise.student).get(f"/assignments/{exercise.assignment.pk}/").text


def test_a_stale_tab_does_not_call_a_solved_part_incorrect(cast):
    exercise = cast.exercise()
    submit(exercise, A=key_of(exercise)["A"])
    outcome = post(exercise, {"answer-A": "1"}).text.partition('class="outcome"')[2].partition("</p>")[0]
    assert "Correct" in outcome


def test_a_later_due_date_reopens_a_problem_whose_solution_only_staff_have_seen(cast):
    exercise = cast.exercise()
    set_due(exercise.assignment, seconds=-1)
    submit(exercise, A=key_of(exercise)["A"])
    assert "the rod is solved" in browser_of(cast.ta).get(f"/exercises/{exercise.pk}/", follow=True).text
    set_due(exercise.assignment, days=1)
    assert submit(exercise, A=key_of(exercise)["A"])["A"].verdict == "correct"


def test_a_late_answer_is_shown_beside_the_one_that_counts(cast):
    exercise = cast.exercise()
    submit(exercise, A="111 mm2")
    set_due(exercise.assignment, seconds=-1)
    text = post(exercise, {"answer-A": "222 mm2"}).text
    assert 'value="111 mm2"' in text
    assert text.index("222 mm2") < text.index("kept but not marked") < text.index("Your answers (2)")


def test_hints_come_one_at_a_time_and_stay(cast):
    exercise = cast.exercise()
    assert post(exercise, {}, "hints/?part=sigma&number=2").status_code == 422
    for _ in range(2):  # a double click
        text = post(exercise, {"answer-A": "12 mm2"}, "hints/?part=sigma&number=1").text
    assert "force over area" in text
    assert "Mind the kilo" not in text
    assert 'value="12 mm2"' in text
    assert "Mind the kilo" in post(exercise, {}, "hints/?part=sigma&number=2", hx_request="true").text
    assert "Mind the kilo" in page(exercise)
    assert (Hint.objects.count(), Submission.objects.count()) == (2, 0)


@pytest.mark.parametrize("query", ["part=sigma&number=0", "part=sigma&number=x", "part=A&number=1", "part=B&number=1"])
def test_a_hint_that_does_not_exist_is_refused(cast, query):
    assert post(cast.exercise(), {}, f"hints/?{query}").status_code == 422


def test_a_reading_stores_nothing_and_looks_the_same_for_right_and_wrong(cast):
    exercise = cast.exercise()
    for text in (key_of(exercise)["A"], "7 mm^2"):
        shown = post(exercise, {"answer-A": text}, "reading/?part=A").text
        assert shown.strip() == f'<span class="quiet">Read as</span> {exercise.variant.content.read("A", text).html}'
    assert "unreadable" in post(exercise, {"answer-A": "3 kN"}, "reading/?part=A").text
    assert post(exercise, {"answer-A": " "}, "reading/?part=A").text.strip() == ""
    assert not Submission.objects.exists()


def test_blank_boxes_are_skipped(cast):
    exercise = cast.exercise()
    post(exercise, {"answer-A": "1", "answer-sigma": " "})
    assert Submission.objects.get().answers == {"A": "1"}
    assert "nothing to mark" in post(exercise, {"answer-A": ""}).text


def test_one_form_sent_twice_counts_once_but_with_new_text_counts_again(cast):
    exercise = cast.exercise()
    for text in ("1", "1", "2"):
        assert post(exercise, {"nonce": "same", "answer-A": text}).status_code == 200
    assert exercise.submissions.count() == used(exercise, "A") == 2


def test_ticked_options_are_one_answer(cast):
    exercise = cast.exercise(CHOICES)
    post(exercise, {"answer-one": "Pascal", "answer-many": ["Steel", "Brass"]})
    assert fresh(exercise).score == 1


def test_typed_text_survives_an_expired_login_with_no_script(cast):
    exercise = cast.exercise()
    client = Client()
    sign_in = client.post(f"/exercises/{exercise.pk}/", {"answer-A": "314 mm^2"}).url
    response = client.post(sign_in, {"login": "student", "password": PASSWORD}, follow=True)
    assert 'value="314 mm^2"' in response.text
    assert not Submission.objects.exists()


def test_typed_text_survives_a_refusal_a_stale_form_and_a_crash_with_no_script(cast, monkeypatch):
    exercise = cast.exercise()
    path, form = f"/exercises/{exercise.pk}/", {"answer-A": "314 mm^2"}
    strict, lenient = Client(enforce_csrf_checks=True), Client(raise_request_exception=False)
    strict.force_login(cast.student)
    lenient.force_login(cast.student)
    responses = [strict.post(path, form)]
    monkeypatch.setattr(submitting, "PER_MINUTE", 0)
    responses.append(lenient.post(path, form))
    monkeypatch.setattr(submitting, "submit", lambda *_: 1 / 0)
    responses.append(lenient.post(path, form))
    assert [response.status_code for response in responses] == [403, 429, 500]
    assert all("314 mm^2" in response.text for response in responses)


def test_script_text_stays_text_on_every_page(cast):
    exercise = cast.exercise()
    User.objects.update(name=SCRIPT)
    Assignment.objects.update(title=SCRIPT)
    cast.course.title = SCRIPT
    cast.course.save()
    assignment = f"/assignments/{exercise.assignment.pk}/"
    pages = [
        post(exercise, {"answer-A": SCRIPT, "answer-sigma": f'">{SCRIPT}'}),
        post(exercise, {f"answer-{SCRIPT}": "1"}),
    ]
    pages += [browser_of(cast.student).get(path, follow=True) for path in ("/", assignment)]
    staff = ("/", assignment, f"{assignment}edit/", f"{assignment}scores/", f"/exercises/{exercise.pk}/work/")
    pages += [browser_of(cast.instructor).get(path, follow=True) for path in staff]
    for response in pages:
        assert "&lt;script&gt;" in response.text
        assert SCRIPT not in response.text
    assert "<script" not in post(exercise, {"answer-A": SCRIPT}, "reading/?part=A").text


def test_pages_allow_no_foreign_or_inline_script_and_are_not_cached(cast):
    response = browser_of(cast.student).get(f"/exercises/{cast.exercise().pk}/")
    policy = response["Content-Security-Policy"].split("; ")
    assert "default-src 'self'" in policy
    assert [rule for rule in policy if "unsafe" in rule] == ["style-src-attr 'unsafe-inline'"]
    assert "no-store" in response["Cache-Control"]
