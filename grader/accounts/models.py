from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.contrib.auth.models import AbstractUser
from django.db import models
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _


class User(AbstractUser):
    # One field, because names do not all split into a first and a last.
    name = models.CharField(_("name"), max_length=200, blank=True)
    first_name = None  # type: ignore[assignment]
    last_name = None  # type: ignore[assignment]
    can_teach = models.BooleanField(_("may create courses"), default=False)

    class Meta:
        constraints = (
            # Signing in ignores case, so two logins may not differ by case alone.
            models.UniqueConstraint(
                Lower("username"), name="one_user_per_login", violation_error_message=_("That login is taken.")
            ),
        )

    def __str__(self) -> str:
        return self.name or self.username

    @property
    def has_password(self) -> bool:
        """False for an account that a class list made, until its owner uses a password link."""
        return bool(self.password) and self.has_usable_password()

    def get_full_name(self) -> str:
        return str(self)

    def get_short_name(self) -> str:
        return str(self)


def without_password(path: str = "") -> models.Q:
    """The opposite of `User.has_password`, for a query. `path` leads to the user, as in "user__"."""
    return models.Q((f"{path}password", "")) | models.Q((f"{path}password__startswith", UNUSABLE_PASSWORD_PREFIX))


class Strike(models.Model):
    """One try that a throttle has counted."""

    key = models.CharField(max_length=64, db_index=True)
    attempt = models.CharField(max_length=64)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.key


class Token(models.Model):
    """An API token. Only its hash is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.user}, {self.created_at:%Y-%m-%d}"
