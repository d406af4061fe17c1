"""Requests that arrive together, on threads with their own connections to a real database."""

import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.http import Http404

from grader.accounts.models import User
from grader.courses import roles, staff
from grader.courses.models import Role
from grader.people import administering, first_run, invitations, joining, passwords
from grader.people.models import Link
from grader.refusals import RefusedError
from tests.grader.cast import Cast

pytestmark = pytest.mark.django_db(transaction=True)


def winners(jobs):
    """How many of the jobs were not refused."""
    jobs = list(jobs)
    line = threading.Barrier(len(jobs))

    def run(job):
        line.wait()
        try:
            job()
        except (RefusedError, PermissionDenied, Http404):
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(len(jobs)) as pool:
        return sum(pool.map(run, jobs))


def test_the_first_run_link_makes_one_administrator():
    first_run.renew()
    assert winners(partial(first_run.complete, Link.objects.get(), User(username=f"u{n}")) for n in range(4)) == 1
    assert User.objects.count() == 1


def test_an_invitation_and_a_password_link_work_once():
    cast = Cast()
    invitations.invite(cast.instructor, cast.course, [], Role.TA)
    assert winners(partial(invitations.accept, Link.objects.get(), User(username=f"u{n}")) for n in range(4)) == 1
    assert User.objects.filter(username__startswith="u").count() == 1
    passwords.for_student(cast.instructor, cast.course, cast.student)
    assert winners(partial(passwords.use, Link.objects.get(), f"phrase {n}") for n in range(4)) == 1


def test_one_login_joins_once():
    cast = Cast()
    joining.renew(cast.instructor, cast.course)
    assert winners(partial(joining.join, User(username=login), cast.course, None) for login in ("ann", "Ann")) == 1


def test_two_instructors_or_administrators_cannot_each_remove_the_other():
    cast = Cast()
    pair = cast.instructor, cast.enrol("second", Role.INSTRUCTOR)
    removals = [partial(staff.remove, a, cast.course, b.enrolments.get().pk) for a, b in (pair, pair[::-1])]
    assert winners(removals) == roles.instructors_of(cast.course).count() == 1
    pair = cast.admin, User.objects.create_superuser("root")
    demote = partial(administering.set_rights, can_teach=False, is_superuser=False, is_active=True)
    assert winners(partial(demote, a, b.pk) for a, b in (pair, pair[::-1])) == 1
    assert administering.administrators().count() == 1
