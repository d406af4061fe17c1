"""The `freebody` command."""

import click

from grader.commands.demo import demo
from grader.commands.manage import manage
from grader.commands.serve import serve


@click.group(commands=[demo, serve, manage])
@click.version_option(package_name="freebody")
def main() -> None:
    """Auto-graded homework for mechanics of materials."""
