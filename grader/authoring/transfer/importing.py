"""Importing files into a bank: all of them, or none."""

from collections.abc import Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring import access, banks, images
from grader.authoring.models import Bank, Template, TemplateVersion
from grader.authoring.transfer import planning, unpacking
from grader.authoring.transfer.plans import Plan
from grader.refusals import RefusedError

Uploads = Sequence[tuple[str, bytes]]  # each one's name and content


def preview(user: User, bank: Bank, uploads: Uploads) -> Plan:
    access.require_editor(user, bank)
    return planning.plan(user, bank, unpacking.unpack(uploads))


def run(user: User, bank: Bank, uploads: Uploads, keep_faulty: bool = False) -> Plan:
    """Does what the plan says, unless it is blocked by a fault."""
    for _attempt in range(2):
        plan = preview(user, bank, uploads)
        if plan.is_blocked(keep_faulty) or plan.changes_nothing or _applied(user, bank, plan):
            return plan
    raise RefusedError(_("Someone else is changing this bank just now, so nothing was imported. Try again."))


@transaction.atomic
def _applied(user: User, bank: Bank, plan: Plan) -> bool:
    """False where the bank has changed since the plan was made. It is quick, since on SQLite students wait for it."""
    banks.lock(user, bank)
    list(bank.templates.select_for_update().order_by("pk").values_list("pk"))
    if planning.state_of(bank) != plan.basis:
        return False
    for image in plan.images:
        if image.clean:
            images.store(image.clean)
        images.add(user, bank, image.name, image.content)
    changes = plan.new + plan.updated
    Template.objects.bulk_create(change.template for change in plan.new)
    TemplateVersion.objects.bulk_create(change.version for change in changes)
    for change in changes:
        change.template.latest = change.version
        change.template.is_archived &= change.only_images
    Template.objects.bulk_update((change.template for change in changes), ["latest", "is_archived"])
    return True
