"""Reading a class list, from bytes to students. Nothing here needs a database or Django's settings."""

from grader.rosters.reading.faults import UnreadableError
from grader.rosters.reading.fields import Field
from grader.rosters.reading.reader import Choices, Reading, read
from grader.rosters.reading.students import Student

__all__ = ["Choices", "Field", "Reading", "Student", "UnreadableError", "read"]
