"""Celery tasks. Each takes ids, and does no harm if it is lost, late or repeated."""

from grader.celery import app
from grader.people import sending


@app.task(name="send_letters")
def send_letters(first: int) -> None:
    sending.send_due(first)


@app.task(name="sweep_letters")
def sweep_letters() -> None:
    sending.sweep()
