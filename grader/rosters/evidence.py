"""How sure it is that a row of a list and a person are one."""

from dataclasses import dataclass
from enum import IntEnum

from grader.rosters import directory, names
from grader.rosters.directory import Person
from grader.rosters.names import Likeness
from grader.rosters.reading import Field, Student
from grader.rosters.reading.fields import KEYS

_IDS = {Field.STUDENT_ID, Field.LMS_ID}


class Level(IntEnum):
    NO = 0
    MAYBE = 1  # the instructor is asked
    SURE = 2
    SETTLED = 3  # an earlier import has stored this very row


@dataclass(frozen=True)
class Candidate:
    person: Person
    level: Level
    shared: tuple[Field, ...]  # the keys that agree; with none, it is the name or a likeness of keys
    strength: int

    @property
    def rank(self) -> tuple[Level, int]:
        return self.level, self.strength


def weigh(student: Student, person: Person) -> Candidate:
    own = directory.keys(student.keys.items())
    common = own & person.keys
    shared = {kind for kind, _text in common}
    # A login that someone chose for this site says nothing against the one that their LMS knows them by.
    held = {kind for kind, _text in person.keys if kind != Field.LOGIN or person.listed.get(Field.LOGIN)}
    differing = (held & set(student.keys)) - shared
    likeness = names.likeness(student.name, person.names)
    count = len({text for _kind, text in common})  # a login that is the email counts once
    if not person.enrolment:
        level = _of_outsider(shared, differing, count, likeness)
    elif _is_settled(student, person):
        level = Level.SETTLED
    elif shared:
        level = _of_member(student, person, shared, differing, count, likeness)
    else:
        level = _of_lookalike(bool(directory.handles(own) & directory.handles(person.keys)), differing, likeness)
    exact = sum(text.casefold() == person.listed.get(kind, "").casefold() for kind, text in student.keys.items())
    return Candidate(person, level, tuple(kind for kind in KEYS if kind in shared), 2 * count + exact)


def _is_settled(student: Student, person: Person) -> bool:
    if not person.was_listed or (names.words(student.name) and student.name != person.listed[Field.NAME]):
        return False
    return all(directory.key(*pair) == directory.key(pair[0], person.listed[pair[0]]) for pair in student.keys.items())


def _of_member(
    student: Student, person: Person, shared: set[Field], differing: set[Field], count: int, likeness: Likeness
) -> Level:
    if differing & _IDS:
        sure = count > 1 and likeness == Likeness.SAME  # an ID has been corrected
    elif count > 1 or likeness == Likeness.SAME:
        sure = True
    elif differing:
        sure = False
    elif Field.EMAIL in shared:
        # A listed address stays its owner's through a change of name. One typed on joining is only a claim.
        sure = person.was_listed or likeness != Likeness.OTHER
    elif Field.LOGIN in shared:
        listed = person.listed[Field.LOGIN].casefold()
        sure = listed == student.login.casefold() or (not listed and likeness == Likeness.UNKNOWN)
    else:
        # An ID that comes with another name may be mistyped, or only a count of the rows.
        sure = likeness == Likeness.UNKNOWN
    return Level.SURE if sure else Level.MAYBE


def _of_lookalike(shares_handle: bool, differing: set[Field], likeness: Likeness) -> Level:
    if differing & _IDS or likeness == Likeness.OTHER:
        # Two systems may number one student differently.
        return Level.MAYBE if shares_handle and likeness == Likeness.SAME else Level.NO
    if likeness == Likeness.SAME:
        return Level.SURE if shares_handle and not differing else Level.MAYBE
    return Level.MAYBE if shares_handle else Level.NO


def _of_outsider(shared: set[Field], differing: set[Field], count: int, likeness: Likeness) -> Level:
    if count > 1 and not differing:
        return Level.SURE
    if Field.EMAIL in shared:
        is_plain = likeness == Likeness.SAME or (likeness != Likeness.OTHER and not differing)
        return Level.SURE if is_plain else Level.MAYBE
    if differing:
        return Level.MAYBE if likeness == Likeness.SAME or count > 1 else Level.NO
    if likeness == Likeness.SAME or (likeness == Likeness.UNKNOWN and Field.LOGIN in shared):
        return Level.SURE
    return Level.NO if likeness == Likeness.OTHER else Level.MAYBE
