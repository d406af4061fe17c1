"""A small class of model students who work through a term, with real variants and real marking."""

from datetime import timedelta
from functools import partial
from random import Random

from django.db import transaction
from django.utils import timezone

import problems
from grader.accounts.models import User
from grader.authoring import versions
from grader.courses.models import Course, Enrolment, Role, Section
from grader.homework import assigning, excusing, extending, overriding, submitting
from grader.homework.models import Assignment, Category, Exercise, Submission
from grader.questions import threads
from grader.sample import clock, history, simulating, term
from grader.sample.student import Student

ASSIGNMENTS, PROBLEMS, SECTIONS = 12, 5, 5
SUBMISSIONS_EACH, QUESTIONS_EACH = 300, 2
# It is closed, and has leads.
TIMED_WEEK = "Week 3"
DAY, WEEK = timedelta(days=1), timedelta(weeks=1)


@transaction.atomic
def seed(size: int) -> None:
    course = Course.objects.create(title="Large class (sample course)", is_sample=True)
    sections = Section.objects.bulk_create(Section(course=course, name=f"Section {n + 1}") for n in range(SECTIONS))
    instructor = _enrol(course, "instructor", "Sample Instructor", role=Role.INSTRUCTOR)
    _enrol(course, "ta", "Sample TA", role=Role.TA)
    limited = _enrol(course, "limited", "Sample TA of one section", role=Role.TA, is_limited=True)
    limited.enrolments.get().own_sections.add(sections[0])
    students = []
    for n in range(1, size + 1):
        keys = {"student_id": f"SAMPLE-{n}", "lms_id": str(n), "lms_login": f"student{n}"}
        students.append(_enrol(course, f"student{n}", f"Sample Student {n}", section=sections[n % SECTIONS], **keys))

    for number, assignment in enumerate(_assign(course, instructor)):
        with clock.set_to(assignment.due_at - WEEK):
            simulating.publish(instructor, assignment)
            extending.grant(instructor, assignment, students[number], assignment.due_at + 2 * DAY)
            excusing.excuse(instructor, assignment, students[-1 - number], "Sample reason.")
        timeline = clock.Timeline()
        timeline.add(simulating.submissions(assignment, partial(_plan, assignment, students)))
        timeline.play()
        worst = Exercise.objects.filter(problem__assignment=assignment, started=True).earliest("score", "pk")
        overriding.override(instructor, worst.pk, worst.problem.points / 2, "Sample reason.")
    _send_again(SUBMISSIONS_EACH * size - Submission.objects.count())
    _ask(instructor, QUESTIONS_EACH * size)


def _enrol(course: Course, login: str, name: str, **enrolment: object) -> User:
    user = User.objects.create(username=login, name=name, email=f"{login}@example.edu")
    Enrolment.objects.create(course=course, user=user, **enrolment)
    return user


def _assign(course: Course, instructor: User) -> list[Assignment]:
    """The last is still open."""
    bank, next_due = problems.bank(), timezone.now() + DAY
    names = [*term.WARM_UP, *term.QUIZ, *(name for week in term.WEEKS for name in week.problems)]
    weekly = Category.objects.create(course=course, name="Homework", weight=70, drop_lowest=2)
    quizzes = Category.objects.create(course=course, name="Quizzes", weight=30)
    made = []
    for number in range(1, ASSIGNMENTS + 1):
        templates = [versions.pin(name, bank[name]) for name in names[(number - 1) * PROBLEMS : number * PROBLEMS]]
        due, category = next_due + (number - ASSIGNMENTS) * WEEK, weekly if number % 4 else quizzes
        rules = {"due_at": due, "closes_at": due + 2 * DAY, "attempts": 5, "category": category}
        made.append(assigning.create(instructor, course, templates, title=f"Week {number}", **rules))
    return made


def _plan(assignment: Assignment, students: list[User], user: User) -> simulating.Plan:
    """They submit part by part, which comes to about four submissions an exercise. The first copies the second."""
    drawn = Student.drawn(user.username)
    student = Student(drawn.seed, drawn.ability, drawn.diligence, stepwise=1, figures=drawn.figures)
    start = student.begins(assignment.title, assignment.due_at - WEEK, assignment.due_at)
    copies = students[1] if user == students[0] and assignment.pk % 2 else None
    return simulating.Plan(student, start, copies, history.MISREAD)


def _send_again(count: int) -> None:
    """Make up the number with last answers that are sent a second time, as on a second click."""
    last = {one.exercise_id: one for one in Submission.objects.select_related("exercise__student")}
    for number, one in enumerate(Random(0).choices(list(last.values()), k=max(count, 0))):
        at = one.received_at + timedelta(seconds=5)
        with clock.set_to(at):
            submitting.submit_at(at, one.exercise.student, one.exercise_id, one.answers, f"again-{number}")


def _ask(instructor: User, count: int) -> None:
    """Nine in ten have had their reply."""
    for number, exercise in enumerate(Random(0).sample(list(Exercise.objects.filter(started=True)), count)):
        with clock.set_to(exercise.submissions.latest("pk").received_at):
            question = threads.ask(exercise.student, exercise.pk, "A sample question.")
            if number % 10:
                threads.reply(instructor, question.pk, "A sample reply.", close=number % 2 == 0)
