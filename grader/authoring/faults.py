"""What can go wrong while a worker runs a template, in words for its author."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from celery.exceptions import SoftTimeLimitExceeded
from django.conf import settings
from django.utils.translation import gettext as _

import problems
from grader.jobs import MAX_TRIES, Job

logger = logging.getLogger(__name__)


@dataclass
class Fault:
    message: str = ""
    line: int | None = None

    @property
    def is_mishap(self) -> bool:
        """The worker was stopped, or failed. No line is to blame, and another try may end otherwise."""
        return bool(self.message) and self.line is None

    def __str__(self) -> str:
        if self.line is None:
            return self.message
        return _("Line %(line)s of the template: %(error)s") % {"line": self.line, "error": self.message}


@contextmanager
def caught(job: Job) -> Iterator[Fault]:
    """The fault has a message from the start if the job has killed its workers: do not run it again."""
    fault = Fault(_("The worker was stopped each time that it tried this template.") if job.tries > MAX_TRIES else "")
    try:
        yield fault
    except problems.TemplateError as error:
        fault.message, fault.line = error.message, error.line
    except SoftTimeLimitExceeded:
        fault.message = _("The template did not finish in %(seconds)d seconds.") % {"seconds": settings.TASK_SECONDS}
    except Exception:
        logger.exception("%s could not be computed.", job)
        fault.message = _("The template met a fault in Freebody. The server's log has the details.")
