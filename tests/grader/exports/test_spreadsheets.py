"""Grades and submissions, as CSV and as xlsx."""

import io
import zipfile
from datetime import UTC, datetime, timedelta

import openpyxl
import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Role
from grader.exports import submissions, workbooks
from grader.exports.tables import Heading, Table
from grader.homework import dealing, excusing
from grader.homework.models import Assignment
from tests.grader.cast import ROD, api_of, fresh, key_of, later, move, one_part, run_worker, submit, times
from tests.grader.exports.fetching import assigned, exercise_of, get, give, records, rows, workbook

FILES = ("grades.csv", "submissions.csv", "canvas.csv", "moodle.csv", "blackboard.csv", "brightspace.csv")


def test_grades_have_states_categories_and_a_total(cast):
    sets = cast.course.categories.create(name="Sets", weight=25, drop_lowest=1)
    tests = cast.course.categories.create(name="Tests", weight=75)
    one, two = assigned(cast, "Set", 10, category=sets), assigned(cast, "Set", 10, category=sets)
    quiz = assigned(cast, "Quiz", 4, 6, category=tests)
    assigned(cast, "Later", 5, category=sets, days=30)
    cast.draft(title="Draft")
    give(cast, one, cast.student, 8)
    give(cast, quiz, cast.student, 2)
    excusing.excuse(cast.instructor, quiz, cast.student, "Ill", quiz.problems.get(position=2))
    excusing.excuse(cast.instructor, quiz, cast.classmate, "Ill")
    with later(exercise_of(two, cast.student), days=1):
        header, classmate, student = rows(cast, "grades.csv")
        with_zeros = records(cast, "grades.csv", missing="zero")[1]
        book = workbook(cast, "grades.xlsx")
        assert (
            api_of(cast.ta).get(f"/api/v1/courses/{cast.course.pk}/gradebook.csv").content
            == get(cast, FILES[0]).content
        )
    assert header[5:14] == [
        "Total, %", "Sets, %", "Tests, %", "Set", "Set: out of", "Set: state",
        "Set #2", "Set #2: out of", "Set #2: state",
    ]  # fmt: skip
    # 25% of 8/10, with the missing set dropped, and 75% of 2/4.
    assert student[5:] == [
        "57.5", "80", "50", "8", "10", "Done, overridden", "", "10", "Missing, dropped",
        "2", "4", "Done, partly excused, overridden", "", "5", "Not started",
    ]  # fmt: skip
    assert classmate[5:8] + classmate[14:17] == ["0", "0", "", "", "", "Excused"]
    assert (with_zeros["Set #2"], with_zeros["Later"]) == ("0", "")
    assert [cell.value for cell in book["Grades"][3][5:12]] == [57.5, 80, 50, 8, 10, "Done, overridden", None]
    assert [cell.value for cell in book["Assignments"][4][2:]] == [10, "Tests", 75, 0]


def test_one_assignment_has_each_problem(cast):
    quiz = assigned(cast, "Quiz", 4, 6, 2)
    assigned(cast, "Other", 1)
    exercise = exercise_of(quiz, cast.student)
    submit(exercise, A=key_of(exercise)["A"])  # one point of the template's four
    excusing.excuse(cast.instructor, quiz, cast.student, "Ill", quiz.problems.get(position=3))
    header, _classmate, student = rows(cast, "grades.csv", assignment=quiz.pk)
    assert header[5:9] == ["Quiz", "Quiz: out of", "Quiz: state", "Problem 1: Rod (out of 4)"]
    assert student[5:] == ["1", "10", "In progress, partly excused", "1", "", "Excused"]


def test_submissions_have_each_answer_with_its_mark_and_key(cast, monkeypatch):
    monkeypatch.setattr(submissions, "BATCH", 2)
    due = datetime(2099, 7, 1, 12, tzinfo=UTC)
    exercise = cast.exercise(due_at=due, closes_at=due + timedelta(days=1))
    key = key_of(exercise)
    area, stress = times(4, key["A"]), times(1 / 4, key["sigma"])
    submit(exercise, A=area)
    submit(exercise, A=area, sigma=stress)
    with time_machine.travel(due + timedelta(seconds=5.9), tick=False):
        submit(exercise, A=key["A"], sigma="lots")
    found = records(cast, "submissions.csv")
    wanted = ("Part", "Answer", "Key", "Verdict", "Score", "Used an attempt", "After due date", "Mistake")
    assert [[one[name] for name in wanted] for one in found] == [
        ["a", area, key["A"], "Incorrect", "0", "yes", "no", "diameter-for-radius"],
        ["a", area, key["A"], "Incorrect", "0", "no", "no", "diameter-for-radius"],
        ["b", stress, key["sigma"], "Carried", "0.8", "yes", "no", ""],
        ["a", key["A"], key["A"], "Correct", "1", "yes", "yes", ""],
        ["b", "lots", key["sigma"], "Not read", "", "no", "yes", ""],
    ]
    assert "Did you use the diameter?" in found[0]["Message"]
    assert found[-1]["Received (America/New_York)"] == "2099-07-01 08:00:05-04:00"
    assert workbook(cast, "submissions.xlsx").active["I6"].value == datetime(2099, 7, 1, 8, 0, 5)


def test_after_a_fix_an_answer_has_its_standing_grade_and_the_key_that_gave_it(cast):
    source = one_part("random(10, 90, step=1)")
    exercise = cast.exercise(source)
    typed = times(1.5, key_of(exercise)["y"])
    submit(exercise, y=typed)
    move(cast, exercise.problem, source.replace("2 * x", "3 * x"))
    wanted = ("Verdict", "Regraded", "Superseded")
    (row,) = records(cast, "submissions.csv")
    assert (float(row["Key"]), *map(row.get, wanted)) == (float(typed), "Correct", "yes", "no")
    move(cast, fresh(exercise).problem, ROD, renew_misfits=True)
    (row,) = records(cast, "submissions.csv")
    assert (float(row["Key"]), *map(row.get, wanted)) == (float(typed), "Correct", "yes", "yes")


def test_what_was_typed_stays_text(cast):
    exercise = cast.exercise(title="@SUM(A1)")
    User.objects.filter(pk=cast.student.pk).update(name='=HYPERLINK("x")')
    cast.student.enrolments.update(student_id="00042")
    typed = ["-12.5", " +1", "＝1", "<b>&\r\n", "\x07", "_x0041_", "9" * 40_000]
    for text in typed:
        submit(exercise, A=text)
    found = records(cast, "submissions.csv")
    cut = "9" * 32_766 + "…"
    assert [one["Answer"] for one in found] == ["'-12.5", "' +1", "'＝1", "<b>&\r\n", "␇", "_x0041_", cut]
    assert (found[0]["Name"], found[0]["Assignment"]) == ('\'=HYPERLINK("x")', "'@SUM(A1)")
    assert rows(cast, "grades.csv")[0][6] == "'@SUM(A1)"
    sheet = workbook(cast, "submissions.xlsx").active
    # openpyxl leaves the escape of an underscore as it is written.
    assert [cell.value for cell in sheet["M"][1:]] == [*typed[:4], "␇", "_x005F_x0041_", cut]
    assert [(sheet[at].value, sheet[at].data_type, sheet[at].quotePrefix) for at in ("A2", "C2", "M2")] == [
        ('=HYPERLINK("x")', "s", True),
        ("00042", "s", False),
        ("-12.5", "s", True),
    ]


@pytest.mark.parametrize(("count", "sheets"), [(0, [[]]), (2, [[0, 1]]), (5, [[0, 1], [2, 3], [4]])])
def test_a_full_sheet_goes_on_in_the_next(monkeypatch, count, sheets):
    monkeypatch.setattr(workbooks, "MOST_ROWS", 3)
    content = b"".join(workbooks.pieces([Table("Rows", [Heading("n")], ([n] for n in range(count)))]))
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert [[cell.value for cell in sheet["A"]] for sheet in book] == [["n", *numbers] for numbers in sheets]
    assert book.sheetnames == ["Rows", "Rows 2", "Rows 3"][: len(sheets)]


def test_a_download_that_fails_does_not_look_complete(cast, monkeypatch):
    submit(cast.exercise(), A="1")
    monkeypatch.setattr(submissions, "_keys", lambda variants: 1 / 0)
    got = {"csv": [], "xlsx": []}
    for ending, pieces in got.items():
        with pytest.raises(ZeroDivisionError):
            pieces.extend(get(cast, f"submissions.{ending}"))
    assert b"".join(got["csv"]).splitlines()[-1].startswith(b"INCOMPLETE")
    assert not zipfile.is_zipfile(io.BytesIO(b"".join(got["xlsx"])))


def test_a_stream_writes_nothing_once_it_has_begun(cast):
    submit(cast.exercise(), A="1")
    reply = get(cast, "submissions.xlsx")
    with CaptureQueriesContext(connection) as queries:
        reply.getvalue()
    # PostgreSQL reads an iterator's rows through a cursor that it declares.
    assert {query["sql"].split()[0] for query in queries} - {"DECLARE"} == {"SELECT"}


def test_streams_leave_threads_for_students(cast):
    first, second = get(cast, "submissions.csv"), get(cast, "submissions.xlsx")
    assert get(cast, "submissions.csv").status_code == 429
    first.getvalue(), second.getvalue()
    assert records(cast, "submissions.csv") == []
    assert cast.course.log.filter(text__startswith="Exported the submissions").count() == 3


def test_a_section_or_a_limited_assistant_gets_only_those_students(cast):
    own, other = (cast.course.sections.create(name=name) for name in ("Own", "Other"))
    cast.student.enrolments.update(section=own, lms_login="student")
    cast.classmate.enrolments.update(section=other, lms_login="classmate")
    for login, role in [("keyless", Role.STUDENT), ("gone", Role.DROPPED)]:
        cast.enrol(login, role).enrolments.update(section=other)
    homework = assigned(cast, "Homework", 1)
    for student in (cast.student, cast.classmate):
        submit(exercise_of(homework, student), A="1")
    cast.ta.enrolments.update(is_limited=True)
    cast.ta.enrolments.get().own_sections.add(own)
    api = api_of(cast.ta).get(f"/api/v1/courses/{cast.course.pk}/gradebook.csv")
    replies = [api, *(get(cast, name, cast.ta) for name in (*FILES, "canvas/"))]
    for reply in [*replies, *(get(cast, name, section=own.pk) for name in FILES)]:
        text = reply.getvalue().decode()
        assert "student" in text
        assert not [word for word in ("classmate", "keyless", "Other") if word in text]
    assert get(cast, "submissions.xlsx", cast.ta, section=other.pk).status_code == 422
    assert [one["Login"] for one in records(cast, "grades.csv", section=other.pk)] == ["classmate", "keyless"]


def test_what_does_not_exist_is_refused(cast):
    draft, foreign = cast.draft(), Assignment.objects.create(course=Course.objects.last(), due_at="2099-01-01 00:00Z")
    for assignment in (draft.pk, foreign.pk, "\0", "9" * 30):
        assert get(cast, "grades.csv", assignment=assignment).status_code == 422
    for path in ("grades.pdf", "canvas.xlsx", "other.csv", "other/", "moodle/columns/"):
        assert get(cast, path).status_code == 404
    reply = api_of(cast.ta).get(f"/api/v1/courses/{cast.course.pk}/gradebook.csv?format=excel")
    assert reply.status_code == 422
    assert "'plain', 'canvas', 'moodle', 'blackboard' or 'brightspace'" in reply.json()["detail"]
    schema = api_of(None).get("/api/v1/openapi.json").json()["paths"]["/api/v1/courses/{id}/gradebook.csv"]["get"]
    assert list(schema["responses"]["200"]["content"]) == ["text/csv"]


@time_machine.travel(datetime(2099, 7, 1, 2, tzinfo=UTC))
def test_a_file_has_a_plain_name_and_is_noted_in_the_log(cast):
    Course.objects.filter(pk=cast.course.pk).update(title='Résumé "of"\r\n../力学')
    quiz = assigned(cast, "力学", 1)
    reply = get(cast, "grades.xlsx", assignment=quiz.pk)
    assert reply["Content-Disposition"] == 'attachment; filename="resume-of_grades_2099-06-30.xlsx"'
    assert cast.course.log.first().text == "Exported the grades of 力学, for the whole class, as xlsx."


def test_the_number_of_queries_does_not_depend_on_the_class(cast):
    homework = assigned(cast, "Homework", 1, show_marks="by-hand", show_solutions="by-hand")

    def counts():
        for one in Enrolment.objects.filter(course=cast.course, role=Role.STUDENT):
            submit(exercise_of(homework, one.user), A="1")
        found = []
        for path in ("", "canvas/", "canvas/columns/", *FILES):
            for query in ({}, {"assignment": homework.pk}):
                with CaptureQueriesContext(connection) as queries:
                    get(cast, path, **query).getvalue()
                found.append(len(queries))
        return found

    few = counts()
    for number in range(4):
        dealing.catch_up(cast.enrol(f"more{number}"))
    run_worker()
    assert counts() == few
