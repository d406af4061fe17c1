"""Every answer that was submitted, with the grade that stands.

They are read a few hundred at a time. No cursor stays open between, so a slow download holds nothing in the database.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from django.utils.translation import gettext as _

from grader.exports.scopes import Scope
from grader.exports.tables import Heading, Table, Value
from grader.homework.models import Assignment, Grade, Problem, Shift, Submission, Variant, Verdict
from grader.homework.sheet import letter
from grader.homework.terms import Timetable

BATCH = 400


class _Sent(NamedTuple):
    pk: int
    received_at: datetime
    answers: dict[str, str]
    round: int
    variant: int
    exercise: int
    exercise__student: int
    exercise__round: int
    exercise__variant: int


class _Mark(NamedTuple):
    verdict: str
    score: float
    uses_attempt: bool
    mistake: str
    message: str
    kind: str


class _Key(NamedTuple):
    letter: str
    answer: str


def table(scope: Scope) -> Table:
    headings = [
        Heading(_("Name"), 26),
        Heading(_("Login")),
        Heading(_("Student ID")),
        Heading(_("Section"), 18),
        Heading(_("Assignment"), 30),
        Heading(_("Problem"), 9),
        Heading(_("Problem's title"), 30),
        Heading(_("Submission"), 12),
        Heading(_("Received (%s)") % scope.course.time_zone, 21),
        Heading(_("After due date"), 9),
        Heading(_("Part"), 6),
        Heading(_("Part's id")),
        Heading(_("Answer"), 22),
        Heading(_("Key"), 22),
        Heading(_("Verdict"), 12),
        Heading(_("Score"), 8),
        Heading(_("Used an attempt"), 9),
        Heading(_("Regraded"), 10),
        Heading(_("Superseded"), 12),
        Heading(_("Mistake"), 24),
        Heading(_("Message"), 70),
    ]
    return Table(_("Submissions"), headings, _Reader(scope).rows())


class _Reader:
    def __init__(self, scope: Scope) -> None:
        self.scope, self.zone = scope, scope.course.zone
        self.timetable = Timetable(column.assignment for column in scope.columns)
        facts = scope.enrolments.values_list("user", "user__name", "user__username", "student_id", "section__name")
        self.students = {student: rest for student, *rest in facts}
        self.places = {student: place for place, student in enumerate(self.students)}
        self.verdicts = {one.value: str(one.label) for one in Verdict}
        self.said = {True: _("yes"), False: _("no")}

    def rows(self) -> Iterator[list[Value]]:
        """By assignment, problem, student and time."""
        for column in self.scope.columns:
            for problem in column.problems:
                found = Submission.objects.filter(exercise__problem=problem).values_list("exercise__student", "pk")
                pks = [pk for _place, pk in sorted((self.places[who], pk) for who, pk in found if who in self.places)]
                for start in range(0, len(pks), BATCH):
                    yield from self._batch(column.assignment, problem, pks[start : start + BATCH])

    def _batch(self, rules: Assignment, problem: Problem, pks: Sequence[int]) -> Iterator[list[Value]]:
        sent = {row[0]: _Sent(*row) for row in Submission.objects.filter(pk__in=pks).values_list(*_Sent._fields)}
        marks: defaultdict[int, dict[str, _Mark]] = defaultdict(dict)
        for pk, part, *mark in Grade.objects.filter(submission__in=pks).values_list(
            "submission", "part", *_Mark._fields
        ):
            marks[pk][part] = _Mark(*mark)  # the latest stands
        markers = _marked_against(sent.values())
        keys = _keys({*markers.values(), *(one.variant for one in sent.values())})
        said, where = self.said, (rules.title, problem.position, str(problem))
        for one in map(sent.__getitem__, pks):
            is_late = one.received_at >= self.timetable.of(rules, one.exercise__student).due_at
            when = one.pk, one.received_at.astimezone(self.zone), said[is_late]
            theirs = keys[markers[one.pk]]
            for part, mark in marks[one.pk].items():
                key = theirs.get(part) or keys[one.variant].get(part) or _Key("", "")
                is_superseded = one.round != one.exercise__round or part not in theirs
                yield [
                    *self.students[one.exercise__student],
                    *where,
                    *when,
                    key.letter,
                    part,
                    one.answers[part],
                    key.answer,
                    self.verdicts[mark.verdict],
                    _score(mark, rules),
                    said[mark.uses_attempt],
                    said[mark.kind == Grade.Kind.REGRADE],
                    said[is_superseded],
                    mark.mistake,
                    mark.message,
                ]


def _score(mark: _Mark, rules: Assignment) -> float | None:
    if mark.verdict in (Verdict.INVALID, Verdict.CLOSED):
        return None
    if mark.verdict == Verdict.CARRIED:
        return Grade(verdict=mark.verdict).score_under(rules)
    return round(mark.score, 4)


def _marked_against(sent: Collection[_Sent]) -> dict[int, int]:
    """The variant that gave each submission its standing grades: the last that its round had."""
    former = {one.exercise for one in sent if one.round != one.exercise__round}
    shifts = Shift.objects.filter(exercise__in=former, applied_at__isnull=False).order_by("applied_at")
    last = {(exercise, turn): before for exercise, turn, before in shifts.values_list("exercise", "round", "before")}
    last |= {(one.exercise, one.exercise__round): one.exercise__variant for one in sent}
    return {one.pk: last.get((one.exercise, one.round), one.variant) for one in sent}


def _keys(variants: Collection[int]) -> dict[int, dict[str, _Key]]:
    found = {}
    for pk, text in Variant.objects.filter(pk__in=variants).values_list("pk", "data").iterator(20):
        data = json.loads(text)
        found[pk] = {name: _Key(letter(n), data["parts"][name]["answer"]) for n, name in enumerate(data["order"])}
    return found
