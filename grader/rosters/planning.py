"""What importing a list would do to a course. The preview shows this plan, and the import carries out the same one."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from grader.courses import roles
from grader.courses.models import Course, Role
from grader.rosters import lines, logins, matching
from grader.rosters.directory import Directory, Person
from grader.rosters.lines import Kind, Line
from grader.rosters.matching import Question
from grader.rosters.reading import Field, Student
from grader.rosters.reading.faults import Remark
from grader.rosters.reading.fields import KEYS


@dataclass
class Plan:
    questions: list[Question]
    faults: list[Remark]
    lines: list[Line] = field(default_factory=list)
    new_sections: list[str] = field(default_factory=list)
    absent: list[Person] = field(default_factory=list)

    @property
    def is_ready(self) -> bool:
        return not self.faults and all(question.answer is not None for question in self.questions)

    @property
    def writes(self) -> bool:
        return any(line.writes for line in self.lines)

    @property
    def counts(self) -> Counter[Kind]:
        return Counter(line.kind for line in self.lines)

    @property
    def seal(self) -> str:
        """Differs whenever the plan does, so that an import can tell that its preview is out of date."""
        written = [
            (line.kind, line.person and line.person.pk, line.login, line.listed, line.account, line.changes)
            for line in self.lines
        ]
        whole = written, self.new_sections, sorted(person.pk for person in self.absent), self.is_ready
        return hashlib.sha256(ascii(whole).encode()).hexdigest()


def plan(course: Course, students: list[Student], answers: dict[int, int]) -> Plan:
    directory = Directory(course, students)
    matches = matching.match(students, directory, answers)
    made = Plan(matches.questions, matches.faults)
    if not made.is_ready:
        return made
    existing = list(course.sections.values_list("name", flat=True))
    sections = _sections(existing, students)
    for place, student in enumerate(students):
        found = matches.found.get(place)
        person = found.person if found else None
        if person and person.enrolment:
            line = lines.for_member(student, person, sections[student.section], directory.emails)
        else:
            line = lines.for_newcomer(student, person, sections[student.section], directory.emails)
        line.shared = found.shared if found else ()
        made.lines.append(line)
    _give_logins([line for line in made.lines if line.kind == Kind.NEW], directory)
    needed = {line.listed.get(Field.SECTION, "") for line in made.lines}
    made.new_sections = sorted(needed.difference(existing, [""]))
    present = {line.person for line in made.lines}
    made.absent = [
        one for one in directory.members if one not in present and one.enrolment and one.enrolment.role == Role.STUDENT
    ]
    _release_keys(made, directory)
    return made


def _sections(existing: list[str], students: list[Student]) -> dict[str, str]:
    """The course's name for each section of the list. Case and lost zeros do not make a new one."""

    def loosely(name: str) -> str:
        return (name.lstrip("0") or "0") if name.isdecimal() else name.casefold()

    known = {loosely(name): name for name in existing}
    found = {name: name for name in ("", *existing)}
    for student in students:
        if student.section not in found:
            found[student.section] = known.setdefault(loosely(student.section), student.section)
    return found


def _give_logins(new: list[Line], directory: Directory) -> None:
    students = [line.student for line in new if line.student]
    given = logins.assign(students, directory.logins | set(directory.emails))
    for line, student, login in zip(new, students, given, strict=True):
        line.login = login
        if student.login and student.login != login:
            line.remarks.append(_("The login %(login)s is taken, or is not allowed here.") % {"login": student.login})


def _release_keys(made: Plan, directory: Directory) -> None:
    """Two students with one key would get each other's grades, so whoever held it before gives it up."""
    holders = {
        (kind, (line.listed.get(kind) or (line.person.listed[kind] if line.person else "")).casefold()): line
        for line in made.lines
        if line.student and line.kind != Kind.STAFF
        for kind in line.student.keys
    }
    own_lines = {line.person: line for line in made.lines}
    for person in directory.members:
        if person.enrolment and person.enrolment.role in roles.STAFF:
            continue
        line = own_lines.get(person) or Line(Kind.UNCHANGED, None, person)
        for kind in KEYS:
            old = person.listed[kind] if kind != Field.EMAIL or person.listing else ""
            if old and kind not in line.listed and holders.get((kind, old.casefold()), line) is not line:
                label = {Field.LOGIN: _("LMS login"), Field.EMAIL: _("Email on the list")}.get(kind, "")
                line.put(kind, old, "", label)
        if person not in own_lines and line.writes:
            line.remarks.append(_("The list gives this to someone else."))
            made.lines.append(line)
