"""`freebody serve`"""

import os
import shlex
from pathlib import Path

import click

from grader.commands import options


@click.command()
@options.port
@options.data
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
def serve(port: int, data: Path, host: str) -> None:
    """Run a site with no sample data."""
    if host not in ("127.0.0.1", "localhost", "::1") and not os.environ.get("FREEBODY_URL"):
        raise click.ClickException(
            "To serve other machines, set FREEBODY_URL to the address that they use, like https://homework.example.edu"
        )
    folder = options.open_folder(data)

    def prepare() -> str:
        from grader.accounts.models import User

        if User.objects.filter(is_superuser=True).exists():
            return "Accounts, courses and enrolments are kept under /admin/."
        return (
            "There is no administrator yet. In another terminal, run\n\n"
            f"  freebody manage --data {shlex.quote(str(folder.path))} createsuperuser\n\n"
            "then sign in, and add people and a course under /admin/."
        )

    from grader.runner import site

    site.run(folder, host, port, prepare)
