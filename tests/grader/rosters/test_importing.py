"""What a list does to a class: who is matched with whom, and what is left alone."""

import threading
from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Entry, Role, Section
from grader.courses.signals import class_changed
from grader.refusals import RefusedError
from grader.rosters import importing, tasks
from grader.rosters.models import Listing, Upload
from tests.grader.cast import Cast
from tests.grader.rosters.lists import EXPECTED, export, large

WEI = "Name,Login,Student ID,Email,Section\nWei Chen,wchen,0012,wchen@example.edu,A"


def receive(cast, source):
    data = source.encode() if isinstance(source, str) else source
    return importing.receive(cast.instructor, cast.course, "list.csv", data)


def plan_of(cast, upload):
    upload.refresh_from_db()
    return importing.preview(cast.instructor, upload).plan


def bring(cast, source, *answers, drop=False):
    """Import a list, which must ask as many questions as there are answers: a user, or None for someone else."""
    upload = receive(cast, source)
    questions = plan_of(cast, upload).questions
    given = {question.place: user.pk if user else 0 for question, user in zip(questions, answers, strict=True)}
    importing.answer(cast.instructor, upload, given)
    plan = plan_of(cast, upload)
    importing.apply(cast.instructor, upload, plan.seal, drop)
    return plan


def kinds(plan):
    return [line.kind for line in plan.lines]


def everything():
    return [list(model.objects.order_by("pk").values()) for model in (User, Enrolment, Listing, Section, Entry)]


def enrolled(cast, login):
    return cast.course.enrolments.get(user__username=login)


def joined(cast, login, name, email="", course=None):
    user = cast.enrol(login, course=course)
    User.objects.filter(pk=user.pk).update(name=name, email=email)
    return user


def test_a_canvas_list_makes_accounts_sections_and_keys(cast):
    heard = []

    def hear(course, **_):
        heard.append(course)

    class_changed.connect(hear)
    bring(cast, export("canvas_gradebook.csv"))
    priya = enrolled(cast, "praman")
    assert (priya.user.name, priya.role, priya.section.name) == ("Priya Raman", Role.STUDENT, "MECH 2310-002")
    assert (priya.student_id, priya.lms_id, priya.lms_login) == ("00042517", "50414", "praman")
    assert not priya.user.has_usable_password()
    assert [entry.text for entry in cast.course.log.all()] == ["Imported the class list list.csv: 5 added."]
    assert heard == [cast.course]
    assert bytes(Upload.objects.get().data) == b""


@pytest.mark.parametrize("first", EXPECTED)
def test_every_lms_agrees_on_who_is_who_and_a_second_import_changes_nothing(cast, first):
    bring(cast, export(first))
    for name in (first, *EXPECTED):
        bring(cast, export(name))
        before = everything()
        assert kinds(bring(cast, export(name))) == ["unchanged"] * 5
        assert everything() == before
    assert cast.course.enrolments.count() == 4 + 5


def test_any_one_key_finds_a_student(cast):
    bring(cast, WEI)
    for text in ("WChen@example.edu", "wchen", "Student ID\n12", "Name,Student ID,Section\nWei Chen,012,a"):
        assert kinds(bring(cast, text)) == ["unchanged"], text
    assert enrolled(cast, "wchen").student_id == "0012"


def test_zeros_come_back(cast):
    bring(cast, "Student ID,Section\n12,001")
    (line,) = bring(cast, "Student ID,Section\n0012,1").lines
    assert line.changes == [("Student ID", "12", "0012")]


@pytest.mark.parametrize("rows", [("0012", "12"), ("12", "0012")])
def test_two_ids_that_differ_in_zeros_in_one_list_are_two_people(cast, rows):
    bring(cast, "Student ID\n0012")
    text = "\n".join(["Student ID", *rows])
    assert sorted(kinds(bring(cast, text))) == ["new", "unchanged"]
    assert kinds(bring(cast, text)) == ["unchanged"] * 2
    assert [enrolled(cast, one).student_id for one in rows] == list(rows)


def test_namesakes_with_their_own_ids_are_two_people(cast):
    bring(cast, WEI)
    assert kinds(bring(cast, "Name,Student ID\nWei Chen,0013")) == ["new"]


def test_a_name_alone_is_asked_about_once(cast):
    bring(cast, "Name,Login\nJosé Muñoz García,jm1\nWei Chen,wc1")
    text = "Name,Student ID\nJose Munoz,0011\nWei Chen,0012"
    assert kinds(bring(cast, text, User.objects.get(username="jm1"), None)) == ["changed", "new"]
    assert kinds(bring(cast, text)) == ["unchanged"] * 2


def test_an_id_under_another_name_is_asked_about_and_never_held_by_two(cast):
    bring(cast, WEI)
    plan = bring(cast, "Name,Student ID\nAna Silva,0012", None)
    assert plan.lines[1].changes == [("Student ID", "0012", "")]
    assert [one.user.name for one in cast.course.enrolments.filter(student_id="0012")] == ["Ana Silva"]


def test_a_login_that_has_passed_to_someone_else_is_asked_about(cast):
    bring(cast, WEI)
    (line, _) = bring(cast, "Name,Login,Student ID\nWen Chen,wchen,0099", None).lines
    assert line.login == "wchen-2"
    assert enrolled(cast, "wchen").student_id == "0012"


def test_two_rows_for_one_person_are_named(cast):
    bring(cast, WEI)
    (fault,) = plan_of(cast, receive(cast, "Login,Email\nwchen,\n,wchen@example.edu")).faults
    assert "matched to one person" in fault.text


def test_an_unanswered_question_holds_up_the_import(cast):
    joined(cast, "dragon", "Wei Chen")
    upload = receive(cast, WEI)
    importing.answer(cast.instructor, upload, {0: cast.admin.pk})  # not among the options
    with pytest.raises(RefusedError):
        importing.apply(cast.instructor, upload, plan_of(cast, upload).seal, False)


def test_a_student_who_joined_by_code_is_linked_and_keeps_their_account(cast):
    user = joined(cast, "dragon", "W. Chen", "WChen@example.edu")
    before = User.objects.values().get(pk=user.pk)
    assert kinds(bring(cast, WEI)) == ["linked"]
    assert (enrolled(cast, "dragon").lms_login, enrolled(cast, "dragon").student_id) == ("wchen", "0012")
    assert User.objects.values().get(pk=user.pk) == before
    assert kinds(bring(cast, WEI)) == ["unchanged"]


def test_a_student_who_joined_by_code_after_being_listed_can_take_over_the_keys(cast):
    bring(cast, WEI)
    user = joined(cast, "dragon", "Wei Chen", "dragon@example.org")
    plan = bring(cast, WEI, user)
    assert "wchen" in [person.login for person in plan.absent]
    assert (enrolled(cast, "dragon").student_id, enrolled(cast, "wchen").student_id) == ("0012", "")
    assert kinds(bring(cast, WEI)) == kinds(bring(cast, "wchen@example.edu")) == ["unchanged"]


def test_a_list_leaves_alone_extra_time_and_whatever_it_has_no_value_for(cast):
    """webwork2 #3211: an LMS sync reset extra time."""
    bring(cast, WEI)
    cast.course.enrolments.update(extra_time=50)
    bring(cast, "Login,Canvas ID,Section,Name\nwchen,50411,,")
    one = enrolled(cast, "wchen")
    assert (one.lms_id, one.extra_time, one.section.name, one.student_id) == ("50411", 50, "A", "0012")
    assert (one.user.name, one.user.email) == ("Wei Chen", "wchen@example.edu")


def test_an_unused_account_is_corrected(cast):
    bring(cast, WEI)
    (line,) = bring(cast, "Name,Login,Student ID,Email,Section\nWei Lin,wchen,0012,wlin@example.edu,B").lines
    emails = ("Email", "wchen@example.edu", "wlin@example.edu")
    assert line.changes == [("Name", "Wei Chen", "Wei Lin"), emails, ("Section", "A", "B")]
    one = enrolled(cast, "wchen")
    assert (one.user.name, one.user.email, one.section.name) == ("Wei Lin", "wlin@example.edu", "B")


def test_a_name_that_has_lost_its_letters_does_not_replace_a_whole_one(cast):
    bring(cast, "Name,Login\nليلى الحداد,lhaddad")
    assert kinds(bring(cast, "Name,Login\n???? ??????,lhaddad")) == ["unchanged"]


@pytest.mark.parametrize("reason", ["signed in", "password", "another course", "teaches"])
def test_an_account_that_is_not_this_courses_alone_is_never_taken_over(cast, reason):
    bring(cast, WEI)
    user = User.objects.get(username="wchen")
    if reason == "another course":
        Enrolment.objects.create(course=Course.objects.exclude(pk=cast.course.pk).get(), user=user, role=Role.DROPPED)
    user.last_login = timezone.now() if reason == "signed in" else None
    user.can_teach = reason == "teaches"
    if reason == "password":
        user.set_password("a sample password")
    user.save()
    before = User.objects.values().get(pk=user.pk)
    text = "Name,Login,Student ID,Email\nWei Chen,other,0012,other@example.org"
    assert kinds(bring(cast, text)) == ["changed"]
    assert User.objects.values().get(pk=user.pk) == before
    assert kinds(bring(cast, text)) == kinds(bring(cast, "other@example.org")) == ["unchanged"]


@pytest.mark.parametrize(
    ("login", "name", "email", "kind"),
    [
        ("wchen", "Wei Chen", "", "joined"),
        ("dragon", "Wei Chen", "wchen@example.edu", "joined"),
        ("wchen", "Sample Stranger", "", "new"),
        ("wchen", "Wen Chen", "wen@example.org", "new"),
        ("dragon", "Wei Chen", "", "new"),
    ],
)
def test_an_account_of_another_course_is_joined_only_if_it_is_the_students(cast, login, name, email, kind):
    user = joined(cast, login, name, email, Course.objects.create(title="Statics"))
    before = User.objects.values().get(pk=user.pk)
    assert kinds(bring(cast, WEI)) == [kind]
    assert cast.course.enrolments.filter(user=user).exists() == (kind == "joined")
    assert User.objects.values().get(pk=user.pk) == before
    assert kinds(bring(cast, WEI)) == ["unchanged"]


def test_staff_on_a_list_keep_their_role(cast):
    before = everything()
    assert kinds(bring(cast, "Login,Section\ninstructor,A\nta,B")) == ["staff"] * 2
    assert everything() == before


def test_new_logins_are_valid_and_unique(cast):
    bring(cast, "Name,Login\nA B,CAMPUS\\jo\nC D,jo\nE F,jo-2\nG H,o'brien\nI J,!!!\nK L,ADMIN")
    users = User.objects.filter(enrolments__listing__isnull=False).order_by("name")
    assert [user.username for user in users] == ["jo", "jo-3", "jo-2", "obrien", "student-2", "ADMIN-2"]
    for user in users:
        user.full_clean()


def test_dropping_is_by_choice_and_a_later_list_restores(cast):
    bring(cast, "student")
    assert enrolled(cast, "classmate").role == Role.STUDENT
    bring(cast, "student", drop=True)
    assert [enrolled(cast, one).role for one in ("student", "classmate", "ta")] == [Role.STUDENT, Role.DROPPED, Role.TA]
    assert cast.course.log.first().text.endswith("1 dropped. Dropped: classmate.")
    assert kinds(bring(cast, "classmate")) == ["restored"]
    assert enrolled(cast, "classmate").role == Role.STUDENT


def test_a_preview_that_is_out_of_date_imports_nothing(cast):
    upload = receive(cast, WEI)
    seal = plan_of(cast, upload).seal
    cast.enrol("latecomer")
    before = everything()
    with pytest.raises(RefusedError, match="class has changed"):
        importing.apply(cast.instructor, upload, seal, True)
    assert everything() == before


def test_a_failure_on_the_way_leaves_nothing_behind(cast):
    def fail(**_):
        raise OSError

    before = everything()
    class_changed.connect(fail)
    try:
        with pytest.raises(OSError):  # noqa: PT011
            bring(cast, WEI)
    finally:
        class_changed.disconnect(fail)
    assert everything() == before


def test_only_an_instructor_imports(cast):
    upload = receive(cast, WEI)
    with pytest.raises(PermissionDenied):
        importing.apply(cast.ta, upload, plan_of(cast, upload).seal, False)


@pytest.mark.django_db(transaction=True)
def test_a_double_click_imports_once():
    cast = Cast()
    upload = receive(cast, WEI)
    seal, barrier, outcomes = plan_of(cast, upload).seal, threading.Barrier(2), []

    def click():
        barrier.wait()
        outcomes.append(importing.apply(cast.instructor, upload, seal, False).outcome)
        connection.close()

    threads = [threading.Thread(target=click) for _ in range(2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert outcomes == [Entry.objects.get().text] * 2


def test_the_largest_list_is_read_with_no_more_queries_and_written_in_bulk(cast):
    def queries(text):
        with CaptureQueriesContext(connection) as made:
            bring(cast, text)
        inserts = sum(query["sql"].startswith("INSERT") for query in made)
        return len(made) - inserts, inserts

    few, many = queries(large(2)), queries(large(5000, "B"))
    assert many[0] == few[0]
    assert many[1] < 5000 / 25
    assert cast.course.enrolments.filter(section__name="B").count() == 5000


def test_a_list_that_is_never_imported_is_forgotten(cast):
    receive(cast, WEI)
    tasks.sweep_uploads()
    assert Upload.objects.count() == 1
    with time_machine.travel(timezone.now() + timedelta(hours=25)):
        tasks.sweep_uploads()
    assert Upload.objects.count() == 0


@pytest.mark.parametrize(("own", "listed"), [("Łukasz Wałęsa", "Lukasz Walesa"), ("Soren Dahl", "Søren Dahl")])
def test_a_name_without_its_stroked_letters_is_asked_about_and_not_made_twice(cast, own, listed):
    user = joined(cast, "chosen", own)
    assert kinds(bring(cast, f"Name,Student ID\n{listed},0012", user)) == ["linked"]
