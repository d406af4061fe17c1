"""Who may read and edit a bank. To anyone else, it does not exist."""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring.models import Bank, Share, Template, TemplateVersion
from grader.courses import roles


def require_author(user: User) -> None:
    if not roles.is_author(user):
        raise PermissionDenied(_("Only instructors may use the bank of problems."))


def banks(user: User) -> QuerySet[Bank]:
    """Those that they may read."""
    shared = Share.objects.filter(user=user).values("bank")
    return Bank.objects.filter(Q(owner=user) | Q(pk__in=shared)).order_by("title", "pk")


def editable_banks(user: User) -> QuerySet[Bank]:
    shared = Share.objects.filter(user=user, can_edit=True).values("bank")
    return Bank.objects.filter(Q(owner=user) | Q(pk__in=shared)).order_by("title", "pk")


def versions(user: User) -> QuerySet[TemplateVersion]:
    """Those that they may read: the built-in ones, and those of their banks."""
    require_author(user)
    return TemplateVersion.objects.filter(Q(template=None) | Q(template__bank__in=banks(user)))


def home_bank(user: User) -> Bank:
    """Their first bank, which is made when it is first needed."""
    require_author(user)
    title = _("Problems of %(name)s") % {"name": user}
    return user.banks.order_by("pk").first() or Bank.objects.create(owner=user, title=title[:200])


def can_edit(user: User, bank: Bank) -> bool:
    return editable_banks(user).filter(pk=bank.pk).exists()


def require_editor(user: User, bank: Bank) -> None:
    require_author(user)
    if not can_edit(user, bank):
        raise PermissionDenied(_("This bank is shared with you to read. Copy a template to your own bank to edit it."))


def bank(user: User, pk: int) -> Bank:
    require_author(user)
    return get_object_or_404(banks(user), pk=pk)


def template(user: User, pk: int) -> Template:
    require_author(user)
    return get_object_or_404(Template.objects.select_related("bank", "latest"), pk=pk, bank__in=banks(user))


def version(user: User, pk: int) -> TemplateVersion:
    return get_object_or_404(versions(user), pk=pk)
