"""An SMTP server on loopback, which keeps what it is given."""

import email
import email.policy
import socket

from aiosmtpd.controller import Controller

from grader import mail_settings
from tests.grader.people.arriving import links_in


class PostOffice:
    def __init__(self, **options):
        self.letters, self.recipients, self.refusals, self.quotes_links = [], [], {}, False
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.server = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=60, **options)

    def __enter__(self):
        self.server.start()
        return self

    def __exit__(self, *error):
        self.server.stop()

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refusals:
            return self.refusals[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        letter = email.message_from_bytes(envelope.content, policy=email.policy.default)
        if self.quotes_links:
            return f"554 Refused {links_in(letter.get_content())[0]}"
        self.letters.append(letter)
        self.recipients += envelope.rcpt_tos
        return "250 OK"


def use_server(settings, port, start="smtp://"):
    for name, value in mail_settings.read(f"{start}127.0.0.1:{port}", "Freebody <site@example.edu>").items():
        setattr(settings, name, value)
    settings.EMAIL_BACKEND, settings.EMAIL_IS_SET_UP = "django.core.mail.backends.smtp.EmailBackend", True
