"""The site's settings, changed as little as tests allow."""

import atexit
import shutil
import tempfile
from pathlib import Path

from grader.folder import broker_url
from grader.settings import *  # noqa: F403
from grader.settings import DATABASES

_folder = Path(tempfile.mkdtemp(prefix="freebody-tests-"))
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

SECRET_KEY = "only for tests"
PASSWORD_HASHERS = [f"django.contrib.auth.hashers.{name}PasswordHasher" for name in ("MD5", "PBKDF2")]
# Nothing listens here, so tests in this process meet a broker that is down.
BROKER_URL = broker_url(_folder / "broker.sock")
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, because threads cannot race on a database in memory.
    DATABASES["default"] |= {"NAME": _folder / "unused.sqlite3", "TEST": {"NAME": _folder / "test.sqlite3"}}
