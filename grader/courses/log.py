"""A course's log of what its staff have changed."""

from django.db.models import QuerySet

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Course, Enrolment, Entry


def note(course: Course, user: User, text: str) -> None:
    """Call it inside the transaction of the change, so that neither is stored without the other."""
    Entry.objects.create(course=course, user=user, text=text)


def seen_by(staff: Enrolment) -> QuerySet[Entry]:
    """Entries name students, so a TA who is limited to sections sees only their own."""
    entries = Entry.objects.filter(course=staff.course_id).select_related("user")
    return entries.filter(user=staff.user_id) if roles.is_limited(staff) else entries


def named(user: User) -> str:
    """A person as the log names them. People can change their names, but not their logins."""
    return f"{user.name} ({user.username})" if user.name else user.username
