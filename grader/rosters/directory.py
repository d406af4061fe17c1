"""Everyone whom a row of a class list might mean: the class itself, and the site's other accounts."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from django.db.models import Exists, OuterRef

from grader.accounts.models import Token, User
from grader.courses.models import Course, Enrolment, Role
from grader.rosters import names
from grader.rosters.models import Listing
from grader.rosters.reading import Field, Student

Key = tuple[Field, str]
# No honest list has more people than this under one key or name, and a dishonest one must not take for ever.
_MOST_ALIKE = 12


@dataclass(eq=False)
class Person:
    pk: int
    login: str
    names: list[str]
    keys: set[Key]
    # The rest is known only of those in the course.
    enrolment: Enrolment | None = None
    listing: Listing | None = None
    listed: dict[Field, str] = field(default_factory=dict)  # what the last lists said
    is_shared: bool = True  # with another course, or with the running of the site
    is_in_use: bool = True

    @property
    def is_dropped(self) -> bool:
        return bool(self.enrolment and self.enrolment.role == Role.DROPPED)

    @property
    def was_listed(self) -> bool:
        return bool(self.listing or any(self.listed.get(key) for key in (Field.STUDENT_ID, Field.LMS_ID, Field.LOGIN)))


def key(kind: Field, text: str) -> Key:
    """Keys are compared without case, and IDs without the leading zeros that a spreadsheet may have dropped."""
    text = text.casefold()
    return kind, (text.lstrip("0") or "0") if kind == Field.STUDENT_ID and text.isdecimal() else text


def keys(pairs: Iterable[tuple[Field, str]]) -> set[Key]:
    found = {key(kind, text) for kind, text in pairs if text}
    return found | {(Field.EMAIL, text) for kind, text in found if kind == Field.LOGIN and "@" in text}


def handles(found: set[Key]) -> set[str]:
    """What may be a login in one system, an ID in another, and the start of an address in a third."""
    return {text.split("@")[0].lstrip("0") for kind, text in found if kind != Field.LMS_ID}


class Directory:
    """It takes four queries, however long the list is."""

    def __init__(self, course: Course, students: list[Student]) -> None:
        self.members = _members(course)
        self.logins: set[str] = set()
        self.emails: dict[str, int] = {}  # address: an account that signs in by it
        self._index: dict[Hashable, list[Person]] = defaultdict(list)
        for person in self.members:
            self._add(person, [*person.keys, *handles(person.keys)])
            for name in person.names:
                self._add(person, [names.words(name), *(("part", part) for part in names.shortenings(name))])
        for person in self._outsiders(course, {one for student in students for one in keys(student.keys.items())}):
            self._add(person, person.keys)

    def like(self, student: Student) -> list[Person]:
        own, words = keys(student.keys.items()), names.words(student.name)
        terms: list[Hashable] = [*own, *handles(own), words, ("part", words), *names.shortenings(student.name)]
        found = {person.pk: person for term in terms for person in self._index.get(term, ())}
        return [found[pk] for pk in sorted(found)]

    def _add(self, person: Person, terms: Iterable[Hashable]) -> None:
        for term in terms:
            if term and len(self._index[term]) < _MOST_ALIKE:
                self._index[term].append(person)

    def _outsiders(self, course: Course, wanted: set[Key]) -> list[Person]:
        # Databases disagree on case outside ASCII, and none ignores zeros, so the comparing is done here.
        elsewhere: dict[int, list[tuple[Field, str]]] = defaultdict(list)
        enrolments = Enrolment.objects.exclude(course=course).exclude(student_id="", lms_login="")
        for pk, student_id, login in enrolments.values_list("user", "student_id", "lms_login").distinct():
            elsewhere[pk] += [(Field.STUDENT_ID, student_id), (Field.LOGIN, login)]
        inside, found = {person.pk for person in self.members}, []
        for pk, login, name, email in User.objects.order_by("pk").values_list("pk", "username", "name", "email"):
            self.logins.add(login.casefold())
            self.emails |= {text.casefold(): pk for text in (login, email) if "@" in text}
            own = keys([(Field.LOGIN, login), (Field.EMAIL, email), *elsewhere.get(pk, ())])
            if pk not in inside and not own.isdisjoint(wanted):
                found.append(Person(pk, login, [name], own))
        return found


def _members(course: Course) -> list[Person]:
    listings = {one.pk: one for one in Listing.objects.filter(enrolment__course=course)}
    enrolments = course.enrolments.select_related("user", "section").annotate(
        is_elsewhere=Exists(Enrolment.objects.filter(user=OuterRef("user")).exclude(course=course)),
        has_token=Exists(Token.objects.filter(user=OuterRef("user"))),
    )
    found = []
    for one in enrolments.order_by("user__name", "user__username"):
        user, listing = one.user, listings.get(one.pk)
        listed = {
            Field.NAME: (listing or user).name,
            Field.EMAIL: (listing or user).email,
            Field.LOGIN: one.lms_login,
            Field.STUDENT_ID: one.student_id,
            Field.LMS_ID: one.lms_id,
        }
        own = [pair for pair in listed.items() if pair[0] != Field.NAME]
        person = Person(
            user.pk,
            user.username,
            list(dict.fromkeys([user.name, listed[Field.NAME]])),
            keys([*own, (Field.LOGIN, user.username), (Field.EMAIL, user.email)]),
            one,
            listing,
            listed,
            is_shared=one.is_elsewhere or user.can_teach or user.is_staff or user.is_superuser,
            is_in_use=bool(user.last_login) or user.has_password or one.has_token,
        )
        found.append(person)
    return found
