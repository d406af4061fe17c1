"""What a site must have to itself: its data folder, its port and its broker's socket."""

import errno
import fcntl
import socket
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from grader.folder import DataFolder


@contextmanager
def folder_lock(folder: DataFolder) -> Iterator[int]:
    """Hold the folder, and give the lock's file descriptor. The kernel frees it however the holders end."""
    with folder.lock.open("a") as file:
        # The children of a site that was just killed take a moment to go.
        for _ in range(20):
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except BlockingIOError:
                time.sleep(0.05)
        else:
            raise click.ClickException(
                f"Freebody is already running on {folder.path}. Stop it, or choose another folder with --data."
            )
        yield file.fileno()


def listen(host: str, port: int) -> socket.socket:
    """The site's socket. It is opened here, so that requests wait for a web server that is starting or restarting."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            message = f"Port {port} is in use. Stop the program that has it, or choose another with --port."
        else:
            message = f"Cannot listen on {host}, port {port}: {error.strerror}."
        raise click.ClickException(message) from error


@contextmanager
def broker_socket(folder: DataFolder) -> Iterator[Path]:
    """A path for the broker's socket, in a directory that only this user can enter."""
    folder.run.chmod(0o700)
    if _can_bind(folder.broker_socket):
        yield folder.broker_socket
    else:
        with tempfile.TemporaryDirectory(prefix="freebody-", dir="/tmp") as private:
            yield Path(private, "broker.sock")


def _can_bind(path: Path) -> bool:
    """False for a path of over about 100 bytes, and on file systems that have no sockets."""
    try:
        path.unlink(missing_ok=True)
        with socket.socket(socket.AF_UNIX) as probe:
            probe.bind(str(path))
        path.unlink()
    except OSError:
        return False
    return True
