"""`freebody demo`"""

import os
from pathlib import Path

import click

from grader.commands import options

SHOWN = 3


@click.command()
@options.port
@options.data
@click.option(
    "--students", type=click.IntRange(1, 10_000), help="The size of the class: 30 at first. It never shrinks."
)
def demo(port: int, data: Path, students: int | None) -> None:
    """Run a site with a sample course, for this machine only."""
    folder = options.open_folder(data)
    # Sample accounts must never land in a database that these name for another purpose.
    for name in ("DATABASE_URL", "FREEBODY_URL"):
        os.environ.pop(name, None)

    def prepare() -> str:
        from grader.sample import course

        if not folder.demo_accounts.exists():
            click.echo("Simulating the sample class's first weeks, which is done only once.")
        accounts = course.prepare(folder.demo_accounts, students)
        rows = [("Instructor", accounts["instructor"]), ("TA", accounts["ta"])]
        rows += [("Student", account) for account in accounts["students"][:SHOWN]]
        lines = [f"  {role:<12}{account['login']:<12}{account['password']}" for role, account in rows]
        heading = f"  {'Role':<12}{'Login':<12}Password"
        return "\n".join([heading, *lines, "", f"Every account and its API token is in {folder.demo_accounts}"])

    from grader.runner import site

    site.run(folder, "127.0.0.1", port, prepare)
