"""How much may be written, and how fast."""

from datetime import datetime, timedelta

from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.homework.models import Exercise
from grader.homework.submitting import UNSTORABLE
from grader.questions.models import Message, Question
from grader.refusals import BadInputError, RefusedError, TooFastError

CHARACTERS = 4000
THREADS = 10  # of one student about one problem
MESSAGES = 50  # in a thread, after which only staff may write
STAFF_MESSAGES = 200
BURST, BURST_MINUTES = 10, 10  # a student's messages


def checked_text(typed: str) -> str:
    # A browser counts a line break as one character, and sends two.
    text = UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", typed.replace("\r\n", "\n").replace("\r", "\n")).strip()
    if len(text) > CHARACTERS:
        message = _("A message holds up to %(most)d characters, and this has %(n)d. Shorten it.")
        raise BadInputError(message % {"most": CHARACTERS, "n": len(text)})
    return text


def require_room_for_a_thread(exercise: Exercise) -> None:
    if Question.objects.filter(exercise=exercise).count() >= THREADS:
        message = _("You have asked about this problem %(most)d times, which is the most. Write back in one of those.")
        raise RefusedError(message % {"most": THREADS})


def require_room_in(question: Question, is_staff: bool) -> None:
    if question.length >= (most := STAFF_MESSAGES if is_staff else MESSAGES):
        message = _("This thread has reached its %(most)d messages. Go on in a new one, or in person.")
        raise RefusedError(message % {"most": most})


def require_pace(student: User, now: datetime) -> None:
    start = now - timedelta(minutes=BURST_MINUTES)
    if Message.objects.filter(author=student, is_from_staff=False, created_at__range=(start, now)).count() >= BURST:
        message = _("You can send %(most)d messages in %(minutes)d minutes. Wait a little, then send this again.")
        raise TooFastError(message % {"most": BURST, "minutes": BURST_MINUTES})
