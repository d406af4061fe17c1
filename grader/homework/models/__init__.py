from grader.homework.models.assignments import Assignment, Extension, Problem, Release
from grader.homework.models.fixes import Credit, Fix, Shift
from grader.homework.models.variants import Supply, Variant
from grader.homework.models.work import Exercise, Grade, Hint, Rehearsal, Sitting, Submission, Verdict

__all__ = [
    "Assignment",
    "Credit",
    "Exercise",
    "Extension",
    "Fix",
    "Grade",
    "Hint",
    "Problem",
    "Rehearsal",
    "Release",
    "Shift",
    "Sitting",
    "Submission",
    "Supply",
    "Variant",
    "Verdict",
]
