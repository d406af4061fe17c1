"""STARTTLS, TLS and signing in, against a real SMTP server on loopback."""

import shutil
import ssl
import subprocess

import pytest
from aiosmtpd.smtp import AuthResult

from grader.people import passwords, sending
from grader.people.models import Letter
from tests.grader.people.arriving import listed
from tests.grader.people.post_office import PostOffice, use_server

pytestmark = [
    pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the server's certificate"),
    # aiosmtpd warns of its own attribute, and does not count TLS from the start as TLS.
    pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH while not requiring TLS"),
]
SCHEMES = ["smtp+tls", "smtp+ssl"]


@pytest.fixture
def certificate(tmp_path):
    """A key with its self-signed certificate, which the client does not trust until it is told to."""
    path = tmp_path / "server.pem"
    command = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=sample -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*command.split(), "-keyout", path, "-out", path], check=True, capture_output=True)
    return path


@pytest.fixture
def send(cast, settings, certificate):
    """Sends one letter. Gives the server, with the passwords that it was offered, and the letter's error."""
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(certificate)
    offers = {
        "smtp": {"auth_require_tls": False},
        "smtp+tls": {"tls_context": context, "require_starttls": True},
        "smtp+ssl": {"ssl_context": context, "auth_require_tls": False},
    }

    def send(scheme, password="p%2Fw", server=None):
        def authenticate(smtp, session, envelope, mechanism, given):
            office.passwords.add(given.password)
            return AuthResult(success=tuple(given) == (b"me@example.edu", b"p/w"), handled=False)

        with PostOffice(authenticator=authenticate, auth_required=True, **offers[server or scheme]) as office:
            office.passwords = set()
            use_server(settings, office.port, f"{scheme}://me%40example.edu:{password}@")
            listed(cast, "ann", "ann@example.edu")
            passwords.ask("ann")
            sending.send_due()
        return office, Letter.objects.get().error

    return send


@pytest.fixture
def trusted(certificate, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_letter_goes_through_a_server_that_demands_tls_and_a_password(send, trusted, scheme):
    office, error = send(scheme)
    assert (office.recipients, error) == (["ann@example.edu"], "")


def test_a_wrong_password_is_reported_and_not_repeated(send, trusted, caplog):
    office, error = send("smtp+tls", "hush")
    assert (office.recipients, error[:3]) == ([], "535")
    assert "hush" not in error + caplog.text


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_server_that_is_not_trusted_gets_neither_password_nor_letter(send, scheme):
    office, error = send(scheme)
    assert (office.passwords, office.recipients) == (set(), [])
    assert "certificate verify failed" in error


def test_nor_does_one_that_offers_no_starttls(send):
    office, error = send("smtp+tls", server="smtp")
    assert (office.passwords, office.recipients) == (set(), [])
    assert "STARTTLS" in error
