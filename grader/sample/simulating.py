"""Has model students do an assignment, through the services that real ones use."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import partial
from random import Random

from grader.accounts.models import User
from grader.authoring import versions
from grader.homework import computing, dealing, publishing, submitting
from grader.homework.models import Assignment, Exercise, Problem, Variant
from grader.sample.clock import Event
from grader.sample.student import Student, Task
from problems import likeness

DRAWS_EACH = 3


@dataclass
class Plan:
    """What one student does about one assignment."""

    student: Student
    start: datetime | None
    copies: User | None = None
    # By problem and part: see `Task.misread`.
    misread: Mapping[str, Mapping[str, float]] = field(default_factory=dict)


def publish(instructor: User, assignment: Assignment) -> None:
    """And deal everyone their values, without waiting for the worker."""
    publishing.publish(instructor, assignment)
    for problem in assignment.problems.select_related("template"):
        _stock(problem)
        while problem.exercises.filter(variant=None, problem__supply__error="").exists():
            computing.compute(problem.pk)


def _stock(problem: Problem) -> None:
    """From fixed seeds, so that the history is always the same. A template with few answers is left to `computing`."""
    template, random = versions.template_of(problem.template), Random(problem.template.name)
    wanted = problem.exercises.count() if template.varies else 0
    made: list[Variant] = []
    for seed in (random.getrandbits(48) for _ in range(DRAWS_EACH * wanted)):
        new = computing.unsaved(problem, problem.template_id, seed, template.variant(seed))
        if not any(likeness.are_twins(new.signature, other.signature) for other in made):
            made.append(new)
        if len(made) == wanted:
            break
    Variant.objects.bulk_create(made)
    dealing.deal(problem.pk)


def submissions(assignment: Assignment, plan_of: Callable[[User], Plan]) -> Iterator[Event]:
    found = Exercise.objects.filter(problem__assignment=assignment).order_by("problem__position")
    exercises = list(found.select_related("student", "variant", "problem__template"))
    contents = {(one.student, one.problem): one.variant.content for one in exercises if one.variant}
    for user in dict.fromkeys(one.student for one in exercises):
        plan = plan_of(user)
        if (at := plan.start) is None:
            continue
        for exercise in (one for one in exercises if one.student_id == user.pk):
            name = exercise.problem.template.name
            task = Task(name, contents[user, exercise.problem], assignment.attempts, plan.misread.get(name, {}))
            copied = contents.get((plan.copies, exercise.problem)) if plan.copies else None
            for number, sent in enumerate(plan.student.work(task, at, copied), 1):
                submit = partial(submitting.submit_at, sent.at, user, exercise.pk, sent.answers, f"sample-{number}")
                yield Event(sent.at, submit)
                at = sent.at + timedelta(minutes=1)
