"""Celery tasks. Each takes ids, and does no harm if it is lost, late or repeated."""

from grader.authoring import previews
from grader.celery import app


@app.task(name="compute_preview")
def compute_preview(pk: int) -> None:
    previews.compute(pk)


@app.task(name="sweep_previews")
def sweep_previews() -> None:
    previews.sweep()
