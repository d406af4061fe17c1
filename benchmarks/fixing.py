"""What it costs to move a class to a new version and to change its rules, beside the bare work that each needs."""

from __future__ import annotations

import logging
import os
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import timedelta

import django
from django.core.management import call_command

import problems
from grader.folder import DataFolder

TEMPLATE = "beams/simple-span-reactions"
SUBMISSIONS = 4


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def measure(size: int) -> None:
    from django.utils import timezone

    from grader.accounts.models import User
    from grader.authoring import versions
    from grader.courses import managing
    from grader.courses.models import Enrolment
    from grader.homework import assigning, publishing, submitting, tasks
    from grader.homework.fixing import fixes
    from grader.homework.models import Fix, Grade, Supply

    def drain(model: type[Fix | Supply], task: Callable[[int], None]) -> None:
        while job := model.unclaimed().first():
            task(job.pk)

    teacher = User.objects.create(username=f"teacher-{size}", can_teach=True)
    course = managing.create(teacher, "Sample course", "UTC", "")
    students = User.objects.bulk_create(User(username=f"student-{size}-{n}") for n in range(size))
    Enrolment.objects.bulk_create(Enrolment(course=course, user=one) for one in students)
    old = problems.bank()[TEMPLATE]
    new = problems.parse(old.source.replace("answer: ", "answer: 2 * ", 1))
    due_at = timezone.now() + timedelta(days=7)
    assignment = assigning.create(teacher, course, [versions.pin(TEMPLATE, old)], title="Sample", due_at=due_at)
    publishing.publish(teacher, assignment)
    drain(Supply, tasks.compute_variants)
    problem, work = assignment.problems.get(), []
    for exercise in problem.exercises.select_related("variant", "student"):
        content = exercise.variant.content
        keys = {name: float(part.answer.split()[0]) for name, part in content.parts.items()}
        tries = [{name: f"{factor * key:.4g}" for name, key in keys.items()} for factor in range(SUBMISSIONS, 0, -1)]
        for number, answers in enumerate(tries):
            submitting.submit(exercise.student, exercise.pk, answers, str(number))
        work.append((exercise.variant.seed, content.given, tries))

    def bare_move() -> None:
        for seed, given, tries in work:
            variant = new.variant(seed, given)
            for answers in tries:
                variant.grade(answers)

    floor = seconds(bare_move)
    fix = fixes.propose_move(teacher, problem, versions.pin(TEMPLATE, new))
    preview = seconds(lambda: drain(Fix, tasks.advance_move))
    fixes.apply_move(teacher, fix)
    applying = seconds(lambda: drain(Fix, tasks.advance_move))
    reading = seconds(lambda: list(Grade.objects.filter(exercise__problem=problem).select_related("submission")))
    rules = seconds(lambda: assigning.configure(teacher, assignment, attempt_cost=10))
    rows = (("Preview a move", preview, floor), ("Apply it", applying, floor), ("Change a cost", rules, reading))
    for name, taken, bare in rows:
        print(f"{size:>8}  {name:<16}{taken:>8.2f}{bare:>8.2f}{taken / bare:>8.2f}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        DataFolder(folder).activate()
        for name in ("DATABASE_URL", "FREEBODY_BROKER_URL"):
            os.environ.pop(name, None)
        os.environ["DJANGO_SETTINGS_MODULE"] = "grader.settings"
        django.setup()
        logging.getLogger("grader.celery").setLevel(logging.ERROR)  # there is no broker: tasks are called here
        call_command("migrate", verbosity=0)
        print(f"{'Students':>8}  {'':<16}{'Seconds':>8}{'Floor':>8}{'Ratio':>8}")
        for size in map(int, sys.argv[1:] or ("50", "500")):
            measure(size)


if __name__ == "__main__":
    main()
