"""Logins for the accounts that a class list makes."""

import re
import unicodedata
from itertools import count

from grader.rosters.reading import Student


def assign(students: list[Student], taken: set[str]) -> list[str]:
    """A valid login for each, and none of those `taken`, which are without case."""
    wishes = [_wish(student) for student in students]
    # A made-up login must not be one that a later row has as its own.
    used, reserved = set(taken), {wish.casefold() for wish in wishes}
    numbers = {wish.casefold(): count(2) for wish in wishes}
    found = []
    for wish in wishes:
        login, (before, at, after) = wish, wish.partition("@")
        while login.casefold() in used or (login != wish and login.casefold() in reserved):
            login = f"{before}-{next(numbers[wish.casefold()])}{at}{after}"
        used.add(login.casefold())
        found.append(login)
    return found


def _wish(student: Student) -> str:
    """What the student is most likely to type."""
    text = unicodedata.normalize("NFKC", student.login or student.email.lower() or student.student_id or student.lms_id)
    return re.sub(r"[^\w.@+-]", "", text.rpartition("\\")[2])[:140] or "student"
