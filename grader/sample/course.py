"""Creates the sample course, with its accounts, homework and history."""

import json
import secrets
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.db import transaction

from grader.accounts import tokens
from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Role, Section
from grader.folder import write_private
from grader.homework import dealing
from grader.refusals import RefusedError
from grader.sample import homework
from grader.sample.history import History

# Also the most who have a history.
CLASS_SIZE = 30
SECTIONS = ("Tuesday", "Thursday")

Account = dict[str, str]


def prepare(accounts_file: Path, students: int | None) -> dict[str, Any]:
    """Create whatever the sample course lacks, keep all that it has, and write its accounts to a file."""
    known = _read(accounts_file)
    # One transaction, so that a start that is killed leaves nothing half made.
    with transaction.atomic():
        course = Course.objects.filter(is_sample=True).first()
        is_new = course is None
        if course is None:
            if Course.objects.exists():
                raise RefusedError("This data folder holds a real site. Give the demo a folder of its own with --data.")
            course = Course.objects.create(title="Mechanics of Materials (sample course)", is_sample=True)
            Section.objects.bulk_create(Section(course=course, name=name) for name in SECTIONS)
        present = roles.students_of(course).filter(username__regex=r"^student\d+$").count()
        size = max(present, students or (CLASS_SIZE if is_new else 0))
        sections = list(course.sections.filter(name__in=SECTIONS))
        instructor = _account(course, Role.INSTRUCTOR, "instructor", "Sample Instructor", known)
        ta = _account(course, Role.TA, "ta", "Sample TA", known)
        first = min(size, CLASS_SIZE) if is_new else present
        enrolled = [_student(course, n, sections, known) for n in range(1, first + 1)]
        if is_new:
            staff = _user(instructor), _user(ta)
            History(*staff, [_user(one) for one in enrolled], homework.assign(course, staff[0])).make()
        # Simulating a large class would make the start slow, so the rest have only just joined.
        last = Enrolment.objects.latest("pk").pk
        enrolled += [_student(course, n, sections, known) for n in range(first + 1, size + 1)]
        homework.excuse_the_past(course, _user(instructor), course.enrolments.filter(pk__gt=last))
        dealing.catch_up()
    accounts = {"instructor": instructor, "ta": ta, "students": enrolled}
    write_private(accounts_file, json.dumps(accounts, indent=2) + "\n")
    return accounts


def _read(accounts_file: Path) -> dict[str, Account]:
    try:
        accounts = json.loads(accounts_file.read_text(encoding="utf-8"))
        return {one["login"]: one for one in (accounts["instructor"], accounts["ta"], *accounts["students"])}
    except (OSError, ValueError, KeyError, TypeError):
        return {}  # the accounts get new passwords


def _user(account: Account) -> User:
    return User.objects.get(username__iexact=account["login"])


def _student(course: Course, number: int, sections: Sequence[Section], known: dict[str, Account]) -> Account:
    """With the keys that a class list would bring, so that the export for each LMS works."""
    login, section = f"student{number}", sections[number % len(sections)] if sections else None
    keys = {"student_id": f"SAMPLE-{number:05}", "lms_id": str(900_000 + number), "lms_login": login}
    return _account(course, Role.STUDENT, login, f"Sample Student {number}", known, section=section, **keys)


def _account(course: Course, role: Role, login: str, name: str, known: dict[str, Account], **details: Any) -> Account:
    fields = {"username": login, "name": name, "email": f"{login}@example.edu", "can_teach": role == Role.INSTRUCTOR}
    user, created = User.objects.get_or_create(username__iexact=login, defaults=fields)
    if not created and user.name != name and not user.enrolments.filter(course=course).exists():
        raise RefusedError(f"The login {login!r} is taken. Give the demo a folder of its own with --data.")
    Enrolment.objects.get_or_create(course=course, user=user, defaults={"role": role, **details})
    if login in known and tokens.owner(known[login].get("token", "")) == user:
        return known[login]
    password = "-".join("".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4)) for _ in range(4))
    # 79 random bits need no stretching, which would take minutes for a large class. Signing in upgrades the hash.
    hasher = PBKDF2PasswordHasher()
    user.password = hasher.encode(password, hasher.salt(), iterations=1000)
    user.save()
    user.tokens.all().delete()
    return {"login": login, "password": password, "token": tokens.issue(user)}
