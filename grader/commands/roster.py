"""`freebody roster`: try a class list without a site."""

from __future__ import annotations

import json
import sys
from typing import TYPE_CHECKING, BinaryIO

import click

if TYPE_CHECKING:
    from grader.rosters.reading import Field

_PRINTED = ("name", "email", "login", "student_id", "section")
_OPTIONS = {"encoding": "--encoding {encoding}", "sheet": "--sheet 1", "columns": "{columns}"}


@click.group()
def roster() -> None:
    """Work with class lists."""


@roster.command()
@click.argument("file", type=click.File("rb"))
@click.option("--column", "pairs", multiple=True, metavar="FIELD=LETTER", help="What a column holds, as in email=C.")
@click.option("--header-row", type=click.IntRange(0), help="The row of the headers; 0 if there are none.")
@click.option("--sheet", type=click.IntRange(1), help="Which sheet of a workbook, from 1.")
@click.option("--encoding", default="", help="The encoding of a file that is not Unicode, such as cp1251.")
def preview(file: BinaryIO, pairs: tuple[str, ...], header_row: int | None, sheet: int | None, encoding: str) -> None:
    """Print the students of a class list as JSON. FILE is CSV, TSV, text or .xlsx; - is standard input."""
    from grader.rosters.reading import Choices, UnreadableError, decoding, limits, read
    from grader.rosters.reading.tables import letter

    if encoding and encoding not in decoding.encodings():
        raise click.BadParameter(f"Choose from {', '.join(decoding.encodings())}.", param_hint="--encoding")
    choices = Choices(encoding, sheet - 1 if sheet else None, header_row, dict(map(_column, pairs)))
    try:
        reading = read(file.read(limits.BYTES + 1), choices)
    except UnreadableError as error:
        raise click.ClickException(str(error)) from error
    if reading.doubts:
        topic, doubt = next(iter(reading.doubts.items()))
        guess = " ".join(f"--column {field}={letter(column)}" for field, column in reading.layout.columns.items())
        columns = guess if reading.layout.has_key else "--column login=A"
        example = _OPTIONS[topic].format(encoding=reading.encoding, columns=columns)
        raise click.ClickException(f"{doubt} For example: {example}")
    for kind, remarks in (("warning", [*reading.notes, *reading.roll.warnings]), ("skipped", reading.roll.skipped)):
        for remark in remarks:
            click.echo(f"{kind}: {remark}", err=True)
    for fault in reading.roll.faults:
        click.echo(f"error: {fault}", err=True)
    if reading.roll.faults:
        sys.exit(1)
    students = [{key: getattr(student, key) or None for key in _PRINTED} for student in reading.roll.students]
    # As bytes, because JSON is UTF-8 whatever the terminal is.
    click.echo(json.dumps(students, indent=2, ensure_ascii=False).encode())


def _column(pair: str) -> tuple[Field, int | None]:
    from grader.rosters.reading import Field, limits
    from grader.rosters.reading.tables import letter

    name, sign, place = pair.partition("=")
    places = {"": None} | {letter(column): column for column in range(limits.COLUMNS)}
    if not sign or name not in list(Field) or place.upper() not in places:
        message = f"Write it like email=C, or email= to leave it out. The fields are {', '.join(Field)}."
        raise click.BadParameter(message, param_hint="--column")
    return Field(name), places[place.upper()]
