"""The Celery application. Messages only hurry work along: the database is the record of what is pending."""

import logging
import os
from collections.abc import Iterable
from typing import Any

from celery import Celery
from django.conf import settings

SWEEP_SECONDS = 10
# Each sends again the pending work of one app.
SWEEPS = ("sweep", "sweep_letters", "sweep_previews", "sweep_uploads")
# Workers take from the two in turn, so that a preview never waits behind a whole class's variants.
BULK, URGENT = "bulk", "urgent"

logger = logging.getLogger(__name__)

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
app = Celery("freebody")


def _configuration() -> dict[str, Any]:
    return {
        "broker_url": settings.BROKER_URL,
        # Without these, sending to a broker that accepts and never replies holds a request for good.
        "broker_transport_options": {"socket_timeout": 1, "socket_connect_timeout": 1, "max_retries": 0},
        "broker_connection_timeout": 1,
        "task_publish_retry": False,
        "task_ignore_result": True,
        "broker_connection_retry_on_startup": True,
        "broker_connection_max_retries": None,
        "task_soft_time_limit": settings.TASK_SECONDS,
        "task_time_limit": settings.TASK_SECONDS + 2,
        "task_queues": {BULK: {}, URGENT: {}},
        "task_default_queue": BULK,
        "worker_prefetch_multiplier": 1,
        "worker_hijack_root_logger": False,
        "beat_schedule": {
            name: {"task": name, "schedule": SWEEP_SECONDS, "options": {"expires": 6 * SWEEP_SECONDS}}
            for name in SWEEPS
        },
    }


def send(task: str, ids: Iterable[int], queue: str = BULK) -> None:
    """One message for each id. Call it after the commit. It never raises: the sweep makes good what is not sent."""
    for pk in ids:
        try:
            app.send_task(task, [pk], queue=queue)
        except Exception as error:  # the broker's client fails in many ways, and none may fail the request
            logger.warning("The broker did not take a task (%s). The sweep will send it again.", error)
            return


app.add_defaults(_configuration)
app.autodiscover_tasks()
