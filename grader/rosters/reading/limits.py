"""How much a class list may hold."""

from grader.rosters.reading.faults import UnreadableError
from grader.rosters.reading.faults import gettext as _

MEGABYTES = 5
BYTES = MEGABYTES * 1_000_000
STUDENTS = 5_000
ROWS = STUDENTS + 200  # with titles, headers and totals
COLUMNS = 1_000
UNPACKED_MEGABYTES = 20


def too_large() -> UnreadableError:
    message = _("A class list may be %(most)s MB at most. Delete the columns of grades, or split the list.")
    return UnreadableError(message % {"most": MEGABYTES})


def too_long() -> UnreadableError:
    message = _("A class list may hold %(most)s students at most. Split it, and import each part.")
    return UnreadableError(message % {"most": f"{STUDENTS:,}"})


def too_wide() -> UnreadableError:
    message = _("A class list may have %(most)s columns at most. Delete the columns of grades.")
    return UnreadableError(message % {"most": f"{COLUMNS:,}"})
