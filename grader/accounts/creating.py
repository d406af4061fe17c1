"""Storing a newcomer's account, and signing people in who have proved themselves without a password."""

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.contrib import auth
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.refusals import RefusedError


def store_if_new(user: User) -> None:
    if user.pk is None:
        try:
            with transaction.atomic():
                user.save()
        except IntegrityError as error:
            raise RefusedError(_("That login has just been taken. If it is yours, sign in.")) from error


def sign_in(request: HttpRequest, user: User) -> None:
    """Until the browser closes, as when "Stay signed in" is not ticked."""
    auth.login(request, user, settings.AUTHENTICATION_BACKENDS[0])
    request.session.set_expiry(0)
    get_adapter(request).forget_wrong_passwords(request, user)
