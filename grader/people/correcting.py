"""Mending the name or email of an account that a class list made, before its owner has come."""

from django.utils.translation import gettext as _

from grader.accounts import logins
from grader.accounts.models import User
from grader.courses import log
from grader.courses.managing import changing
from grader.courses.models import Course
from grader.people import reach
from grader.refusals import BadInputError, RefusedError


def correct(user: User, course: Course, student: User, name: str, email: str) -> None:
    with changing(course, user):
        student = User.objects.select_for_update(no_key=True).get(pk=student.pk)
        if (name, email) == (student.name, student.email):
            return
        if not reach.correctable(user, course).filter(pk=student.pk).exists():
            raise RefusedError(_("This account is in use now, so only its owner can change its name and email."))
        if email != student.email and logins.known_as(email).exclude(pk=student.pk).exists():
            raise BadInputError(_("Another account has that email. Give a different one."))
        old = f"{student.name} <{student.email}>"
        student.name, student.email = name, email
        student.save(update_fields=["name", "email"])
        words = {"login": student.username, "old": old, "new": f"{name} <{email}>"}
        log.note(course, user, _("Changed the account %(login)s from %(old)s to %(new)s.") % words)
