"""The pages that bring a class list in."""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from grader.accounts.models import User
from grader.courses.models import Course, Role
from grader.rosters.models import Upload
from tests.grader.cast import browser_of
from tests.grader.rosters.lists import export, workbook


class Visit:
    def __init__(self, cast):
        self.client, self.start = browser_of(cast.instructor), reverse("roster", args=[cast.course.pk])

    def post(self, path, data):
        response = self.client.post(path, data, follow=True)
        assert response.status_code == 200
        self.path, self.context, self.text = response.request["PATH_INFO"], response.context, response.text
        return self.text

    def paste(self, text):
        return self.post(self.start, {"text": text})

    def upload(self, data, name="list.csv"):
        return self.post(self.start, {"file": SimpleUploadedFile(name, data)})

    def choose(self, **changes):
        shown = {box.name: box.value() for box in self.context["form"]}
        return self.post(self.path, shown | {name.replace("column_", "column-"): to for name, to in changes.items()})

    @property
    def seal(self):
        return re.search(r'name="seal" value="(\w+)"', self.text)[1]

    def confirm(self, **more):
        return self.post(self.path, {"seal": self.seal, **more})


@pytest.fixture
def page(cast):
    return Visit(cast)


def test_a_preview_changes_nothing_and_an_import_leads_on(cast, page):
    assert "José Muñoz García" in page.upload(export("canvas_gradebook.csv"))
    assert not cast.course.sections.exists()
    path, seal = page.path, page.seal
    assert "5 added" in page.confirm()
    assert page.path == reverse("course_links", args=[cast.course.pk])
    assert "5 added" in page.post(path, {"seal": seal, "drop": "on"})
    assert cast.course.log.count() == 1

    page.upload(export("canvas_gradebook.csv"))
    assert "Nothing was changed" in page.confirm()
    assert page.path == reverse("people", args=[cast.course.pk])


def test_a_class_that_has_changed_is_previewed_again(cast, page):
    page.paste("student")
    cast.enrol("latecomer")
    text = page.confirm(drop="on")
    assert "The class has changed" in text
    assert "Sample latecomer" in text
    assert "2 dropped" in page.confirm(drop="on")


def test_bad_rows_are_named_and_cannot_be_imported(page):
    text = page.paste("Name,Email\nAna Silva,ana@example.edu\nWei Chen,wchen\nJo Park,")
    assert re.findall(r"<li>Row (\d+)", text) == ["3", "4"]
    assert 'name="seal"' not in text
    page.post(page.path, {"seal": ""})
    assert not User.objects.filter(name="Ana Silva").exists()


def test_a_refusal_says_why_and_keeps_what_was_pasted(page):
    assert "Choose a file, or paste a list" in page.paste(" ")
    assert "This is a PDF" in page.upload(b"%PDF-1.7")
    assert "is empty" in page.upload(b"")
    assert "5 MB at most" in page.upload(b"a" * 5_000_001)
    text = page.paste('Name,Login\n"Sample Typed,ana')
    assert "Row 2: A quotation mark" in text
    assert "Sample Typed" in text
    assert not Upload.objects.exists()


def test_unknown_columns_are_asked_about_and_known_ones_can_be_corrected(page):
    assert 'name="seal"' not in page.paste("Kennung,Wer,Kurs\nwchen,Wei Chen,7\nana,Ana Silva,7")
    assert "Another column is also" in page.choose(column_2="login")
    page.choose(column_2="section")
    page.choose(column_1="")
    page.confirm()
    user = User.objects.get(username="wchen")
    assert (user.name, user.enrolments.get().section.name) == ("", "7")


def test_another_sheet_has_its_own_columns(page):
    page.upload(workbook([["Login"], ["ana"]], [["Autumn"], ["Name", "Student ID"], ["Wei Chen", "0012"]]))
    assert "Several sheets" in page.text
    page.choose(sheet=1)
    page.confirm()
    assert User.objects.get(username="0012").name == "Wei Chen"


def test_an_encoding_can_be_chosen(page):
    page.upload("Name,Login\nAntonín Dvořák,ad".encode("cp1250"))
    assert "is not in UTF-8" in page.text
    assert "Antonín Dvořák" in page.choose(encoding="cp1250")


def test_a_first_student_taken_for_headers_can_be_had_back(page):
    page.paste("Wei Chen\t12\nAna Silva\t20260342\nJo Park\t20260978")
    page.choose(header_row=0)
    page.choose()
    assert "3 added" in page.confirm()


def test_questions_are_answered_one_by_one_or_all_at_once(cast, page):
    page.paste("Name,Student ID\nSample student,0011\nSample classmate,0012")
    page.post(page.path, {"answer": "same", "who-1": "0"})
    assert "1 added, 1 linked" in page.confirm()
    assert cast.student.enrolments.get().student_id == "0011"


def test_nothing_is_shown_of_an_account_outside_the_course_but_that_it_exists(cast, page):
    user = cast.enrol("hiddenlogin", course=Course.objects.create(title="Hidden course"))
    User.objects.filter(pk=user.pk).update(name="Hidden Name", email="known@example.edu")
    asked = page.paste("Wei Chen <known@example.edu>")
    shown = page.post(page.path, {"answer": "same"})
    assert "An account outside this course" in asked
    assert "Added with the account they have" in shown
    assert not re.search("hiddenlogin|Hidden", asked + shown)


def test_a_preview_is_its_owners_alone(cast, page):
    page.paste("wchen")
    colleague = browser_of(cast.enrol("colleague", Role.INSTRUCTOR))
    assert colleague.post(page.path, {"seal": page.seal}).url == page.start
    assert not User.objects.filter(username="wchen").exists()


def test_text_stays_text(page):
    text = page.upload(b"Name,Login,<i>x\n<script>a</script>\0,wchen,<i>y", name="<i>100%s.csv")
    assert not re.search("<script>a|<i>", text + page.confirm())
    assert User.objects.get(username="wchen").name == "<script>a</script>"
