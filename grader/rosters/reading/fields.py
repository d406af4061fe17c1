"""What a column can hold."""

from enum import StrEnum

from grader.rosters.reading.faults import gettext as _


class Field(StrEnum):
    NAME = "name"
    FIRST_NAME = "first_name"
    LAST_NAME = "last_name"
    EMAIL = "email"
    LOGIN = "login"
    STUDENT_ID = "student_id"
    LMS_ID = "lms_id"
    SECTION = "section"
    ROLE = "role"
    STATUS = "status"

    @property
    def label(self) -> str:
        return {
            Field.NAME: _("Name"),
            Field.FIRST_NAME: _("First name"),
            Field.LAST_NAME: _("Last name"),
            Field.EMAIL: _("Email"),
            Field.LOGIN: _("Login"),
            Field.STUDENT_ID: _("Student ID"),
            Field.LMS_ID: _("Canvas ID"),
            Field.SECTION: _("Section"),
            Field.ROLE: _("Role"),
            Field.STATUS: _("Status"),
        }[self]


NAMES = (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME)
# Any one of these is enough to know a student by.
KEYS = (Field.STUDENT_ID, Field.LOGIN, Field.EMAIL, Field.LMS_ID)

Columns = dict[Field, int]
