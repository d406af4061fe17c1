"""Celery tasks. Each takes ids, and does no harm if it is lost, late or repeated."""

from grader.celery import app
from grader.homework import computing, dealing


@app.task(name="compute_variants")
def compute_variants(problem_id: int) -> None:
    computing.compute(problem_id)


@app.task(name="sweep")
def sweep() -> None:
    """Serve late joiners, and send again whatever is pending with no worker on it."""
    dealing.catch_up()
    dealing.order(computing.unclaimed().values_list("pk", flat=True))
