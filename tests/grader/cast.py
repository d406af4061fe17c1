"""The people, the course and the small templates that the tests share."""

import uuid
from datetime import timedelta

import time_machine
from django.test import Client
from django.utils import timezone

import problems
from grader.accounts import tokens
from grader.accounts.models import User
from grader.authoring import access, previews, versions
from grader.authoring.models import Preview
from grader.courses.models import Course, Enrolment, Role
from grader.homework import assigning, publishing, submitting, tasks
from grader.homework.fixing import fixes
from grader.homework.models import Assignment, Exercise, Fix, Supply
from grader.homework.progress import progress_of

PASSWORD = "a sample password"

ROD = r"""
format: 1
title: Rod
given:
  P: random(20, 90, step=1) [kN]
  d: random(21, 39, step=1) [mm]
let:
  A: pi * d^2 / 4
  sigma: P / A
statement: A rod {{ d }} across carries {{ P }}.
parts:
  A:
    ask: Area
    answer: A
    unit: mm^2
    mistakes:
      diameter-for-radius:
        answer: pi * d^2
        say: Did you use the diameter?
  sigma:
    ask: Stress
    answer: sigma
    unit: MPa
    points: 3
    hints:
      - Stress is force over area.
      - Mind the kilo.
solution: So the rod is solved.
"""

CHOICES = """
format: 1
title: Choices
statement: Choose.
parts:
  one:
    type: choice
    ask: Which is a stress?
    options: [Pascal, Newton]
    answer: Pascal
  many:
    type: choice
    ask: Which are metals?
    options: [Steel, Timber, Brass]
    answer: [Steel, Brass]
    attempts: 2
"""

FORMULA = """
format: 1
title: Lever
symbols:
  P: kN
  L: m
statement: A force $P$ acts at an arm $L$.
parts:
  M:
    type: formula
    ask: Moment
    answer: P * L
solution: So the lever is solved.
"""


def one_part(given, *more):
    lines = ["format: 1", "title: Double", "given:", f"  x: {given}", *more, "statement: Double {{ x }}."]
    return "\n".join([*lines, "parts:", "  y:", "    ask: Twice", "    answer: 2 * x", ""])


def built_in(source):
    return versions.pin("tests/template", problems.parse(source))


def run_worker():
    """Do in this process what the sweep and a worker would."""
    while Supply.unclaimed().exists() or Fix.unclaimed().exists():
        for model, task in ((Supply, tasks.compute_variants), (Fix, tasks.advance_move)):
            for pk in list(model.unclaimed().values_list("pk", flat=True)):
                task(pk)
    for pk in list(Preview.unclaimed().values_list("pk", flat=True)):
        previews.compute(pk)


def browser_of(user):
    client = Client()
    if user:
        client.force_login(user)
    return client


def api_of(user):
    return Client(headers={"Authorization": f"Bearer {tokens.issue(user)}"} if user else {}, enforce_csrf_checks=True)


def submit(exercise, key=None, **answers):
    """Submit as the exercise's student, and give each part's grade."""
    submission = submitting.submit(exercise.student, exercise.pk, answers, key or uuid.uuid4().hex)
    return {grade.part: grade for grade in submission.grades.all()}


def fresh(exercise):
    return Exercise.objects.get(pk=exercise.pk)


def used(exercise, part):
    return progress_of(fresh(exercise)).parts[part].attempts_used


def key_of(exercise):
    return {name: part.answer for name, part in exercise.variant.content.parts.items()}


def times(factor, answer):
    return f"{factor * float(answer.split()[0]):.8g}"


def set_due(assignment, **from_now):
    Assignment.objects.filter(pk=assignment.pk).update(due_at=timezone.now() + timedelta(**from_now))


class Cast:
    """A course with its staff and two students, the instructor of another course, and an administrator."""

    def __init__(self):
        self.course = Course.objects.create(title="Sample course", time_zone="America/New_York")
        self.instructor = self.enrol("instructor", Role.INSTRUCTOR)
        self.ta = self.enrol("ta", Role.TA)
        self.student = self.enrol("student")
        self.classmate = self.enrol("classmate")
        self.outsider = self.enrol("outsider", Role.INSTRUCTOR, Course.objects.create(title="Another course"))
        self.admin = User.objects.create_superuser("admin", password=PASSWORD, name="Sample admin", can_teach=True)

    def enrol(self, login, role=Role.STUDENT, course=None):
        user = User.objects.create_user(
            login, password=PASSWORD, name=f"Sample {login}", can_teach=role == Role.INSTRUCTOR
        )
        Enrolment.objects.create(course=course or self.course, user=user, role=role)
        return user

    def draft(self, *sources, days=7, **rules):
        """Each source is a stored version, or the text of a template that counts as built in."""
        templates = [built_in(one) if isinstance(one, str) else one for one in sources or [ROD]]
        rules = {"title": "Homework", "due_at": timezone.now() + timedelta(days)} | rules
        return assigning.create(self.instructor, self.course, templates, **rules)

    def own_version(self, source):
        return versions.create(self.instructor, access.home_bank(self.instructor), source).latest

    def published(self, *sources, **options):
        """An assignment on which no worker has run yet."""
        assignment = self.draft(*sources, **options)
        publishing.publish(self.instructor, assignment)
        return assignment

    def exercise(self, *sources, **options):
        """The student's first exercise of a new assignment, ready to work on."""
        assignment = self.published(*sources, **options)
        run_worker()
        return Exercise.objects.get(student=self.student, problem__assignment=assignment, problem__position=1)


def later(exercise, **after_due):
    """A context in which it is that long after the class's due date."""
    return time_machine.travel(exercise.assignment.due_at + timedelta(**after_due), tick=True)


def page_of(exercise, user=None):
    return browser_of(user or exercise.student).get(f"/exercises/{exercise.pk}/", follow=True).text


def move(cast, problem, source, **choices):
    """Preview and apply a move, as the worker would carry it out."""
    fix = fixes.propose_move(cast.instructor, problem, built_in(source))
    return carry_out(cast, fix, **choices)


def carry_out(cast, fix, **choices):
    run_worker()
    fixes.apply_move(cast.instructor, fix, **choices)
    run_worker()
    return Fix.objects.get(pk=fix.pk)
