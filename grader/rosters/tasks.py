from grader.celery import app
from grader.rosters import importing


@app.task(name="sweep_uploads")
def sweep_uploads() -> None:
    importing.forget_stale()
