"""`freebody preview`: one variant and its solution as a page."""

from __future__ import annotations

from pathlib import Path

import click


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--seed", default=1, show_default=True, help="Which variant to draw.")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True),
    help="Where to write the page, or - to print it.  [default: NAME-SEED.html]",
)
def preview(file: Path, seed: int, output: str | None) -> None:
    """Write a template's problem and worked solution as one HTML page."""
    import problems
    from problems.pages.documents import preview_html

    output = output or f"{file.stem}-{seed}.html"
    try:
        page = preview_html(problems.load(file).variant(seed))
        with click.open_file(output, "w", encoding="utf-8") as target:
            target.write(page)
    except problems.TemplateError as error:
        raise click.ClickException(f"{file}:{error.line}: {error}") from None
    except OSError as error:
        raise click.ClickException(f"{error.filename}: {error.strerror}.") from None
    if output != "-":
        click.echo(f"Wrote {output}")
