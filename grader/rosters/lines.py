"""What a row of a class list does to one person. A list adds and corrects; what it leaves empty stays as it is."""

from dataclasses import dataclass, field
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from grader.courses import roles
from grader.rosters import directory
from grader.rosters.directory import Person
from grader.rosters.reading import Field, Student
from grader.rosters.reading.cells import is_garbled


class Kind(models.TextChoices):
    NEW = "new", gettext_lazy("New students")
    JOINED = "joined", gettext_lazy("Added with the account they have")
    LINKED = "linked", gettext_lazy("Already in the class, now linked to the list")
    RESTORED = "restored", gettext_lazy("Restored")
    CHANGED = "changed", gettext_lazy("Changed")
    STAFF = "staff", gettext_lazy("Staff, who keep their role")
    UNCHANGED = "unchanged", gettext_lazy("Unchanged")


class Change(NamedTuple):
    label: str
    old: str
    new: str


@dataclass
class Line:
    kind: Kind
    student: Student | None  # None for someone who is not on the list, and gives up a key to someone who is
    person: Person | None = None
    login: str = ""  # of a new account
    shared: tuple[Field, ...] = ()
    # The values to write: to the enrolment and its listing, and to the account.
    listed: dict[Field, str] = field(default_factory=dict)
    account: dict[Field, str] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def writes(self) -> bool:
        return self.kind not in (Kind.STAFF, Kind.UNCHANGED)

    def put(self, one: Field, old: str, new: str, label: str = "") -> None:
        self.listed[one] = new
        self.changes.append(Change(label or one.label, old, new))
        if self.kind == Kind.UNCHANGED:
            self.kind = Kind.CHANGED


def for_newcomer(student: Student, person: Person | None, section: str, emails: dict[str, int]) -> Line:
    listed = {Field.NAME: student.name, **student.keys, Field.SECTION: section}
    line = Line(Kind.JOINED if person else Kind.NEW, student, person, listed=listed)
    if not person:
        line.account = {Field.NAME: student.name, Field.EMAIL: student.email}
        if student.email.casefold() in emails:
            line.account[Field.EMAIL] = ""
            line.remarks.append(_("Another account has this email, so the new one has none."))
    return line


def for_member(student: Student, person: Person, section: str, emails: dict[str, int]) -> Line:
    enrolment = person.enrolment
    assert enrolment
    if enrolment.role in roles.STAFF:
        return Line(Kind.STAFF, student, person)
    kind = Kind.RESTORED if person.is_dropped else Kind.UNCHANGED if person.was_listed else Kind.LINKED
    line = Line(kind, student, person)
    if not person.listing:
        line.listed = {Field.NAME: student.name, Field.EMAIL: student.email}
    _name(line, student.name, person, enrolment.user.name)
    # A login that looks like an address stands in for a missing email, but does not replace a real one.
    if student.email != student.login or not person.listed[Field.EMAIL]:
        _email(line, student.email, person, enrolment.user.email, emails)
    for one in (Field.LOGIN, Field.STUDENT_ID, Field.LMS_ID):
        old, new = person.listed[one], getattr(student, one)
        if len(new) < len(old) and directory.key(one, new) == directory.key(one, old):
            continue  # the list has lost the zeros
        if new not in ("", old):
            line.put(one, old, new, _("LMS login") if one == Field.LOGIN else "")
    if section not in ("", old := enrolment.section.name if enrolment.section else ""):
        line.put(Field.SECTION, old, section)
    return line


def _name(line: Line, name: str, person: Person, own: str) -> None:
    old = person.listed[Field.NAME]
    if name in ("", old, own) or (own and is_garbled(name)):
        return
    # A name that its owner chose is theirs.
    is_ours = not person.is_in_use or not own or bool(person.listing and old == own)
    if is_ours and not person.is_shared:
        line.account[Field.NAME] = name
        line.put(Field.NAME, own, name)
    else:
        line.put(Field.NAME, old if person.listing else "", name, _("Name on the list"))


def _email(line: Line, email: str, person: Person, own: str, emails: dict[str, int]) -> None:
    old = person.listed[Field.EMAIL]
    if email.casefold() in ("", old.casefold(), own.casefold()):
        return
    # Whoever sets an account's email can reset its password.
    if person.is_in_use or person.is_shared or emails.get(email.casefold(), person.pk) != person.pk:
        line.put(Field.EMAIL, old if person.listing else "", email, _("Email on the list"))
        line.remarks.append(_("The account's own email stays as it is."))
    else:
        line.account[Field.EMAIL] = email
        line.put(Field.EMAIL, own, email)
