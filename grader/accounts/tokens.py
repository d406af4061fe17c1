"""Issuing and recognising API tokens."""

import hashlib
import secrets

from grader.accounts.models import Token, User


def issue(user: User) -> str:
    """A new token's text, which cannot be recovered later."""
    text = f"fb_{secrets.token_urlsafe(32)}"
    Token.objects.create(user=user, digest=_digest(text))
    return text


def owner(text: str) -> User | None:
    return User.objects.filter(tokens__digest=_digest(text), is_active=True).first()


def _digest(text: str) -> str:
    # 256 random bits cannot be guessed, so a fast hash is enough.
    return hashlib.sha256(text.encode()).hexdigest()
