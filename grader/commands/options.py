"""Options that several commands share."""

import sys
from pathlib import Path

import click

from grader import folder

data = click.option(
    "--data",
    type=click.Path(file_okay=False, path_type=Path),
    default=folder.DEFAULT,
    envvar="FREEBODY_DATA",
    show_default=True,
    help="The folder that holds the database and the secret key.",
)
port = click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="The site's port; 0 picks one."
)


def open_folder(path: Path) -> folder.DataFolder:
    if sys.platform == "win32":
        raise click.ClickException("The site runs on Linux and macOS. On Windows, run it under WSL.")
    found = folder.DataFolder(path)
    try:
        found.activate()
    except OSError as error:
        message = f"Cannot keep data in {found.path}: {error.strerror}. Choose another folder with --data."
        raise click.ClickException(message) from error
    return found
