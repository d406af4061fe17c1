from grader.homework.models.assignments import Assignment, Category, Extension, Problem, Release
from grader.homework.models.decisions import Excusal, Override, ScoreChange
from grader.homework.models.fixes import Credit, Fix, Shift
from grader.homework.models.variants import Supply, Variant
from grader.homework.models.work import Exercise, Grade, Hint, Rehearsal, Sitting, Submission, Verdict

__all__ = [
    "Assignment",
    "Category",
    "Credit",
    "Excusal",
    "Exercise",
    "Extension",
    "Fix",
    "Grade",
    "Hint",
    "Override",
    "Problem",
    "Rehearsal",
    "Release",
    "ScoreChange",
    "Shift",
    "Sitting",
    "Submission",
    "Supply",
    "Variant",
    "Verdict",
]
