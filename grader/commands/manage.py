"""`freebody manage`"""

import os
from pathlib import Path

import click

from grader.commands import options


@click.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False})
@options.data
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def manage(data: Path, arguments: tuple[str, ...]) -> None:
    """Run a Django command, such as createsuperuser, on a site's data."""
    options.open_folder(data)
    os.environ["DJANGO_SETTINGS_MODULE"] = "grader.settings"

    from django.core.management import execute_from_command_line

    execute_from_command_line(["freebody manage", *arguments])
