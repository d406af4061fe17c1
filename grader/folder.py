"""The data folder: everything that one site keeps on disk."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

DEFAULT = "freebody-data"


class DataFolder:
    def __init__(self, path: str | Path) -> None:
        self.path = Path(path).resolve()
        self.database = self.path / "freebody.sqlite3"
        self.secret_key = self.path / "secret-key"
        self.demo_accounts = self.path / "demo-accounts.json"
        self.run = self.path / "run"
        self.lock = self.run / "lock"
        self.broker_socket = self.run / "broker.sock"

    def activate(self) -> None:
        """Create what is missing, for the owner's eyes only, and point the settings here."""
        self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.run.mkdir(mode=0o700, exist_ok=True)
        # SQLite would make the file readable by all, and its journal takes the file's mode.
        with suppress(FileExistsError):
            self.database.touch(mode=0o600, exist_ok=False)
        if not self.secret_key.exists():
            write_private(self.secret_key, secrets.token_urlsafe(50))
        os.environ["FREEBODY_DATA"] = str(self.path)


def write_private(path: Path, text: str) -> None:
    """Write a file with mode 600, so that it appears whole or not at all."""
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=path.parent, delete=False) as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    os.replace(file.name, path)


def broker_url(socket_path: Path) -> str:
    return f"redis+socket://{quote(str(socket_path))}"
