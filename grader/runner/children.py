"""Child processes that are restarted when they die, and that never outlive their parent."""

import os
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import click

STOP_SECONDS = 5
MAX_DEATHS_A_MINUTE = 5
# The guard leads the children's process group. Its input ends when the parent dies, even by SIGKILL.
GUARD = ("/bin/sh", "-c", "trap '' HUP INT TERM; read line; kill -s KILL 0")


@dataclass
class Child:
    name: str
    command: Sequence[str]
    fds: Sequence[int]
    process: "subprocess.Popen[bytes]"
    deaths: list[float] = field(default_factory=list)


class Children:
    """A process group of its own, so that Ctrl-C reaches only the parent, which then stops them in order."""

    def __init__(self, cwd: Path, lock_fd: int) -> None:
        self.cwd = cwd
        self.children: list[Child] = []
        # The guard holds the data folder's lock too, so that no second start meets children that are still alive.
        self.guard = subprocess.Popen(GUARD, stdin=subprocess.PIPE, process_group=0, pass_fds=[lock_fd])

    def __enter__(self) -> Self:
        return self

    def start(self, name: str, command: Sequence[str], fds: Sequence[int] = ()) -> None:
        self.children.append(Child(name, command, fds, self._spawn(command, fds)))

    def _spawn(self, command: Sequence[str], fds: Sequence[int]) -> "subprocess.Popen[bytes]":
        quiet = subprocess.DEVNULL
        group = self.guard.pid
        return subprocess.Popen(command, cwd=self.cwd, stdin=quiet, stdout=quiet, pass_fds=fds, process_group=group)

    def revive(self) -> None:
        now = time.monotonic()
        for child in self.children:
            if child.process.poll() is None:
                continue
            child.deaths = [*(at for at in child.deaths if at > now - 60), now]
            if len(child.deaths) >= MAX_DEATHS_A_MINUTE:
                raise click.ClickException(f"The {child.name} keeps stopping. The cause is above, or in {self.cwd}.")
            click.echo(f"The {child.name} stopped (status {child.process.returncode}). Starting it again.", err=True)
            child.process = self._spawn(child.command, child.fds)

    def __exit__(self, *error: object) -> None:
        # The first child is the broker, which the others use until they have stopped.
        for batch in (self.children[1:], self.children[:1]):
            deadline = time.monotonic() + STOP_SECONDS
            for child in batch:
                child.process.terminate()
            for child in batch:
                with suppress(subprocess.TimeoutExpired):
                    child.process.wait(max(deadline - time.monotonic(), 0))
            if any(child.process.poll() is None for child in batch):
                break
        with suppress(ProcessLookupError):
            os.killpg(self.guard.pid, signal.SIGKILL)
        self.guard.communicate()
        for child in self.children:
            child.process.wait()
