"""Builds a data folder with a class of a given size."""

import logging
import os
import shutil
from pathlib import Path

import django
from django.core.management import call_command

from grader.folder import DataFolder

SEED_CLASS = 25


def open_site(path: Path) -> None:
    """Once in a process."""
    DataFolder(path).activate()
    for name in ("DATABASE_URL", "FREEBODY_BROKER_URL"):
        os.environ.pop(name, None)
    os.environ["DJANGO_SETTINGS_MODULE"] = "grader.settings"
    django.setup()
    logging.getLogger("grader.celery").setLevel(logging.ERROR)  # there is no broker


def seed(path: Path) -> None:
    open_site(path)
    call_command("migrate", verbosity=0)

    from django.db import connection

    from big_class import seeding

    seeding.seed(SEED_CLASS)
    connection.close()


def grow(path: Path, seeded: Path, students: int, whole: bool) -> None:
    shutil.copytree(seeded, path)
    open_site(path)

    from big_class import multiplying

    multiplying.multiply(SEED_CLASS, students // SEED_CLASS, whole)
