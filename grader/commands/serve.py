"""`freebody serve`"""

import os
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
        from grader.people import first_run

        link = first_run.renew()
        if link is None:
            return "Sign in there. An administrator invites instructors under Site people."
        return (
            "There is no administrator yet. To make that account, open this link:\n\n"
            f"  {link}\n\n"
            "It works once, and each start prints a new one in its place."
        )

    from grader.runner import site

    site.run(folder, host, port, prepare)
