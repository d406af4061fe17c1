"""From a class list to the file that its LMS takes back."""

import re
from datetime import timedelta
from pathlib import Path

import pytest

from grader.accounts.models import User
from grader.courses.models import Enrolment, Role
from grader.exports.models import LmsColumn
from grader.homework import excusing
from grader.homework.fixing import fixes
from grader.homework.models import Assignment, Release
from grader.rosters import importing
from tests.grader.cast import FORMULA, ROD, api_of, key_of, later, run_worker, submit
from tests.grader.exports.fetching import assigned, exercise_of, get, give, link, rows
from tests.grader.rosters.lists import export

UPLOADS = Path(__file__).with_name("uploads")
GRADES = {"Wei Chen": 10, "José Muñoz García": 8.5, "Siobhan O'Brien": 0, "ليلى الحداد": 7.25}
SYSTEMS = ("canvas", "moodle", "blackboard", "brightspace")
TWO = "Name,Login,Student ID,Email\nAda Sample,ada,001,ada@example.edu\nBo Sample,bo,002,bo@example.edu"


def bring(cast, source, drop=True):
    upload = importing.receive(
        cast.instructor, cast.course, "list", source.encode() if isinstance(source, str) else source
    )
    importing.apply(cast.instructor, upload, importing.preview(cast.instructor, upload).plan.seal, drop)
    return list(User.objects.filter(enrolments__course=cast.course, enrolments__role=Role.STUDENT).order_by("name"))


def graded(cast, source):
    bring(cast, export(source))
    homework = assigned(cast, "HW 1 Axial Stress", 10)
    for name, points in GRADES.items():
        give(cast, homework, User.objects.get(name=name), points)


def unchanged(sample):
    return sample


@pytest.mark.parametrize(
    ("source", "lms", "change"),
    [
        ("canvas_gradebook.csv", "canvas", unchanged),
        ("moodle_grades.csv", "moodle", unchanged),
        ("moodle_participants.csv", "moodle", unchanged),
        ("blackboard_gradecenter.xls", "blackboard", unchanged),
        ("brightspace_grades.csv", "brightspace", unchanged),
        # These lists differ from the sample upload in a key, and so must the file.
        ("canvas_gradebook_login_is_email.csv", "canvas", lambda text: text.replace(",MECH", "@example.edu,MECH")),
        ("canvas_gradebook_split_names_no_sis.csv", "canvas", lambda text: re.sub(r",\d{8},", ",,", text)),
        ("brightspace_grades_id_only.csv", "brightspace", lambda text: re.sub(",(Username|#[a-z]+)", "", text)),
    ],
)
def test_a_class_list_comes_back_as_the_sample_upload(cast, source, lms, change):
    graded(cast, source)
    if lms in ("canvas", "blackboard"):
        pasted = export(source).decode("utf-16" if source.endswith(".xls") else "utf-8")
        assert link(cast, lms, {"pasted": pasted}).status_code == 302
    # What students do to their accounts changes nothing.
    for user in User.objects.filter(enrolments__role=Role.STUDENT):
        User.objects.filter(pk=user.pk).update(name="Other", email="other@example.edu", username=f"other{user.pk}")
    wanted = change((UPLOADS / f"{lms}.csv").read_bytes().decode()).encode()
    assert get(cast, f"{lms}.csv").content == wanted
    assert api_of(cast.ta).get(f"/api/v1/courses/{cast.course.pk}/gradebook.csv?format={lms}").content == wanted


def grades(cast, lms, **query):
    """The last assignment's, for each student."""
    found = rows(cast, f"{lms}.csv", **query)[2 if lms == "canvas" else 1 :]
    return [row[-2 if lms == "brightspace" else -1] for row in found]


def test_excused_work_is_never_a_zero_and_partly_excused_work_is_scaled(cast):
    ada, bo = bring(cast, TWO)
    homework = assigned(cast, "Homework", 4, 6)
    give(cast, homework, ada, 3)
    give(cast, homework, bo, 1)
    excusing.excuse(cast.instructor, homework, ada, "Ill", homework.problems.get(position=2))
    excusing.excuse(cast.instructor, homework, bo, "Ill")
    with later(exercise_of(homework, ada), days=1):
        found = [grades(cast, lms, missing="zero") for lms in SYSTEMS]
        page = get(cast, "moodle/").text
    assert found == [["7.50", "EX"], ["7.50", "-"], ["7.50", ""], ["7.5", ""]]
    assert "1 grade is for partly excused work" in page
    assert "<bdi>Bo Sample</bdi>, <bdi>Homework</bdi>" in page


def test_missing_work_is_a_zero_only_if_asked_and_once_it_has_closed_for_that_student(cast):
    ada, bo = bring(cast, TWO)
    homework = assigned(cast, "Homework", 10)
    Assignment.objects.update(closes_at=homework.due_at + timedelta(days=1))
    homework.extensions.create(student=bo, due_at=homework.due_at + timedelta(days=5))
    assert grades(cast, "canvas", missing="zero") == ["", ""]
    with later(exercise_of(homework, ada), hours=1):
        assert grades(cast, "canvas", missing="zero") == ["", ""]
    with later(exercise_of(homework, ada), days=2):
        assert grades(cast, "canvas") == ["", ""]
        assert grades(cast, "canvas", missing="zero") == ["0.00", ""]
        assert "erases any grade that Canvas has" in get(cast, "canvas/").text


def test_missing_work_keeps_the_full_credit_that_everyone_was_given(cast):
    ada, _bo = bring(cast, TWO)
    homework = cast.published(ROD, FORMULA)
    run_worker()
    fixes.give_full_credit(cast.instructor, homework.problems.first())
    with later(ada.exercises.first(), days=1):
        assert grades(cast, "canvas", missing="zero") == ["4.00", "4.00"]


@pytest.mark.parametrize("lms", SYSTEMS)
def test_a_student_whom_no_list_brought_is_left_out_and_named(cast, lms):
    bring(cast, TWO, drop=False)
    User.objects.filter(pk=cast.student.pk).update(email="ada@example.edu")  # which would overwrite Ada's grade
    assigned(cast, "Homework", 10)
    reply, page = get(cast, f"{lms}.csv"), get(cast, f"{lms}/").text
    assert (len(grades(cast, lms)), reply["Freebody-Left-Out"]) == (2, "2")
    assert "student" not in reply.text
    assert all(words in page for words in ("2 students are left out", "Sample student", "Sample classmate"))


def test_with_no_class_list_the_accounts_stand_in_and_the_page_says_so(cast):
    assigned(cast, "Homework", 10)
    assert rows(cast, "moodle.csv") == [["Username", "Homework"], ["classmate", "-"], ["student", "-"]]
    assert "Moodle may not know these students" in get(cast, "moodle/").text


def test_moodle_gets_the_key_that_most_students_have(cast):
    bring(cast, "Name,Student ID,Email\nAda Sample,001,\nBo Sample,002,bo@example.edu")
    assigned(cast, "Homework", 10)
    assert rows(cast, "moodle.csv") == [["ID number", "Homework"], ["001", "-"], ["002", "-"]]


def test_a_key_is_written_exactly_or_not_at_all(cast):
    assigned(cast, "Homework", 10)
    for name, login in [("a", "-ada"), ("b", "+SUM(A1)"), ("c", "twin"), ("d", "TWIN"), ("e", "o'neil")]:
        Enrolment.objects.filter(user=cast.enrol(name)).update(lms_login=login)
    assert [row[2] for row in rows(cast, "blackboard.csv")[1:]] == ["-ada", "o'neil"]


def test_a_name_is_neither_a_formula_nor_the_row_of_points(cast):
    assigned(cast, "=1+1", 10)
    User.objects.filter(pk=cast.student.pk).update(name="=A1 @B2")
    User.objects.filter(pk=cast.classmate.pk).update(name="The Points Possible")
    assert [row[0] for row in rows(cast, "canvas.csv")[2:]] == ["'@B2,' =A1", "Points possible, The"]
    assert rows(cast, "blackboard.csv")[:2] == [
        ["Last Name", "First Name", "Username", "'=1+1"],
        ["'@B2", "'=A1", "student", ""],
    ]
    assert "Its header gets an apostrophe" in get(cast, "canvas/").text


def test_titles_that_an_lms_would_misread_are_changed_and_stay_with_their_assignments(cast):
    titles = ["Quiz", "quiz", "ID", "Final Score check", "Set (2)", "Beams, 50% |7"]
    made = [assigned(cast, title, 1, days=20 - n) for n, title in enumerate(titles)]  # the last is due first
    canvas = ["Quiz", "quiz #2", "ID #2", "Final score check", "Set [2]", "Beams, 50% |7"]
    assert rows(cast, "canvas.csv")[0][5:] == canvas[::-1]
    assert rows(cast, "canvas.csv", assignment=made[1].pk)[0][5:] == ["quiz #2"]
    assert rows(cast, "blackboard.csv")[0][3] == "Beams, 50% /7"
    assert rows(cast, "brightspace.csv")[0][1] == "Beams 50 7 Points Grade"


def test_the_page_warns_of_marks_that_students_may_not_see_yet(cast):
    quiz = assigned(cast, "Quiet quiz", 10, show_marks=Release.AFTER_DUE, show_solutions=Release.AFTER_DUE)
    exercise, warning = exercise_of(quiz, cast.student), "still hidden from students"
    assert warning not in get(cast, "canvas/").text
    submit(exercise, **key_of(exercise))
    assert warning in get(cast, "canvas/").text
    with later(exercise, hours=1):
        assert warning not in get(cast, "canvas/").text


def test_a_pasted_row_links_by_title_and_offers_the_rest(cast):
    one, two, three = (assigned(cast, title, 10) for title in ("HW 1: Rods", "HW 11", "HW 1.1"))
    page = link(cast, "canvas", {"pasted": "Student\tID\thw1 rods (11)\tHW 11 (12)\tShafts (13)\tCurrent Score"})
    assert page.context["spare"] == ["Shafts (13)"]
    assert rows(cast, "canvas.csv")[0][5:] == ["hw1 rods (11)", "HW 11 (12)", "HW 1.1"]
    address = "https://canvas.example.edu/courses/5/assignments/13?module_item_id=9"
    link(cast, "canvas", {f"column-{one.pk}": "11", f"column-{two.pk}": "", f"column-{three.pk}": address})
    assert rows(cast, "canvas.csv")[0][5:] == ["HW 1: Rods (11)", "HW 11", "HW 1.1 (13)"]
    assert "Set the columns in Canvas. HW 1: Rods: 11; HW 11: none" in cast.course.log.all()[1].text


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ({"one": "7", "two": "Other (7)"}, "has that column already"),
        ({"one": "Homework"}, "That names no column"),
        ({"one": "7\0"}, "cannot be shown"),
        ({"one": "7", "pasted": "Name,Email"}, "no header of an assignment"),
        ({"pasted": '"\0 (7)'}, "Null characters"),
        ({"pasted": "x" * 30_001}, "at most 30000"),
    ],
)
def test_a_bad_link_is_refused_and_nothing_is_saved(cast, typed, error):
    names = {name: f"column-{assigned(cast, name, 1).pk}" for name in ("one", "two")}
    assert error in link(cast, "canvas", {names.get(name, name): text for name, text in typed.items()}).text
    assert not LmsColumn.objects.exists()


def test_the_page_warns_where_the_column_is_worth_other_points(cast):
    assigned(cast, "Homework", 120)
    link(cast, "blackboard", {"pasted": '"Username","Homework [Total Pts: 100 Score] |5"'})
    link(cast, "brightspace", {"pasted": "Username,Homework Points Grade <Numeric MaxPoints:20 Weight:5>"})
    assert "120 here and 100 in Blackboard" in get(cast, "blackboard/").text
    assert "120 here and 20 in Brightspace" in get(cast, "brightspace/").text
    assert "worth over 100 points" in get(cast, "moodle/").text
