"""The Celery application. Messages only hurry work along: the database is the record of what is pending."""

import os
from typing import Any

from celery import Celery
from django.conf import settings

SWEEP_SECONDS = 10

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
        "worker_prefetch_multiplier": 1,
        "worker_hijack_root_logger": False,
        "beat_schedule": {
            "sweep": {"task": "sweep", "schedule": SWEEP_SECONDS, "options": {"expires": 6 * SWEEP_SECONDS}},
        },
    }


app.add_defaults(_configuration)
app.autodiscover_tasks()
