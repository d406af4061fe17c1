"""Who is falling behind, and why. Only work that is due for a student, and not excused, weighs against them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from statistics import fmean, median
from typing import NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.courses.models import Enrolment
from grader.folding import sort_key
from grader.gradebook.book import Cell, Line, State
from grader.homework import wording
from grader.homework.terms import Terms
from grader.insights import mastery, topics
from grader.insights.mastery import Evidence, Level
from grader.insights.shares import per_cent

LISTED = 2  # the weight of reasons at which a student is listed
RECENT = 4  # assignments
LOW = 0.6
FALL = 0.2
FALLEN_TO = 0.7
# Hard work is hard for all, so a score must also be this far under the class's. That takes a class to compare with.
GAP = 0.15
ENOUGH = 5
NEAR = timedelta(hours=48)
MOST_NAMED = 3


class Reason(NamedTuple):
    weight: float
    text: str


@dataclass
class Concern:
    enrolment: Enrolment
    reasons: list[Reason]
    average: float  # of the work that is due, with what is missing as zero

    @property
    def weight(self) -> float:
        return sum(reason.weight for reason in self.reasons)


class _Record(NamedTuple):
    """One student's work that is due, in the order in which it fell due for them."""

    line: Line
    due: list[Cell]
    levels: dict[str, Level]


class _Norms:
    """How the class did, wherever enough of it can be seen."""

    def __init__(self, records: Sequence[_Record]) -> None:
        shares = defaultdict(list)
        for record in records:
            for cell in record.due:
                shares[_id(cell)].append(None if cell.state == State.MISSING else cell.share)
        begun = {pk: [share for share in listed if share is not None] for pk, listed in shares.items()}
        self.medians = {pk: median(listed) for pk, listed in begun.items() if len(listed) >= ENOUGH}
        self.skipped = {pk for pk, all_ in shares.items() if len(all_) >= ENOUGH and 2 * len(begun[pk]) < len(all_)}
        owed = [cell for record in records for cell in record.line.cells if cell.possible]
        owing = Counter(map(_id, owed))
        idle = Counter(_id(cell) for cell in owed if cell.state == State.NOT_BEGUN)
        self.put_off = {pk for pk, n in owing.items() if n >= ENOUGH and 2 * idle[pk] > n}
        pooled = mastery.pooled(record.levels for record in records)
        self.topics = {one.name: one.level.in_the_end for one in pooled if one.students >= ENOUGH}

    def usual(self, cells: Sequence[Cell]) -> float | None:
        known = [self.medians[_id(cell)] for cell in cells if _id(cell) in self.medians]
        return fmean(known) if known else None


def among(lines: Sequence[Line], evidence: Evidence, terms: Mapping[int, Mapping[int, Terms]]) -> list[Concern]:
    """The gravest first. `terms` is by student and assignment."""
    now, records = timezone.now(), []
    for line in lines:
        student = line.enrolment.user_id
        owed = ((terms[student][_id(cell)], cell) for cell in line.cells if cell.possible)
        dated = sorted(((min(theirs.due_at, theirs.ends_at), cell) for theirs, cell in owed), key=lambda one: one[0])
        due = [cell for moment, cell in dated if moment <= now]
        records.append(_Record(line, due, evidence.of(student, {_id(cell) for cell in due})))
    norms, found = _Norms(records), []
    for line, due, levels in records:
        begun = [cell for cell in due if cell.state != State.MISSING]
        reasons = [*_missing(due, norms), *_low(begun, norms), *_falling(begun, norms), *_weak(levels, norms)]
        if sum(reason.weight for reason in reasons) >= LISTED:
            reasons += _not_started(line, terms[line.enrolment.user_id], norms)
            found.append(Concern(line.enrolment, reasons, _mean(due)))
    found.sort(key=lambda one: (sort_key(str(one.enrolment.user)), one.enrolment.pk))
    return sorted(found, key=lambda one: (-one.weight, one.average))


def _missing(due: Sequence[Cell], norms: _Norms) -> Iterator[Reason]:
    """The later, the more it weighs. What most of the class left undone singles nobody out."""
    expected = [cell for cell in reversed(due) if _id(cell) not in norms.skipped]
    missed = [(age, cell) for age, cell in enumerate(expected) if cell.state == State.MISSING]
    if missed:
        weight = sum(2 if age == 0 else 1 if age < RECENT else 0.5 for age, _cell in missed)
        names = _listed([str(cell.column.assignment) for _age, cell in missed])
        text = ngettext("Missing %(n)d assignment: %(names)s.", "Missing %(n)d assignments: %(names)s.", len(missed))
        yield Reason(weight, text % {"n": len(missed), "names": names})


def _low(begun: Sequence[Cell], norms: _Norms) -> Iterator[Reason]:
    if not begun or (average := _mean(begun)) >= LOW:
        return
    # Work with no class to compare with is held to the plain limit.
    usual = fmean([norms.medians.get(_id(cell), LOW + GAP) for cell in begun])
    if _apart(usual, average) >= GAP:
        text = _("Low scores: %(share)s on average in the work begun.")
        if all(_id(cell) in norms.medians for cell in begun):
            text = _("Low scores: %(share)s on average in the work begun, where %(usual)s is usual for that work.")
        yield Reason(3, text % {"share": per_cent(average), "usual": per_cent(usual)})


def _falling(begun: Sequence[Cell], norms: _Norms) -> Iterator[Reason]:
    earlier, lately = begun[:-2], begun[-2:]
    if not earlier or (now := _mean(lately)) >= FALLEN_TO:
        return
    before, usual_before, usual_now = _mean(earlier), norms.usual(earlier), norms.usual(lately)
    shared = 0 if usual_before is None or usual_now is None else max(usual_before - usual_now, 0)
    if _apart(before - shared, now) >= FALL:
        text = _("Falling: %(now)s in the last two assignments begun, down from %(before)s.")
        yield Reason(2, text % {"now": per_cent(now), "before": per_cent(before)})


def _weak(levels: dict[str, Level], norms: _Norms) -> Iterator[Reason]:
    weak = sorted(
        (level.in_the_end, name)
        for name, level in levels.items()
        if level.problems > 1 and level.is_weak and _apart(norms.topics.get(name, 1), level.in_the_end) >= GAP
    )
    if weak:
        # Topics share problems, so that one bad week can make several weak. It takes three to list a student.
        names = _listed([f"{topics.title(name)} ({per_cent(share)})" for share, name in weak])
        text = ngettext("Weak topic: %(names)s.", "Weak topics: %(names)s.", len(weak))
        yield Reason(1 if len(weak) < 3 else 2, text % {"names": names})


def _not_started(line: Line, terms: Mapping[int, Terms], norms: _Norms) -> Iterator[Reason]:
    """Worth saying to one who is behind already, unless most of the class has not either. It weighs nothing."""
    for cell in line.cells:
        if cell.state == State.NOT_BEGUN and cell.possible and _id(cell) not in norms.put_off:
            assignment, theirs = cell.column.assignment, terms[_id(cell)]
            if not theirs.is_upcoming and theirs.due_at - timezone.now() <= NEAR:
                words = {"title": assignment, "when": wording.when(theirs.due_at, assignment.course)}
                yield Reason(0, _("Has not started %(title)s, which is due %(when)s.") % words)


def _id(cell: Cell) -> int:
    return cell.column.assignment.pk


def _mean(cells: Sequence[Cell]) -> float:
    return round(fmean([cell.share or 0 for cell in cells]), 9)


def _apart(higher: float, lower: float) -> float:
    """Rounded, so that a figure on a limit falls on the side that the manual says."""
    return round(higher - lower, 6)


def _listed(names: Sequence[str]) -> str:
    shown = "; ".join(names[:MOST_NAMED])
    more = len(names) - MOST_NAMED
    return _("%(names)s; and %(n)d more") % {"names": shown, "n": more} if more > 0 else shown
