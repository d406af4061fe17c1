from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from grader.accounts import tokens
from grader.accounts.models import User


class Command(BaseCommand):
    help = "Print a new API token for a user. It is shown this once."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("login")

    def handle(self, *args: Any, login: str, **options: Any) -> str:
        user = User.objects.filter(username__iexact=login).first()
        if user is None:
            raise CommandError(f"No user has the login {login!r}.")
        return tokens.issue(user)
