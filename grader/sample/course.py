"""Creates the sample course, with its accounts and homework."""

import json
import secrets
from datetime import timedelta
from pathlib import Path
from typing import Any

from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.db import transaction
from django.utils import timezone

import problems
from grader.accounts import tokens
from grader.accounts.models import User
from grader.authoring import versions
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Role
from grader.folder import write_private
from grader.homework import assigning, dealing, publishing
from grader.refusals import RefusedError
from grader.sample.term import PUBLISHED_WEEKS, WEEKS

CLASS_SIZE = 6

Account = dict[str, str]


def prepare(accounts_file: Path, students: int | None) -> dict[str, Any]:
    """Create whatever the sample course lacks, keep all that it has, and write its accounts to a file."""
    known = _read(accounts_file)
    with transaction.atomic():
        course = Course.objects.filter(is_sample=True).first()
        is_new = course is None
        if course is None:
            if Course.objects.exists():
                raise RefusedError("This data folder holds a real site. Give the demo a folder of its own with --data.")
            course = Course.objects.create(title="Mechanics of Materials (sample course)", is_sample=True)
        present = roles.students_of(course).filter(username__regex=r"^student\d+$").count()
        size = max(present, students or (CLASS_SIZE if is_new else 0))
        accounts = {
            "instructor": _account(course, Role.INSTRUCTOR, "instructor", "Sample Instructor", known),
            "ta": _account(course, Role.TA, "ta", "Sample TA", known),
            "students": [
                _account(course, Role.STUDENT, f"student{n}", f"Sample Student {n}", known) for n in range(1, size + 1)
            ],
        }
        if is_new:
            _set_homework(course, User.objects.get(username="instructor"))
        dealing.catch_up()
    write_private(accounts_file, json.dumps(accounts, indent=2) + "\n")
    return accounts


def _read(accounts_file: Path) -> dict[str, Account]:
    try:
        accounts = json.loads(accounts_file.read_text(encoding="utf-8"))
        return {one["login"]: one for one in (accounts["instructor"], accounts["ta"], *accounts["students"])}
    except (OSError, ValueError, KeyError, TypeError):
        return {}  # the accounts get new passwords


def _account(course: Course, role: Role, login: str, name: str, known: dict[str, Account]) -> Account:
    user, created = User.objects.get_or_create(
        username__iexact=login, defaults={"username": login, "name": name, "can_teach": role == Role.INSTRUCTOR}
    )
    if not created and user.name != name and not user.enrolments.filter(course=course).exists():
        raise RefusedError(f"The login {login!r} is taken. Give the demo a folder of its own with --data.")
    Enrolment.objects.get_or_create(course=course, user=user, defaults={"role": role})
    if login in known and tokens.owner(known[login].get("token", "")) == user:
        return known[login]
    password = "-".join("".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4)) for _ in range(4))
    # 79 random bits need no stretching, which would take minutes for a large class. Signing in upgrades the hash.
    hasher = PBKDF2PasswordHasher()
    user.password = hasher.encode(password, hasher.salt(), iterations=1000)
    user.save()
    user.tokens.all().delete()
    return {"login": login, "password": password, "token": tokens.issue(user)}


def _set_homework(course: Course, instructor: User) -> None:
    bank = problems.bank()
    tonight = timezone.now().astimezone(course.zone).replace(hour=23, minute=59, second=0, microsecond=0)
    for number, week in enumerate(WEEKS, 1):
        title, due = f"Week {number}: {week.subject}", tonight + timedelta(weeks=number)
        templates = [versions.pin(name, bank[name]) for name in week.problems]
        assignment = assigning.create(instructor, course, templates, title=title, due_at=due, attempts=week.attempts)
        if number <= PUBLISHED_WEEKS:
            publishing.publish(instructor, assignment)
