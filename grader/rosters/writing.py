"""Carrying out a plan, in bulk. The caller holds the transaction and the locks."""

from django.contrib.auth.hashers import make_password

from grader.accounts.models import User
from grader.courses.models import Course, Enrolment, Role, Section
from grader.rosters.lines import Kind, Line
from grader.rosters.models import Listing
from grader.rosters.planning import Plan
from grader.rosters.reading import Field

_KEPT = {Field.STUDENT_ID: "student_id", Field.LMS_ID: "lms_id", Field.LOGIN: "lms_login"}
_BATCH = 1000


def write(course: Course, plan: Plan, drop: bool) -> None:
    Section.objects.bulk_create([Section(course=course, name=name) for name in plan.new_sections], _BATCH)
    sections = {section.name: section for section in course.sections.all()}
    lines = [line for line in plan.lines if line.writes]
    enrolments = [
        _enrolment(course, line, user, sections) for line, user in zip(lines, _write_accounts(lines), strict=True)
    ]
    # Upserts, because bulk_update takes many times as long. Only the fields named here can change.
    Enrolment.objects.bulk_create(
        enrolments,
        _BATCH,
        update_conflicts=True,
        unique_fields=["course", "user"],
        update_fields=["role", "section", *_KEPT.values()],
    )
    listings = [_listing(line, enrolment) for line, enrolment in zip(lines, enrolments, strict=True)]
    Listing.objects.bulk_create(
        listings, _BATCH, update_conflicts=True, unique_fields=["enrolment"], update_fields=["name", "email"]
    )
    if drop:
        course.enrolments.filter(user__in=[person.pk for person in plan.absent]).update(role=Role.DROPPED)


def _write_accounts(lines: list[Line]) -> list[int]:
    """Make and correct the accounts, and give the id of each line's."""
    new, corrected = {}, []
    for line in lines:
        if not line.person:
            name, email = line.account[Field.NAME], line.account[Field.EMAIL]
            new[line.login] = User(username=line.login, name=name, email=email, password=make_password(None))
        elif line.account and line.person.enrolment:
            user = line.person.enrolment.user
            user.name, user.email = line.account.get(Field.NAME, user.name), line.account.get(Field.EMAIL, user.email)
            corrected.append(user)
    User.objects.bulk_create(
        corrected, _BATCH, update_conflicts=True, unique_fields=["pk"], update_fields=["name", "email"]
    )
    User.objects.bulk_create(new.values(), _BATCH)
    return [line.person.pk if line.person else new[line.login].pk for line in lines]


def _enrolment(course: Course, line: Line, user: int, sections: dict[str, Section]) -> Enrolment:
    enrolment = (line.person and line.person.enrolment) or Enrolment(course=course, user_id=user)
    if line.kind == Kind.RESTORED:
        enrolment.role = Role.STUDENT
    if section := line.listed.get(Field.SECTION):
        enrolment.section = sections[section]
    for field, name in _KEPT.items():
        if field in line.listed:
            setattr(enrolment, name, line.listed[field])
    return enrolment


def _listing(line: Line, enrolment: Enrolment) -> Listing:
    old = (line.person and line.person.listing) or Listing()
    name, email = line.listed.get(Field.NAME, old.name), line.listed.get(Field.EMAIL, old.email)
    return Listing(enrolment=enrolment, name=name, email=email)
