"""The link that makes a site's first administrator."""

from django.db import transaction

from grader.accounts import creating
from grader.accounts.models import User
from grader.people import administering, links
from grader.people.models import Link


@transaction.atomic
def renew() -> str | None:
    """End any earlier link, and give a new one if the site has no administrator."""
    Link.objects.filter(purpose=Link.Purpose.FIRST_RUN).delete()
    if not is_due():
        return None
    link = links.new(Link.Purpose.FIRST_RUN, None)
    address = links.url(link)
    link.nonce = ""  # it is never shown again, so not even the site's key should give it back
    link.save()
    return address


def is_due() -> bool:
    return not administering.administrators().exists()


@transaction.atomic
def complete(link: Link, account: User) -> None:
    links.spend(link)
    if not is_due():
        raise links.DeadLinkError
    account.is_superuser = account.is_staff = account.can_teach = True
    creating.store_if_new(account)
