from allauth.account.models import EmailAddress
from django.contrib import admin
from django.contrib.auth.models import Group
from django.http import HttpRequest

from grader.accounts.models import Token

# Accounts are managed under Site people, whose rules a page here would get round.
admin.site.unregister([Group, EmailAddress])


@admin.register(Token)
class TokenAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    """Tokens are made by the `issue_token` command, and revoked by deleting them here."""

    list_display = readonly_fields = ("user", "created_at")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False
