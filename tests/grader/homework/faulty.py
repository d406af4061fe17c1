"""A rod whose key for the stress is three times too large, and what the tests of fixes share."""

from grader.homework.fixing import fixes
from grader.homework.models import Exercise, Fix, Grade, Submission
from tests.grader.cast import (
    ROD,
    carry_out,
)

FAULTY = ROD.replace("sigma: P / A", "sigma: 3 * P / A")


def true_stress(exercise):
    force, diameter = (float(exercise.variant.content.given[name].split()[0]) for name in "Pd")
    return f"{4000 * force / (3.14159265 * diameter**2):.5g}"


def scores(cast):
    return [one.exercises.get().score for one in (cast.student, cast.classmate)]


def stored():
    return [list(model.objects.order_by("pk").values()) for model in (Exercise, Submission, Grade)]


def undo(cast, fix):
    undoing = fixes.undo(cast.instructor, Fix.objects.get(pk=fix.pk))
    return carry_out(cast, undoing) if fix.kind == "move" else undoing
