"""Finding accounts by what people call them."""

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.refusals import BadInputError


def known_as(text: str) -> QuerySet[User]:
    """The accounts that have this as their login or their email."""
    return User.objects.filter(Q(username__iexact=text) | Q(email__iexact=text)) if text else User.objects.none()


def login_for(text: str) -> str:
    """The login that an email stands for, if it is nobody's login and one account's email. Otherwise the text."""
    if "@" not in text or User.objects.filter(username__iexact=text).exists():
        return text
    logins = list(User.objects.filter(email__iexact=text, is_active=True).values_list("username", flat=True)[:2])
    return logins[0] if len(logins) == 1 else text


def to_promote(login: str) -> User:
    """The account that is to be given a role. Emails are not searched, since anyone may put any on their own."""
    user = User.objects.filter(username__iexact=login).first()
    if user is None:
        raise BadInputError(_("No account has that login. Check it with its owner, or send an invitation."))
    require_promotable(user)
    return user


def require_promotable(user: User) -> None:
    if not user.is_active:
        raise BadInputError(_("That account is switched off. An administrator can switch it on again."))
    # Whoever wrote the class list chose this account's email, and so could still take the account.
    if not user.has_password:
        raise BadInputError(_("Nobody has set a password on that account yet. Wait for that, or send an invitation."))
