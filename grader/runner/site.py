"""Starting a whole site, and watching it until it is told to stop."""

import http.client
import os
import signal
import socket
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import click
import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connections

from grader.folder import DataFolder, broker_url
from grader.refusals import RefusedError
from grader.runner import claims, programs
from grader.runner.children import Children


def run(folder: DataFolder, host: str, port: int, prepare: Callable[[], str]) -> None:
    """Run until Ctrl-C or SIGTERM. `prepare` is called once the database is migrated, and returns a greeting."""
    stop = _Stop()
    os.umask(0o077)
    with (
        claims.folder_lock(folder) as lock_fd,
        claims.listen(host, port) as listener,
        claims.broker_socket(folder) as socket_path,
        Children(folder.run, lock_fd) as children,
    ):

        def watch(until: Callable[[], bool], pause: float) -> bool:
            while not stop.asked:
                children.revive()
                if until():
                    return True
                time.sleep(pause)
            return False

        _set_environment(socket_path, _address(listener))
        children.start("broker", programs.broker(socket_path))
        if not watch(socket_path.exists, 0.02):
            return
        greeting = _prepare_database(prepare)
        children.start("web server", programs.web(listener.fileno()), [listener.fileno()])
        children.start("worker", programs.worker())
        children.start("scheduler", programs.scheduler())
        if watch(lambda: _is_healthy(listener), 0.2):
            click.echo(f"Freebody is running at {_address(listener)}\n\n{greeting}\n\nPress Ctrl-C to stop.")
            watch(lambda: False, 0.2)


class _Stop:
    """Signals only set a flag, so that none can interrupt a migration or the shutdown."""

    def __init__(self) -> None:
        self.asked = False
        signal.signal(signal.SIGINT, self._ask)
        signal.signal(signal.SIGTERM, self._ask)
        if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as under nohup
            signal.signal(signal.SIGHUP, self._ask)

    def _ask(self, *signal_and_frame: object) -> None:
        self.asked = True


def _set_environment(socket_path: Path, address: str) -> None:
    # Variables meant for another project would override our settings.
    for name in [name for name in os.environ if name.startswith(("CELERY_", "GUNICORN_"))]:
        del os.environ[name]
    os.environ.update(
        DJANGO_SETTINGS_MODULE="grader.settings",
        FREEBODY_BROKER_URL=broker_url(socket_path),
        FREEBODY_LISTENING_AT=address,
        CELERY_SKIP_CHECKS="1",
    )


def _prepare_database(prepare: Callable[[], str]) -> str:
    try:
        django.setup()
        call_command("migrate", verbosity=0, skip_checks=True)

        from grader import jobs

        jobs.release_claims()
        greeting = prepare()
    except (ImproperlyConfigured, RefusedError) as error:
        raise click.ClickException(str(error)) from error
    except DatabaseError as error:
        raise click.ClickException(f"The database cannot be used: {error}") from error
    connections.close_all()
    return greeting


def _reachable(listener: socket.socket) -> tuple[str, int]:
    host, port = listener.getsockname()[:2]
    return {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host), port


def _address(listener: socket.socket) -> str:
    host, port = _reachable(listener)
    return os.environ.get("FREEBODY_URL") or f"http://{f'[{host}]' if ':' in host else host}:{port}/"


def _is_healthy(listener: socket.socket) -> bool:
    try:
        with closing(http.client.HTTPConnection(*_reachable(listener), timeout=3)) as connection:
            connection.request("GET", "/healthz", headers={"Host": "localhost"})
            return connection.getresponse().status == 200
    except (OSError, http.client.HTTPException):
        return False
