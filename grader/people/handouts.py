"""Password links as slips to print, or as a file for a mail merge."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from grader import spreadsheet_text
from grader.courses import students
from grader.courses.models import Course, Enrolment
from grader.people import links
from grader.people.models import Link


@dataclass
class Slip:
    enrolment: Enrolment
    link: Link

    @property
    def code(self) -> str:
        return links.code(self.link)


def slips(course: Course, issued: Sequence[Link]) -> list[Slip]:
    """By section, and then in the order given."""
    enrolments = {enrolment.user_id: enrolment for enrolment in students.of(course)}
    found = [Slip(enrolments[link.user_id], link) for link in issued if link.user_id in enrolments]
    return sorted(found, key=lambda slip: str(slip.enrolment.section or ""))


def as_csv(course: Course, issued: Sequence[Link]) -> bytes:
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow([_("Name"), _("Login"), _("Email"), _("Student ID"), _("Section"), _("Link")])
    for slip in slips(course, issued):
        enrolment, person = slip.enrolment, slip.enrolment.user
        cells = (person.name, person.username, person.email, enrolment.student_id, str(enrolment.section or ""))
        writer.writerow([*map(spreadsheet_text.for_csv, cells), links.url(slip.link)])
    return file.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads accents
