"""Who can be in an LMS's file, under which keys."""

import re
from collections import Counter
from dataclasses import dataclass

from grader.courses.models import Enrolment, Role
from grader.exports.lms.shape import Key, Lms, Student
from grader.exports.scopes import Scope
from grader.rosters.models import Listing
from grader.spreadsheet_text import for_csv

# An apostrophe would keep a key from matching. One with no brackets or bars can call nothing, so it goes without.
_HARMLESS = re.compile(r"[\w.@+-]+")


@dataclass
class Roll:
    keys: tuple[Key, ...]
    students: dict[int, Student]  # the whole class's, by enrolment, less those with no key
    is_from_accounts: bool


def roll(scope: Scope, lms: Lms) -> Roll:
    """The keys are those that class lists brought, since students can edit their accounts.

    Only where the lists gave nobody a key that this LMS takes do the accounts' logins and emails stand in.
    """
    enrolments = list(scope.course.enrolments.filter(role=Role.STUDENT).select_related("user", "section"))
    listings = {one.pk: one for one in Listing.objects.filter(enrolment__course=scope.course)}
    listed = {one.pk: _listed(one, listings.get(one.pk)) for one in enrolments}
    is_from_accounts = not any(keys[key] for keys in listed.values() for key in lms.keys)
    if is_from_accounts:
        listed = {one.pk: {Key.LOGIN: one.user.username, Key.EMAIL: one.user.email} for one in enrolments}
    uses = Counter((key, text.casefold()) for keys in listed.values() for key, text in keys.items())
    students = {}
    for one in enrolments:
        # A key that two share would give one of them the other's grade.
        own = {key: text for key, text in listed[one.pk].items() if uses[key, text.casefold()] == 1 and _is_fit(text)}
        name = listings[one.pk].name if one.pk in listings else ""
        students[one.pk] = Student(one.user, *_split(name or str(one.user)), str(one.section or ""), own)
    keys = lms.keys_to_use(list(students.values()))
    return Roll(keys, {pk: one for pk, one in students.items() if one.keys.keys() & set(keys)}, is_from_accounts)


def _listed(one: Enrolment, listing: Listing | None) -> dict[Key, str]:
    email = listing.email if listing else ""
    return {Key.LMS_ID: one.lms_id, Key.STUDENT_ID: one.student_id, Key.LOGIN: one.lms_login, Key.EMAIL: email}


def _is_fit(key: str) -> bool:
    return bool(key) and (bool(_HARMLESS.fullmatch(key)) or for_csv(key) == key)


def _split(name: str) -> tuple[str, str]:
    """A guess, since a name is kept whole. No LMS needs it to find a student who has a key."""
    first, *rest = name.split() or [""]
    return (first, " ".join(rest)) if rest else ("", first)
