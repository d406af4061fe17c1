"""`freebody check`: certify templates."""

from __future__ import annotations

import sys
from pathlib import Path

import click


@click.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--seeds", default=100, show_default=True, type=click.IntRange(1, 100_000), help="Variants to try.")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
def check(paths: tuple[Path, ...], seeds: int, strict: bool) -> None:
    """Try templates, or folders of them, with many seeds."""
    from problems.certify import Finding, Report, certify

    files = [file for path in paths for file in (_templates_in(path) if path.is_dir() else [path])]
    reports = []
    with click.progressbar(
        length=len(files) * seeds, label="Checking", file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as bar:
        for done, file in enumerate(files, 1):
            try:
                reports.append(certify(file, seeds, lambda: bar.update(1)))
            except OSError as error:
                reports.append(Report([Finding(1, f"Cannot read this file: {error.strerror}.", is_error=True)]))
            bar.update(done * seeds - bar.pos)
    for file, report in zip(files, reports, strict=True):
        for finding in report.findings:
            kind = click.style("error", fg="red") if finding.is_error else click.style("warning", fg="yellow")
            click.echo(f"{file}:{finding.line}: {kind}: {finding.message}")
        if not report.findings:
            click.echo(f"{file}: ok")
        for part, description in report.ranges.items():
            click.echo(f"    {part:<{max(map(len, report.ranges))}}  {description}")
    findings = [finding for report in reports for finding in report.findings]
    errors = sum(finding.is_error for finding in findings)
    counts = {"template": len(files), "error": errors, "warning": len(findings) - errors}
    click.echo(", ".join(f"{n} {noun}{'s' * (n != 1)}" for noun, n in counts.items()))
    if errors or (strict and findings):
        sys.exit(1)


def _templates_in(folder: Path) -> list[Path]:
    files = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml") and path.is_file())
    if not files:
        raise click.ClickException(f"There is no .yaml file in {folder}.")
    return files
