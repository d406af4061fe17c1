"""The report's pages for classes of every size, and for staff of every reach."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.courses.models import Role
from grader.homework import dealing, excusing
from grader.homework.models import Exercise
from grader.reports.assignment import views
from tests.grader.cast import ROD, browser_of, key_of, run_worker, times
from tests.grader.homework.faulty import FAULTY, true_stress
from tests.grader.insights.classroom import limit
from tests.grader.reports.assignment.classroom import RIGHT, SUMS, fill, get, send, set_work, words


def test_a_report_with_nothing_to_show_says_why(cast):
    assert "This assignment is a draft." in words(get(cast, cast.draft()))
    assignment = cast.published()  # with no values yet
    assert "None of the 2 students has started." in words(get(cast, assignment))
    run_worker()
    answers = browser_of(cast.ta).get(f"/problems/{assignment.problems.get().pk}/parts/a/")
    assert "Nobody here has answered this part yet." in words(answers)
    for student in (cast.student, cast.classmate):
        excusing.excuse(cast.instructor, assignment, student, "A field trip")
    assert "Everyone here is excused" in words(get(cast, assignment))
    cast.course.enrolments.filter(role=Role.STUDENT).update(role=Role.DROPPED)
    assert "This course has no students yet." in words(get(cast, assignment))


def test_one_student_makes_a_report_that_claims_little(cast):
    assignment, (one, dropped) = set_work(cast, 2, SUMS)
    send(one, a="2", b="5")
    send(dropped, **RIGHT)
    dropped.student.enrolments.update(role=Role.DROPPED)
    said = words(get(cast, assignment))
    assert "1 of 1 student started, and 0 finished." in said
    assert "One student has a score, of 25%." in said
    assert "Too early to say" in said
    assert "Hardest" not in said
    assert "1(c) One and six Nobody has answered this yet." in said


def test_it_opens_with_the_commonest_mistakes(cast):
    assignment, exercises = set_work(cast, 3, ROD)
    for exercise, factor in zip(exercises, (4, 4, -1), strict=True):
        send(exercise, A=times(factor, key_of(exercise)["A"]))
    response = get(cast, assignment)
    found = [(one.key.mistake, one.count) for one in response.context["report"].mistakes]
    assert found == [("diameter-for-radius", 2), ("sign", 1)]
    assert "Misconceptions 2 of 3 " in words(response)


def test_a_section_and_a_limited_ta_see_only_their_own(cast):
    ours, theirs = (cast.course.sections.create(name=name) for name in ("Monday", "Friday"))
    cast.course.enrolments.filter(role=Role.STUDENT).update(section=ours)
    fill(cast, 8, theirs)
    assignment, exercises = set_work(cast, 8, FAULTY)
    for exercise in exercises:
        send(exercise, sigma=true_stress(exercise))
    answers = f"/problems/{exercises[0].problem_id}/parts/b/"
    response = get(cast, assignment, section=theirs.pk)
    assert "6 of 6 students gave 0.333 times" in words(response)
    assert f"{answers}?section={theirs.pk}" in response.text

    limited = cast.ta.enrolments.get()
    limited.is_limited = True
    limited.save()
    limited.own_sections.add(ours)
    report, client = get(cast, assignment, cast.ta).context["report"], browser_of(cast.ta)
    assert (report.scores.count, len(report.pace.starts), len(report.outcomes[1].tries)) == (2, 2, 2)
    assert report.flagged == []
    assert {row.exercise for row in client.get(answers).context["rows"]} == set(exercises[:2])
    for path in (answers, f"/assignments/{assignment.pk}/report/"):
        assert client.get(path, {"section": theirs.pk}).status_code == 422


def test_answers_are_paged_by_name_and_stay_text(cast, monkeypatch):
    monkeypatch.setattr(views, "PER_PAGE", 2)
    cast.student.name = "<b>Zed</b>"
    cast.student.save()
    _assignment, exercises = set_work(cast, 3, SUMS)
    for exercise in exercises:
        send(exercise, a="2")
    pages = [browser_of(cast.ta).get(f"/problems/{exercises[0].problem_id}/parts/a/?page={n}") for n in (1, 2)]
    assert [len(page.context["rows"]) for page in pages] == [2, 1]
    assert {row.exercise for page in pages for row in page.context["rows"]} == set(exercises)
    assert "&lt;b&gt;Zed" in pages[0].text + pages[1].text


@pytest.mark.parametrize(
    "path", ["/assignments/{0.problem.assignment_id}/report/", "/problems/{0.problem_id}/parts/b/"]
)
def test_the_number_of_queries_does_not_depend_on_the_class(cast, path):
    set_work(cast, 5, FAULTY)
    counts, client = [], browser_of(cast.instructor)
    for size in (5, 15):
        for student in fill(cast, size):
            dealing.catch_up(student)
        run_worker()
        for exercise in Exercise.objects.filter(started=False):
            send(exercise, A=key_of(exercise)["A"], sigma=true_stress(exercise))
        with CaptureQueriesContext(connection) as queries:
            assert f"{size} of {size} students gave" in words(client.get(path.format(exercise)))
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_next_report_is_of_published_work_and_keeps_the_section(cast):
    section = cast.course.sections.create(name="A")
    last, first, draft = cast.published(days=5), cast.published(days=1), cast.draft(days=3)
    staff = browser_of(cast.ta)
    page = staff.get(f"/assignments/{first.pk}/report/?section={section.pk}").text
    assert f'rel="next" href="/assignments/{last.pk}/report/?section={section.pk}"' in page
    assert 'rel="prev"' not in page
    page = staff.get(f"/assignments/{last.pk}/leads/").text
    assert f'rel="prev" href="/assignments/{first.pk}/leads/"' in page
    assert 'rel="next"' not in page
    assert "Other assignments" not in get(cast, draft).text


def test_a_sections_report_does_not_vouch_for_the_whole_class(cast):
    assignment, copies = set_work(cast, 5, SUMS)
    for one in copies:
        send(one, **RIGHT)
    assert "more clearly" not in words(get(cast, assignment))
    section = cast.course.sections.create(name="A")
    cast.course.enrolments.filter(role=Role.STUDENT).update(section=section)
    assert "Check all sections" in words(
        browser_of(cast.ta).get(f"/assignments/{assignment.pk}/report/?section={section.pk}")
    )
    limit(cast.ta, section)
    assert "judged from your students alone" in words(browser_of(cast.ta).get(f"/assignments/{assignment.pk}/report/"))
