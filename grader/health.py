"""Routes for load balancers and monitors."""

from collections.abc import Callable

from django.contrib.contenttypes.models import ContentType
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from grader.celery import app


@require_safe
def livez(request: HttpRequest) -> JsonResponse:
    return _report({"database": _answers(_database)})


@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    broker = _answers(_broker)
    return _report({"database": _answers(_database), "broker": broker, "worker": broker and _answers(_worker)})


def _report(checks: dict[str, bool]) -> JsonResponse:
    response = JsonResponse(checks, status=200 if all(checks.values()) else 503)
    # Monitors ask often, and the reply already says what is wrong: keep it out of the error log.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response


def _answers(check: Callable[[], object]) -> bool:
    try:
        return bool(check())
    except Exception:  # each client library fails in its own way
        return False


def _database() -> bool:
    # A real table, because SQLite answers SELECT 1 without opening its file.
    return ContentType.objects.exists()


def _broker() -> object:
    with app.connection_for_write() as connection:
        return connection.default_channel


def _worker() -> object:
    with app.connection_for_write() as connection:
        return app.control.ping(timeout=1, limit=1, connection=connection)
