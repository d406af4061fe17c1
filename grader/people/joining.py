"""Join codes: twelve digits, which are easy to read aloud in any language."""

import re
import secrets
import unicodedata

from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts import creating
from grader.accounts.models import User
from grader.accounts.throttle import Throttle
from grader.courses import log, managing, sections
from grader.courses.models import Course, Role, Section
from grader.courses.signals import class_changed
from grader.refusals import BadInputError, RefusedError, TooFastError

DIGITS = 12
# Addresses are not counted, since a lecture hall shares one. Wrong codes are counted by their first four digits. That
# bounds the guesses at any one course however many machines guess, and guesses at other codes do not lock it.
BY_GROUP = Throttle("join group", most=200, minutes=5)
BY_BROWSER = Throttle("join browser", most=10, minutes=5)
JOINS = Throttle("joins", most=2000, minutes=60)


def spaced(code: str) -> str:
    return " ".join(re.findall("....", code))


def renew(user: User, course: Course) -> None:
    """Turn joining on, with a new code."""
    with managing.changing(course, user):
        course.refresh_from_db()
        log.note(course, user, _("Renewed the join code.") if course.join_code else _("Turned the join code on."))
        while Course.objects.filter(join_code=(code := f"{secrets.randbelow(10**DIGITS):0{DIGITS}}")).exists():
            pass
        course.join_code = code
        course.save(update_fields=["join_code"])


def turn_off(user: User, course: Course) -> None:
    with managing.changing(course, user):
        if Course.objects.filter(pk=course.pk).exclude(join_code=None).update(join_code=None):
            log.note(course, user, _("Turned the join code off."))


def look_up(text: str, browser: str) -> Course:
    code = "".join(str(unicodedata.decimal(one)) for one in text.rpartition("#")[2] if one.isdecimal())
    if len(code) != DIGITS:
        raise BadInputError(_("A join code has 12 digits. Check it, and type it again."))
    if BY_BROWSER.is_spent(browser) or BY_GROUP.is_spent(code[:4]):
        raise TooFastError(_("Too many wrong codes. Wait five minutes and try again."))
    course = Course.objects.filter(join_code=code).first()
    if course is None:
        with transaction.atomic():
            BY_BROWSER.count(browser, code)
            BY_GROUP.count(code[:4], code)  # a whole class that copies one slip from the board counts once
        raise BadInputError(_("No course has that code. Check it, or ask your instructor whether it has changed."))
    return course


@transaction.atomic
def join(user: User, course: Course, section: Section | None) -> None:
    """`course` is as its code found it. `user` may be a new account, which is stored only if all goes well."""
    managing.lock(course)
    if not course.join_code or not Course.objects.filter(pk=course.pk, join_code=course.join_code).exists():
        raise RefusedError(_("The join code has just changed. Ask your instructor for the new one."))
    sections.require_own(course, section)
    if enrolment := course.enrolments.filter(user=user.pk).first():
        if enrolment.role == Role.DROPPED:
            raise RefusedError(_("You were dropped from this course. Your work is kept: ask to be restored."))
        return
    if JOINS.is_spent(course.join_code):
        raise TooFastError(_("Too many people have joined with this code. Ask your instructor for a new one."))
    JOINS.count(course.join_code)
    creating.store_if_new(user)
    course.enrolments.create(user=user, section=section)
    log.note(course, user, _("%(name)s joined with the code.") % {"name": log.named(user)})
    class_changed.send(Course, course=course, person=user)
