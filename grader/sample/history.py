"""The sample class's first weeks: chance, and a few set parts so that every report has something to show."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import timedelta
from functools import partial

from django.utils import timezone

from grader.accounts.models import User
from grader.homework import excusing, extending
from grader.homework.models import Assignment
from grader.sample import asking, simulating
from grader.sample.clock import Event, Timeline
from grader.sample.simulating import Plan
from grader.sample.student import Student

# The set parts, by the student's number. A small class goes without some.
LATE, EXTENDED, OVERRIDDEN, EXCUSED, COPIER, SOURCE = 2, 4, 5, 6, 8, 10
FADING = (7, 19)
# The assignments, by their place in the history.
WEEK_1, WEEK_2, WEEK_3, QUIZ, WEEK_4 = range(5)
# The tongue of a clevis bears the whole load. Halving it is not among the template's known mistakes.
MISREAD_PART, MISREAD_RATIO = "tongue", 0.5
MISREAD = {"stress/tow-bar-clevis": {MISREAD_PART: MISREAD_RATIO}}

DAY = timedelta(days=1)


class History:
    def __init__(self, instructor: User, ta: User, students: Sequence[User], assignments: Sequence[Assignment]) -> None:
        self.instructor, self.ta, self.assignments = instructor, ta, assignments
        self.students = dict(enumerate(students, 1))
        self.numbers = {user: number for number, user in self.students.items()}

    def make(self) -> None:
        timeline = Timeline()

        def publish(place: int) -> None:
            simulating.publish(self.instructor, self.assignments[place])
            timeline.add(simulating.submissions(self.assignments[place], partial(self._plan, place)))

        timeline.add(Event(one.opens_at or one.due_at, partial(publish, n)) for n, one in enumerate(self.assignments))
        timeline.add(self._dealings_with_staff())
        timeline.play()

    def _plan(self, place: int, user: User) -> Plan:
        number, assignment = self.numbers[user], self.assignments[place]
        opens_at, due_at = assignment.opens_at or assignment.due_at, assignment.due_at
        student = Student.drawn(f"sample {number}")
        if number in FADING:
            student = replace(student, ability=0.6 - 0.14 * place, diligence=0.7 - 0.13 * place)
        elif number == SOURCE:
            student = replace(student, ability=0.95, diligence=0.95)
        plan = Plan(student, student.begins(assignment.title, opens_at, due_at), misread=MISREAD)
        if plan.start and plan.start > assignment.close:
            plan.start = due_at - timedelta(hours=2)
        if number in FADING:
            plan.start = {WEEK_1: due_at - DAY, WEEK_2: due_at + 1.7 * DAY, QUIZ: due_at - DAY / 12}.get(place)
        elif number == SOURCE:
            plan.start, plan.misread = opens_at + 0.7 * DAY, {}
        elif number == COPIER and place in (WEEK_1, WEEK_2):
            plan.start, plan.copies = due_at - DAY / 9, self.students.get(SOURCE)
        elif (number, place) == (LATE, WEEK_3):
            plan.start = due_at + 0.6 * DAY
        elif (number, place) == (EXTENDED, WEEK_2):
            plan.start = due_at + 2.7 * DAY
        elif (number, place) == (OVERRIDDEN, WEEK_1):
            plan.student, plan.start = replace(student, ability=0.2, diligence=0.3), due_at - 1.2 * DAY
        elif (number, place) == (EXCUSED, WEEK_3):
            plan.start = None
        return plan

    def _dealings_with_staff(self) -> Iterator[Event]:
        one, two, three = self.assignments[WEEK_1], self.assignments[WEEK_2], self.assignments[WEEK_3]
        if student := self.students.get(EXTENDED):
            grant = partial(extending.grant, self.instructor, two, student, two.due_at + 3 * DAY)
            yield Event(two.due_at - 1.6 * DAY, grant)
        if student := self.students.get(EXCUSED):
            reason = "Away at a field course all week."
            yield Event(three.due_at - 2.4 * DAY, partial(excusing.excuse, self.instructor, three, student, reason))
        if student := self.students.get(OVERRIDDEN):
            yield Event(one.due_at + 2.5 * DAY, partial(asking.granted, one, student, self.ta))
        yield Event(one.due_at + 0.4 * DAY, partial(asking.answered, one, self.ta))
        yield Event(two.due_at + 8.6 * DAY, partial(asking.disputed, two, MISREAD_PART, MISREAD_RATIO))
        yield Event(timezone.now() - DAY / 24, partial(asking.stuck, self.assignments[WEEK_4]))
