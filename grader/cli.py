"""The `freebody` command."""

import click

from grader.commands.check import check
from grader.commands.demo import demo
from grader.commands.manage import manage
from grader.commands.preview import preview
from grader.commands.roster import roster
from grader.commands.serve import serve


@click.group(commands=[demo, serve, manage, check, preview, roster])
@click.version_option(package_name="freebody")
def main() -> None:
    """Auto-graded homework for mechanics of materials."""
