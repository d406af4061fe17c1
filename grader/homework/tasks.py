"""Celery tasks. Each takes ids, and does no harm if it is lost, late or repeated."""

from grader import celery
from grader.celery import app
from grader.homework import computing, dealing, publishing
from grader.homework.fixing import moving
from grader.homework.models import Fix, Supply


@app.task(name="compute_variants")
def compute_variants(problem_id: int) -> None:
    computing.compute(problem_id)
    publishing.settle()


@app.task(name="advance_move")
def advance_move(fix_id: int) -> None:
    moving.advance(fix_id)


@app.task(name="sweep")
def sweep() -> None:
    """Serve late joiners, and send again whatever is pending with no worker on it."""
    publishing.settle()
    dealing.catch_up()
    celery.send("compute_variants", Supply.unclaimed().values_list("pk", flat=True))
    celery.send("advance_move", Fix.unclaimed().values_list("pk", flat=True), celery.URGENT)
