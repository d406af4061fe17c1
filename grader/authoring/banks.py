"""Keeping a bank: its title, who shares it, and the names of its templates."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring import access, file_names, versions
from grader.authoring.models import Bank, Share, Template, TemplateVersion
from grader.courses import roles
from grader.refusals import BadInputError


@transaction.atomic
def create(user: User, title: str) -> Bank:
    access.require_author(user)
    _require_free_title(user, title)
    return Bank.objects.create(owner=user, title=title)


@transaction.atomic
def retitle(user: User, bank: Bank, title: str) -> None:
    require_owner(user, bank)
    _require_free_title(user, title, bank)
    bank.title = title
    bank.save(update_fields=["title"])


@transaction.atomic
def share(user: User, bank: Bank, who: str, can_edit: bool) -> Share:
    """Share with the colleague who has this login or email, or change what they may do."""
    require_owner(user, bank)
    colleague = _colleague(who)
    if colleague == user:
        raise BadInputError(_("That is you. Give the login or email of a colleague."))
    return Share.objects.update_or_create(bank=bank, user=colleague, defaults={"can_edit": can_edit})[0]


def unshare(user: User, bank: Bank, colleague: int) -> None:
    """The owner may remove anyone, and anyone may leave. Their copies and assignments stay as they are."""
    if colleague != user.pk:
        require_owner(user, bank)
    bank.shares.filter(user=colleague).delete()


def set_archived(user: User, template: Template, is_archived: bool) -> None:
    access.require_editor(user, template.bank)
    template.is_archived = is_archived
    template.save(update_fields=["is_archived"])


@transaction.atomic
def rename(user: User, template: Template, name: str) -> None:
    lock(user, template.bank)
    name = file_names.SUFFIX.sub("", file_names.tidy(name))
    file_names.check(name)
    others = template.bank.templates.exclude(pk=template.pk).values_list("name", flat=True)
    # Windows and macOS cannot hold two files whose names differ only in case.
    if name.casefold() in map(str.casefold, others):
        raise BadInputError(_("Another template of this bank has that name, perhaps an archived one. Choose another."))
    template.name = name
    template.save(update_fields=["name"])


@transaction.atomic
def copy(user: User, version: TemplateVersion, bank: Bank) -> Template:
    """A copy to edit. One that is still untouched serves again, so a double click makes only one."""
    lock(user, bank)
    untouched = bank.templates.filter(origin=version, latest__number=1, is_archived=False)
    return untouched.first() or versions.copy(user, version, bank)


def lock(user: User, bank: Bank) -> None:
    """The bank's row is the lock on the names in it."""
    access.require_editor(user, bank)
    Bank.objects.select_for_update().get(pk=bank.pk)


def require_owner(user: User, bank: Bank) -> None:
    if bank.owner_id != user.pk:
        raise PermissionDenied(_("Only the owner of a bank may rename or share it."))


def _require_free_title(user: User, title: str, bank: Bank | None = None) -> None:
    User.objects.select_for_update().get(pk=user.pk)
    if any(other != bank and other.title.casefold() == title.casefold() for other in user.banks.all()):
        raise BadInputError(_("You have a bank with that title already. Choose another."))


def _colleague(who: str) -> User:
    active = User.objects.filter(is_active=True)
    # One message for a stranger and for a student, so that this form tells nobody who has an account.
    for people in (active.filter(username__iexact=who), active.filter(email__iexact=who)):
        found = [person for person in people[:20] if roles.is_author(person)]
        if len(found) > 1:
            raise BadInputError(_("Several instructors have that email. Give a login instead."))
        if found:
            return found[0]
    raise BadInputError(
        _("No instructor here has that login or email. Check it, or ask the administrator to invite them.")
    )
