"""A course's log of what its staff have changed."""

from grader.accounts.models import User
from grader.courses.models import Course, Entry


def note(course: Course, user: User, text: str) -> None:
    """Call it inside the transaction of the change, so that neither is stored without the other."""
    Entry.objects.create(course=course, user=user, text=text)


def named(user: User) -> str:
    """A person as the log names them. People can change their names, but not their logins."""
    return f"{user.name} ({user.username})" if user.name else user.username
