"""Django's email settings, from FREEBODY_EMAIL_URL and FREEBODY_EMAIL_FROM."""

from email.utils import parseaddr
from typing import Any
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

# `smtps` is left out, because programs disagree on which kind of TLS it means.
PORTS = {"smtp": 25, "smtp+tls": 587, "smtp+ssl": 465}


def read(url: str, sender: str) -> dict[str, Any]:
    try:
        parts = urlsplit(url)
        port = parts.port or PORTS.get(parts.scheme)
        rest = parts.path.strip("/") + parts.query + parts.fragment
        is_sound = parts.scheme in PORTS and parts.hostname and not rest
    except ValueError:
        is_sound = False
    if not is_sound:
        # The value is not repeated, since it holds a password.
        raise ImproperlyConfigured(
            "FREEBODY_EMAIL_URL cannot be read. Write it like smtp+tls://user:password@mail.example.edu:587, with "
            "smtp+tls for STARTTLS, smtp+ssl for TLS or smtp for neither. Percent-encode any / ? # in the password."
        )
    user, password = unquote(parts.username or ""), unquote(parts.password or "")
    # smtplib cannot send any other, and its error would show part of the password to instructors.
    if not (user + password).isascii():
        raise ImproperlyConfigured("The user and password in FREEBODY_EMAIL_URL must be ASCII. Choose others.")
    if "@" not in parseaddr(sender)[1] or not sender.isprintable():
        raise ImproperlyConfigured("To send email, set FREEBODY_EMAIL_FROM to an address, like freebody@example.edu")
    return {
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": port,
        "EMAIL_HOST_USER": user,
        "EMAIL_HOST_PASSWORD": password,
        "EMAIL_USE_TLS": parts.scheme == "smtp+tls",
        "EMAIL_USE_SSL": parts.scheme == "smtp+ssl",
        "DEFAULT_FROM_EMAIL": sender,
    }
