"""Pairing a list's rows with people, one to one. Where the evidence does not settle it, the instructor is asked."""

from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from grader.courses.models import Role
from grader.rosters.directory import Directory
from grader.rosters.evidence import Candidate, Level, weigh
from grader.rosters.reading import Field, Student
from grader.rosters.reading.faults import Remark

NOBODY = 0


@dataclass(frozen=True)
class Question:
    place: int  # among the list's students
    student: Student
    options: list[Candidate]
    answer: int | None  # an option's account, or NOBODY


@dataclass
class Matches:
    found: dict[int, Candidate] = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)
    faults: list[Remark] = field(default_factory=list)


def match(students: list[Student], directory: Directory, answers: dict[int, int]) -> Matches:
    candidates = [_candidates(student, directory) for student in students]
    matches = Matches()
    owners: dict[int, int] = {}  # account: place

    def free(place: int) -> list[Candidate]:
        return [one for one in candidates[place] if owners.get(one.person.pk, place) == place]

    # The best evidence chooses first. The second round finds rows whose rivals the first has taken away.
    places = sorted(
        (p for p in range(len(students)) if candidates[p]), key=lambda p: candidates[p][0].rank, reverse=True
    )
    for place in places * 2:
        if place not in matches.found and (plain := _plain(free(place))):
            matches.found[place], owners[plain.person.pk] = plain, place

    for place in sorted(places):
        if options := _options(free(place), matches.found.get(place)):
            matches.found.pop(place, None)
            answer = answers.get(place)
            is_offered = answer == NOBODY or any(one.person.pk == answer for one in options)
            matches.questions.append(Question(place, students[place], options, answer if is_offered else None))
        elif place not in matches.found and _is_repeat(students[place], best := candidates[place][0]):
            matches.faults.append(_twice(students[place], students[owners[best.person.pk]]))

    chosen: dict[int, Student] = {}
    for question in matches.questions:
        for option in question.options:
            if option.person.pk == question.answer:
                first = chosen.setdefault(option.person.pk, question.student)
                matches.found[question.place] = option
                if first is not question.student:
                    matches.faults.append(_twice(question.student, first))
    return matches


def _candidates(student: Student, directory: Directory) -> list[Candidate]:
    weighed = (weigh(student, person) for person in directory.like(student))
    return sorted((one for one in weighed if one.level), key=lambda one: one.rank, reverse=True)


def _plain(candidates: list[Candidate]) -> Candidate | None:
    """The one person whom a row plainly means."""
    if settled := [one for one in candidates if one.level == Level.SETTLED]:
        return _clear_best([one for one in settled if not one.person.is_dropped] or settled)
    members = [one for one in candidates if one.person.enrolment]
    sure = [one for one in members or candidates if one.level == Level.SURE]
    sure = [one for one in sure if not one.person.is_dropped] or sure
    return _clear_best(sure) if len(sure) == 1 or not members else None


def _clear_best(ranked: list[Candidate]) -> Candidate | None:
    return ranked[0] if ranked and (len(ranked) == 1 or ranked[0].rank > ranked[1].rank) else None


def _options(candidates: list[Candidate], found: Candidate | None) -> list[Candidate]:
    if found:
        later = [one for one in candidates if _joined_instead(one, found)]
        return [*later, found] if later else []
    # Of an account outside the course, only the key that it shares is shown, so a second alike would be no choice.
    outsiders = {one.shared: one for one in reversed(candidates) if not one.person.enrolment}
    return [one for one in candidates if one.person.enrolment or one is outsiders[one.shared]]


def _joined_instead(other: Candidate, found: Candidate) -> bool:
    """Whether a student seems to have joined by code, and left unused the account that a list had made for them."""
    joined, made = other.person.enrolment, found.person.enrolment
    if not joined or not made or found.person.is_in_use or other.person.was_listed:
        return False
    return joined.role == Role.STUDENT and joined.pk > made.pk


def _is_repeat(student: Student, taken: Candidate) -> bool:
    # Two IDs in one list that differ in their zeros belong to two people.
    is_by_zeros = taken.shared == (Field.STUDENT_ID,) and student.student_id != taken.person.listed.get(
        Field.STUDENT_ID
    )
    return taken.level >= Level.SURE and bool(taken.shared) and not is_by_zeros


def _twice(student: Student, first: Student) -> Remark:
    message = _("%(name)s and %(other)s, in row %(row)s, are matched to one person. Correct or delete one of them.")
    return Remark(student.row, message % {"name": student, "other": first, "row": first.row})
