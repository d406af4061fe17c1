"""How django-allauth behaves on this site."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grader.accounts import logins
from grader.accounts.models import User


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    error_messages = {  # noqa: RUF012
        **DefaultAccountAdapter.error_messages,
        "username_password_mismatch": _("That login and password do not match. Check both and try again."),
        "too_many_login_attempts": _("Too many wrong passwords for this login. Wait five minutes and try again."),
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def authenticate(self, request: HttpRequest, **credentials: Any) -> Any:
        # An email becomes its login first, so that the two share one count of wrong passwords.
        login = logins.login_for(credentials.get("username", ""))
        return super().authenticate(request, **{**credentials, "username": login})

    def forget_wrong_passwords(self, request: HttpRequest, user: User) -> None:
        self._delete_login_attempts_cached_email(request, username=user.username)

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("home")

    def add_message(self, request: HttpRequest, level: int, message_template: str, *args: Any, **kwargs: Any) -> None:
        # The page's header already shows who is signed in.
        if not message_template.endswith(("logged_in.txt", "logged_out.txt")):
            super().add_message(request, level, message_template, *args, **kwargs)

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: Any) -> str:
        # allauth's key includes the Host header, whose port a guesser could vary to get a fresh count.
        return str(credentials.get("username", "")).casefold()
