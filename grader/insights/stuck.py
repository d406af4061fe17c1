"""Who keeps getting one part wrong, in work that is still open to them. It is a call for help, and no mark."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import F, Q

from grader.courses.cohorts import Cohort
from grader.gradebook.book import Line, State
from grader.homework import sheet
from grader.homework.excusing import Excused
from grader.homework.models import Exercise, Problem, Verdict
from grader.homework.terms import Timetable
from grader.insights import marks

TRIES = 3


class Snag(NamedTuple):
    exercise: int
    problem: Problem
    letter: str
    tries: int


def among(
    cohort: Cohort, lines: Sequence[Line], problems: Sequence[Problem], timetable: Timetable
) -> dict[int, list[Snag]]:
    """By student, with the worst part of each problem, and the worst of those first."""
    at_work = {
        (line.enrolment.user_id, cell.column.assignment.pk)
        for line in lines
        for cell in line.cells
        if cell.earned is not None and cell.state != State.EXCUSED and cell.earned < cell.possible
        if not timetable.of(cell.column.assignment, line.enrolment.user_id).is_closed
    }
    assignments = {assignment for _student, assignment in at_work}
    live = {one.pk: one for one in problems if one.assignment_id in assignments and not one.full_credit}
    # Zero is no problem. It keeps the number of queries the same when nothing is open.
    exercises = Exercise.objects.filter(
        problem__in=[0, *live], student__in=cohort.student_ids, solved__lt=F("tried"), overridden=False
    )
    graded = marks.standing(exercises, Q(verdict=Verdict.CORRECT) | Q(verdict=Verdict.INCORRECT, uses_attempt=True))
    excused = Excused({one.assignment for one in problems})
    found: dict[int, list[Snag]] = {}
    for pk, student, problem_id, parts in exercises.values_list("pk", "student", "problem", "variant__parts"):
        problem, theirs = live[problem_id], graded.get(pk, ())
        if (student, problem.assignment_id) not in at_work or excused.covers(student, problem):
            continue
        solved = {mark.part for mark in theirs if mark.verdict == Verdict.CORRECT}
        tries = Counter(mark.part for mark in theirs if mark.part not in solved)
        counts = [tries[name] for name, *_rest in parts]
        if max(counts) >= TRIES:
            snag = Snag(pk, problem, sheet.letter(counts.index(max(counts))), max(counts))
            found.setdefault(student, []).append(snag)
    return {student: sorted(snags, key=lambda one: (-one.tries, one.exercise)) for student, snags in found.items()}
