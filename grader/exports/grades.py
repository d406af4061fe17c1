"""The gradebook as a table: a row for each student."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from grader.courses.models import Enrolment
from grader.exports.scopes import Scope
from grader.exports.tables import Heading, Table, Value, decimal
from grader.gradebook import totals
from grader.gradebook.book import Cell, Column, State
from grader.homework.excusing import Excused
from grader.homework.models import Category, Exercise, Problem
from grader.rosters.models import Listing


def tables(scope: Scope) -> list[Table]:
    """The grades, and then what a workbook adds to explain them."""
    return [_of_assignment(scope, scope.chosen) if scope.chosen else _of_course(scope), _assignments(scope)]


def _of_course(scope: Scope) -> Table:
    categories, people = list(scope.course.categories.all()), _People(scope)
    headings = [*people.headings, Heading(_("Total, %")), *(Heading(_("%s, %%") % one.name) for one in categories)]
    for title in _titles(scope):
        headings += _headings(title)

    def rows() -> Iterator[list[Value]]:
        for line in scope.lines():
            total = totals.of(line.cells, categories)
            shares = [None if one is None else round(100 * one, 2) for one in (total.course, *total.by_category)]
            yield [*people.of(line.enrolment), *shares, *(one for cell in line.cells for one in _cells(scope, cell))]

    return Table(_("Grades"), headings, rows())


def _of_assignment(scope: Scope, column: Column) -> Table:
    people, excused = _People(scope), Excused([column.assignment])
    problems = column.problems
    headings = [*people.headings, *_headings(column.assignment.title), *map(_problem_heading, problems)]
    exercises = Exercise.objects.filter(problem__assignment=column.assignment, student__in=scope.cohort.student_ids)
    facts = exercises.only("student", "problem", "score", "started", "overridden").iterator()
    scores = {(one.student_id, one.problem_id): one.score for one in facts if one.has_score}

    def points(student: int, problem: Problem) -> Value:
        if excused.covers(student, problem):
            return str(State.EXCUSED.label)
        score = scores.get((student, problem.pk), 1 if problem.full_credit else None)
        return None if score is None else round(score * problem.points, 2)

    def rows() -> Iterator[list[Value]]:
        for line in scope.lines():
            by_problem = [points(line.enrolment.user_id, problem) for problem in problems]
            yield [*people.of(line.enrolment), *_cells(scope, line.cells[0]), *by_problem]

    return Table(_("Grades"), headings, rows())


def _assignments(scope: Scope) -> Table:
    categories: dict[int | None, Category] = {one.pk: one for one in scope.course.categories.all()}
    headings = [Heading(_("Assignment"), 40), Heading(_("Due (%s)") % scope.course.time_zone, 21), Heading(_("Points"))]
    headings += [Heading(_("Category"), 20), Heading(_("Category's weight, %")), Heading(_("Lowest dropped"))]
    rows = []
    for column, title in zip(scope.columns, _titles(scope), strict=True):
        one = categories.get(column.assignment.category_id)
        category: list[Value] = [one.name, one.weight, one.drop_lowest] if one else [None] * 3
        rows.append([title, column.assignment.due_at.astimezone(scope.course.zone), round(column.points, 2), *category])
    return Table(_("Assignments"), headings, rows)


class _People:
    def __init__(self, scope: Scope) -> None:
        listings = Listing.objects.filter(enrolment__in=scope.cohort.enrolments)
        self._emails = dict(listings.values_list("enrolment", "email"))
        self.headings = [Heading(_("Name"), 26), Heading(_("Login")), Heading(_("Email"), 28)]
        self.headings += [Heading(_("Student ID")), Heading(_("Section"), 18)]

    def of(self, one: Enrolment) -> list[Value]:
        email = self._emails.get(one.pk) or one.user.email
        return [one.user.name, one.user.username, email, one.student_id, str(one.section or "")]


def _titles(scope: Scope) -> list[str]:
    """A script that reads columns by name would lose one of two with the same."""
    found: list[str] = []
    for column in scope.columns:
        title, number = column.assignment.title, 1
        while title in found:
            number += 1
            title = f"{column.assignment.title} #{number}"
        found.append(title)
    return found


def _headings(title: str) -> list[Heading]:
    return [Heading(title, 18), Heading(_("%s: out of") % title, 18), Heading(_("%s: state") % title, 18)]


def _problem_heading(problem: Problem) -> Heading:
    words = {"number": problem.position, "title": problem, "points": decimal(problem.points)}
    return Heading(_("Problem %(number)d: %(title)s (out of %(points)s)") % words, 24)


def _cells(scope: Scope, cell: Cell) -> list[Value]:
    earned, is_excused = scope.earned(cell), cell.state == State.EXCUSED
    notes = {
        str(cell.state.label): True,
        _("partly excused"): cell.is_partly_excused,
        _("overridden"): cell.is_overridden,
        _("dropped"): cell.is_dropped,
    }
    state = ", ".join(note for note, holds in notes.items() if holds)
    return [None if earned is None else round(earned, 2), None if is_excused else round(cell.possible, 2), state]
