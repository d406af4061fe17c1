"""A file for an LMS, with all that should be known before it is uploaded."""

from dataclasses import dataclass, field

from grader.accounts.models import User
from grader.exports import scopes
from grader.exports.lms import headers, students
from grader.exports.lms.headers import Destination
from grader.exports.lms.shape import Item, Lms, Row
from grader.exports.lms.students import Roll
from grader.exports.scopes import Scope
from grader.folding import folded
from grader.gradebook.book import Cell, State
from grader.homework.models import Assignment


@dataclass
class Upload:
    lms: Lms
    roll: Roll
    destinations: list[Destination]
    rows: list[Row] = field(default_factory=list)
    left_out: list[User] = field(default_factory=list)
    excused: list[tuple[User, Assignment]] = field(default_factory=list)
    # How many of its cells are of each kind
    empty: int = 0
    missing: int = 0
    scaled: int = 0
    unfinished: int = 0

    @property
    def unlinked(self) -> int:
        return sum(not one.is_linked for one in self.destinations) if self.lms.when_unlinked else 0

    def file(self) -> bytes:
        items = [Item(one.header, one.column.points) for one in self.destinations]
        return self.lms.file(self.roll.keys, items, self.rows)


def prepare(scope: Scope, lms: Lms) -> Upload:
    upload = Upload(lms, students.roll(scope, lms), headers.destinations(scope, lms))
    for line in scope.lines():
        if student := upload.roll.students.get(line.enrolment.pk):
            upload.rows.append(Row(student, [_grade(upload, scope, student.user, cell) for cell in line.cells]))
        else:
            upload.left_out.append(line.enrolment.user)
    upload.rows.sort(key=lambda row: (folded(row.student.last_name), folded(row.student.first_name)))
    return upload


def _grade(upload: Upload, scope: Scope, student: User, cell: Cell) -> str:
    lms, earned = upload.lms, scope.earned(cell)
    if cell.state == State.EXCUSED:
        upload.excused.append((student, cell.column.assignment))
        return lms.excused or lms.no_grade
    upload.missing += scopes.is_closed_unbegun(cell)
    if earned is None:
        upload.empty += 1
        return lms.no_grade
    upload.unfinished += not cell.counts
    if cell.is_partly_excused:  # a column has the same points for everyone
        upload.scaled += 1
        earned *= cell.column.points / cell.possible
    return lms.grade(earned)
