"""The forms on which people make and change their own accounts."""

from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.utils.translation import gettext_lazy as _

from grader.accounts import logins
from grader.accounts.fields import AS_TYPED, AddressField, LineField, PasswordField
from grader.accounts.models import User
from grader.accounts.throttle import Throttle

WRONG_PASSWORDS = Throttle("profile", most=10, minutes=5)

_EMAIL_HELP = _("Optional. You can sign in with it, and get a link there if you forget your password.")
_PASSWORD_HELP = _("At least 8 characters. A few unrelated words make a good one.")
_LISTED = _(
    "A class list has already made an account with this. To get into it, use the password link from your instructor, "
    "or ask for one."
)


def _name_field() -> LineField:
    widget = forms.TextInput({"autocomplete": "name"})
    return LineField(label=_("Name"), max_length=200, widget=widget, error_messages={"required": _("Give your name.")})


def _require_free(text: str, taken: Any, owner: User | None = None) -> str:
    other = logins.known_as(text).exclude(pk=owner.pk if owner else 0).first()
    if other:
        raise forms.ValidationError(taken if other.has_password or owner else _LISTED)
    return text


def _check_password(form: forms.Form, user: User) -> None:
    if password := form.cleaned_data.get("password"):
        try:
            password_validation.validate_password(password, user)
        except forms.ValidationError as error:
            form.add_error("password", error)


class NewAccountForm(forms.Form):
    name = _name_field()
    login = LineField(
        label=_("Login"),
        max_length=150,
        help_text=_("What you will sign in with. Use the one that your school gave you, if you have one."),
        widget=forms.TextInput({**AS_TYPED, "autocomplete": "username"}),
        error_messages={"required": _("Choose a login.")},
    )
    email = AddressField(help_text=_EMAIL_HELP)
    password = PasswordField(_("Password"), help_text=_PASSWORD_HELP)

    def clean_login(self) -> str:
        login = User.normalize_username(self.cleaned_data["login"])
        self.fields["login"].run_validators(login)  # normalising can lengthen it
        UnicodeUsernameValidator(message=_("Use only letters, digits and @ . + - _, with no spaces."))(login)
        return _require_free(login, _("That login is taken. If it is yours, sign in. If not, choose another."))

    def clean_email(self) -> str:
        return _require_free(self.cleaned_data["email"], _("An account already has this email. Sign in to that one."))

    def clean(self) -> None:
        _check_password(self, self._person())

    def account(self) -> User:
        """The account, not yet saved. Hashing is slow, so it is done here, before any lock is taken."""
        user = self._person()
        user.set_password(self.cleaned_data["password"])
        return user

    def _person(self) -> User:
        typed = self.cleaned_data
        return User(username=typed.get("login", ""), name=typed.get("name", ""), email=typed.get("email", ""))


class _OwnForm(forms.Form):
    def __init__(self, user: User, data: Any = None) -> None:
        super().__init__(data, initial={"name": user.name, "email": user.email})
        self.user = user

    def clean_email(self) -> str:
        email: str = self.cleaned_data["email"]
        if email.lower() == self.user.email.lower():
            return email
        return _require_free(email, _("Another account has this email. Give a different one."), self.user)


class SetPasswordForm(_OwnForm):
    email = AddressField(
        help_text=_("Optional. Make sure that it is yours: if this site sends email, it can reset your password.")
    )
    password = PasswordField(_("New password"), help_text=_PASSWORD_HELP)

    def __init__(self, user: User, data: Any = None) -> None:
        super().__init__(user, data)
        # Someone else wrote the email of a new account, so its owner is asked to look at it.
        if user.has_password:
            del self.fields["email"]

    def clean(self) -> None:
        _check_password(self, self.user)


class ProfileForm(_OwnForm):
    name = _name_field()
    email = AddressField(help_text=_EMAIL_HELP)
    password = PasswordField(
        _("Current password"), "current-password", required=False, help_text=_("Needed only to change your email.")
    )

    def clean(self) -> None:
        # The email can reset the password, so an unattended browser must not be enough to change it.
        if self.cleaned_data.get("email", self.user.email) == self.user.email:
            return
        if WRONG_PASSWORDS.is_spent(self.user.pk):
            self.add_error("password", _("Too many wrong passwords. Wait five minutes and try again."))
        elif not self.user.check_password(self.cleaned_data.get("password", "")):
            WRONG_PASSWORDS.count(self.user.pk)
            self.add_error("password", _("Give your current password to change your email."))
