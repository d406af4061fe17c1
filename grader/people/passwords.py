"""Links that set a password: asked for by email, or issued by an instructor or an administrator.

Whoever holds such a link can take the account, so the right to issue it is checked again when it is used.
"""

from collections.abc import Sequence
from datetime import timedelta

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.accounts import logins
from grader.accounts.models import User
from grader.accounts.throttle import Throttle
from grader.courses import log, roles
from grader.courses.managing import changing
from grader.courses.models import Course, Section
from grader.people import administering, links, outbox, reach
from grader.people.models import Link
from grader.refusals import RefusedError, TooFastError

FIRST_LASTS = timedelta(days=30)
ISSUED_LASTS = timedelta(days=3)
ASKED_LASTS = timedelta(hours=2)
REQUESTS = Throttle("reset requests", most=3, minutes=60)
LETTERS = Throttle("reset letters", most=3, minutes=60)


def for_student(user: User, course: Course, student: User) -> Link:
    with changing(course, user):
        if obstacle := reach.obstacle(user, course, student):
            raise PermissionDenied(obstacle)
        log.note(course, user, _("Issued a password link for %(name)s.") % {"name": log.named(student)})
        return _issue(user, course, [student], ISSUED_LASTS if student.has_password else FIRST_LASTS)[0]


def for_newcomers(user: User, course: Course, section: Section | None = None) -> list[Link]:
    """A link for each student who has no password. Those who were given one before get the same one."""
    with changing(course, user):
        issued = _issue(user, course, list(reach.newcomers(course, section)), FIRST_LASTS)
        if count := len(issued):
            text = ngettext(
                "Took the password link of %(count)d student who has none.",
                "Took the password links of %(count)d students who have none.",
                count,
            )
            log.note(course, user, text % {"count": count})
    return issued


def email_newcomers(user: User, course: Course, section: Section | None = None, again: bool = False) -> int:
    """Email each student who has no password, but not twice unless asked to."""
    _require_email()
    with changing(course, user):
        students = reach.newcomers(course, section).exclude(email="")
        done = set() if again else {link.user_id for link in emailed(course) if not outbox.has_failed(link.letter)}
        issued = _issue(user, course, [one for one in students if one.pk not in done], FIRST_LASTS, by_email=True)
        outbox.post(issued)
        if count := len(issued):
            text = ngettext(
                "Emailed a password link to %(count)d student.", "Emailed password links to %(count)d students.", count
            )
            log.note(course, user, text % {"count": count})
    return count


def emailed(course: Course) -> QuerySet[Link]:
    """The emailed links that still work, oldest first."""
    found = links.live().filter(
        course=course, user__in=reach.newcomers(course), issuer__in=roles.instructors_of(course)
    )
    return found.filter(email=F("user__email"), letter__isnull=False).select_related("letter").order_by("pk")


def withdraw(user: User, course: Course) -> None:
    with changing(course, user):
        if Link.objects.filter(purpose=Link.Purpose.PASSWORD, course=course).delete()[0]:
            log.note(course, user, _("Withdrew all unused password links."))


@transaction.atomic
def for_anyone(user: User, person: User) -> Link:
    administering.require_administrator(user)
    if not person.is_active:
        raise RefusedError(_("That account is switched off. Switch it on first."))
    for course in roles.courses_of(person):
        words = {"name": log.named(person)}
        log.note(course, user, _("Issued a password link for %(name)s, as an administrator.") % words)
    return _issue(user, None, [person], ISSUED_LASTS)[0]


@transaction.atomic
def ask(text: str) -> None:
    """Email a link to each account with this login or email. Nothing tells the caller whether there is one."""
    _require_email()
    if REQUESTS.is_spent(text.casefold()):
        raise TooFastError(_("That has been asked for three times. Look in your junk folder, or wait an hour."))
    REQUESTS.count(text.casefold())
    people = []
    for person in logins.known_as(text).filter(is_active=True).exclude(email="").order_by("pk")[:5]:
        if not LETTERS.is_spent(person.pk):
            LETTERS.count(person.pk)
            people.append(person)
    outbox.post(_issue(None, None, people, ASKED_LASTS, by_email=True))


def stands(link: Link) -> bool:
    person = User.objects.filter(pk=link.user_id or 0, is_active=True).first()
    if person is None or link.stamp != _stamp(person) or link.email not in ("", person.email):
        return False
    if link.course:
        issuer = roles.instructors_of(link.course).filter(pk=link.issuer_id or 0).first()
        return issuer is not None and not reach.obstacle(issuer, link.course, person)
    return link.issuer is None or administering.is_administrator(link.issuer)


def use(link: Link, password: str, email: str | None = None) -> User:
    """Set the password, which ends the account's sessions, and end its other links and its API tokens too."""
    hashed = make_password(password)  # slow, so before the lock
    with transaction.atomic():
        person = User.objects.select_for_update(no_key=True).get(pk=link.user_id or 0)
        if not stands(link):
            raise links.DeadLinkError
        links.spend(link)
        Link.objects.filter(user=person).delete()
        person.tokens.all().delete()
        if link.issuer:
            # Every course hears of it, since the link opens the work of them all.
            words = {"name": log.named(person), "issuer": log.named(link.issuer)}
            for course in roles.courses_of(person):
                log.note(course, person, _("The password of %(name)s was set by a link from %(issuer)s.") % words)
        if email is not None and not person.has_password:
            person.email = email
        person.password = hashed
        person.save(update_fields=["password", "email"])
    return person


def _issue(
    issuer: User | None, course: Course | None, people: Sequence[User], lasts: timedelta, by_email: bool = False
) -> list[Link]:
    # An emailed link is never the printed one, so that mending a wrong address ends only what was sent to it.
    earlier = links.live().filter(issuer=issuer, course=course, user__in=people)
    known = {(link.user_id, link.stamp, link.email): link for link in earlier}
    issued = []
    for person in people:
        stamp, email = _stamp(person), person.email if by_email else ""
        link = known.get((person.pk, stamp, email)) or links.new(
            Link.Purpose.PASSWORD, lasts, issuer=issuer, course=course, stamp=stamp, email=email
        )
        link.user = person
        issued.append(link)
    links.extend([link for link in issued if link.pk], lasts)
    Link.objects.bulk_create([link for link in issued if not link.pk])
    return issued


def _stamp(person: User) -> str:
    return links.digest(person.password)


def _require_email() -> None:
    if not settings.EMAIL_IS_SET_UP:
        raise RefusedError(_("This site is not set up to send email."))
