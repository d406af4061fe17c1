"""Invitations: to a course, from its instructor, or to teach, from an administrator."""

from collections.abc import Sequence
from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from grader.accounts import creating
from grader.accounts.models import User
from grader.courses import limiting, log, managing, roles, sections
from grader.courses.models import Course, Role, Section
from grader.courses.signals import class_changed
from grader.people import administering, links, outbox
from grader.people.models import Link
from grader.refusals import RefusedError

LASTS = timedelta(days=14)
MOST_PENDING = 1000


def pending(course: Course | None) -> QuerySet[Link]:
    """An invitation stands only while its sender could still send it."""
    senders = roles.instructors_of(course) if course else administering.administrators()
    found = links.live().filter(purpose=Link.Purpose.INVITATION, course=course, issuer__in=senders)
    return found.select_related("letter", "section").order_by("-pk")


@transaction.atomic
def invite(
    user: User, course: Course | None, emails: Sequence[str], role: str = "", section: Section | None = None
) -> int:
    """One invitation for each address, or one to hand over if there is none. A repeat keeps its link."""
    _begin(user, course)
    if course:
        sections.require_own(course, section)
    terms = {"issuer": user, "course": course, "role": role, "section": section if role == Role.STUDENT else None}
    standing = {link.email.lower(): link for link in pending(course).filter(**terms).exclude(email="")}
    again = [standing[email.lower()] for email in emails if email.lower() in standing]
    new = [
        links.new(Link.Purpose.INVITATION, LASTS, email=email, **terms)
        for email in emails or [""]
        if email.lower() not in standing
    ]
    if pending(course).count() + len(new) > MOST_PENDING:
        raise RefusedError(_("At most 1,000 invitations may be waiting. Revoke some, or use a class list."))
    Link.objects.bulk_create(new)
    links.extend(again, LASTS)
    outbox.post([link for link in new + again if link.email])
    if course:
        words = {"whom": ", ".join(emails) or _("someone by link"), "role": Role(role).label}
        log.note(course, user, _("Invited %(whom)s, with the role %(role)s.") % words)
    return len(new + again)


@transaction.atomic
def revoke(user: User, course: Course | None, pk: int) -> None:
    _begin(user, course)
    link = pending(course).filter(pk=pk).first()
    if link is None:
        raise RefusedError(_("That invitation is no longer waiting. It may have been accepted."))
    links.spend(link)
    if course:
        log.note(course, user, _("Revoked the invitation of %(whom)s.") % {"whom": link.email or _("someone by link")})


def stands(link: Link) -> bool:
    return pending(link.course).filter(pk=link.pk).exists()


def adds_nothing(link: Link, user: User) -> bool:
    """Whether they already have all that it offers. An invitation never lowers a role."""
    if link.course is None:
        return user.can_teach
    as_high = roles.MEMBERS[: roles.MEMBERS.index(Role(link.role)) + 1]
    return link.course.enrolments.filter(user=user.pk, role__in=as_high).exists()


@transaction.atomic
def accept(link: Link, user: User) -> None:
    """`user` may be a new account, which is stored only if all goes well."""
    course = link.course
    if course:
        managing.lock(course)
    current = pending(course).filter(pk=link.pk).first()
    if current is None:
        raise links.DeadLinkError
    creating.store_if_new(user)
    if adds_nothing(link, user):
        raise RefusedError(_("You already have what this invitation offers, so it is kept for someone else."))
    links.spend(link)
    if course is None:
        user.can_teach = True
        user.save(update_fields=["can_teach"])
        return
    terms = {"role": link.role} | ({"section": current.section} if current.section else {})
    limiting.forget(course.enrolments.update_or_create(user=user, defaults=terms)[0])
    words = {"name": log.named(user), "role": Role(link.role).label, "sender": link.issuer}
    log.note(course, user, _("%(name)s accepted an invitation from %(sender)s, with the role %(role)s.") % words)
    class_changed.send(Course, course=course, person=user)


def _begin(user: User, course: Course | None) -> None:
    if course:
        managing.lock(course)
        roles.require_instructor(course, user)
    else:
        administering.require_administrator(user)
