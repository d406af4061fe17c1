"""A class list's way in: received, read as the instructor says, previewed, and imported whole or not at all."""

from dataclasses import asdict, dataclass
from datetime import timedelta

from django.db import IntegrityError, transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log, roles
from grader.courses.managing import changing
from grader.courses.models import Course
from grader.courses.signals import class_changed
from grader.refusals import RefusedError
from grader.rosters import planning, writing
from grader.rosters.lines import Kind
from grader.rosters.models import Upload
from grader.rosters.planning import Plan
from grader.rosters.reading import Choices, Field, Reading, read
from grader.rosters.reading.faults import excerpt

KEPT = timedelta(days=1)
_MOST_WAITING = 5  # for each instructor


@dataclass(frozen=True)
class Preview:
    reading: Reading
    plan: Plan | None  # None while the list cannot be read in full


def receive(user: User, course: Course, name: str, data: bytes) -> Upload:
    roles.require_instructor(course, user)
    read(data)  # what cannot be read at all is refused now, and never stored
    with transaction.atomic():
        older = Upload.objects.filter(user=user, outcome="").order_by("-pk").values_list("pk", flat=True)
        Upload.objects.filter(pk__in=list(older[_MOST_WAITING - 1 :])).delete()
        return Upload.objects.create(course=course, user=user, name=excerpt(name), data=data)


def forget_stale() -> None:
    stale = Upload.objects.filter(created_at__lt=timezone.now() - KEPT)
    if stale.exists():  # deleting nothing would still take SQLite's write lock
        stale.delete()


def upload_of(user: User, course: Course, pk: int) -> Upload | None:
    roles.require_instructor(course, user)
    return Upload.objects.filter(pk=pk, course=course, user=user).first()


def choices_of(upload: Upload) -> Choices:
    columns = {Field(name): column for name, column in upload.choices.get("columns", {}).items()}
    return Choices(**{**upload.choices, "columns": columns})


def choose(user: User, upload: Upload, choices: Choices) -> None:
    roles.require_instructor(upload.course, user)
    if choices != choices_of(upload):
        read(bytes(upload.data), choices)
        # The answers go by place in the list, which another reading may change.
        Upload.objects.filter(pk=upload.pk).update(choices=asdict(choices), answers={})


def answer(user: User, upload: Upload, answers: dict[int, int]) -> None:
    roles.require_instructor(upload.course, user)
    Upload.objects.filter(pk=upload.pk).update(answers=upload.answers | {str(k): v for k, v in answers.items()})


def preview(user: User, upload: Upload) -> Preview:
    roles.require_instructor(upload.course, user)
    reading = read(bytes(upload.data), choices_of(upload))
    return Preview(reading, _plan(upload, reading))


def apply(user: User, upload: Upload, seal: str, drop: bool) -> Upload:
    """Do what the preview with this seal showed. A second call gives the outcome of the first."""
    course = upload.course
    roles.require_instructor(course, user)
    if upload.outcome:
        return upload
    reading = read(bytes(upload.data), choices_of(upload))  # before the locks, since a workbook can take a second
    try:
        with changing(course, user):
            _lock_class(course)
            upload = get_object_or_404(Upload, pk=upload.pk)
            if upload.outcome:
                return upload
            plan = _plan(upload, reading)
            if not plan or not plan.is_ready or plan.seal != seal:
                raise _out_of_date()
            upload.outcome, upload.data = _carry_out(user, upload, plan, drop and bool(plan.absent)), b""
            upload.made_accounts = bool(plan.counts[Kind.NEW])
            upload.save()
    except IntegrityError as error:  # someone has just taken a login, or joined
        raise _out_of_date() from error
    return upload


def _out_of_date() -> RefusedError:
    return RefusedError(_("The class has changed since that preview, so nothing was imported. Check this new one."))


def _plan(upload: Upload, reading: Reading) -> Plan | None:
    answers = {int(place): pk for place, pk in upload.answers.items()}
    return planning.plan(upload.course, reading.roll.students, answers) if reading.is_sound else None


def _lock_class(course: Course) -> None:
    """The class and its accounts stay as they are between planning and writing."""
    members = User.objects.filter(enrolments__course=course)
    for rows in (course.enrolments.all(), members):
        list(rows.select_for_update(of=("self",), no_key=True).order_by("pk").values_list("pk"))


def _carry_out(user: User, upload: Upload, plan: Plan, drop: bool) -> str:
    if not plan.writes and not drop:
        return _("The class already matches this list. Nothing was changed.")
    writing.write(upload.course, plan, drop)
    counts = plan.counts
    tally = {
        _("%(count)s added"): counts[Kind.NEW] + counts[Kind.JOINED],
        _("%(count)s linked"): counts[Kind.LINKED],
        _("%(count)s restored"): counts[Kind.RESTORED],
        _("%(count)s changed"): counts[Kind.CHANGED],
        _("%(count)s dropped"): len(plan.absent) if drop else 0,
    }
    done = ", ".join(text % {"count": f"{count:,}"} for text, count in tally.items() if count)
    if upload.name:
        outcome = _("Imported the class list %(name)s: %(done)s.") % {"name": upload.name, "done": done}
    else:
        outcome = _("Imported a pasted class list: %(done)s.") % {"done": done}
    # The log names those who lost access, and the accounts that the course did not make but now has a hold on.
    named = {
        _("Dropped: %(names)s."): [person.login for person in plan.absent if drop],
        _("Added with the account they had: %(names)s."): [
            line.person.login for line in plan.lines if line.person and line.kind == Kind.JOINED
        ],
    }
    details = [text % {"names": ", ".join(logins)} for text, logins in named.items() if logins]
    log.note(upload.course, user, " ".join([outcome, *details]))
    class_changed.send(Course, course=upload.course)
    return outcome
