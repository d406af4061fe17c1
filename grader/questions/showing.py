"""What a page shows of a thread, and of the form that begins one."""

import secrets
from dataclasses import dataclass, field

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

import problems
from grader.homework import policy, sheet, terms, wording
from grader.homework.models import Exercise
from grader.questions import limits
from grader.questions.models import Kind, Question


@dataclass(kw_only=True)
class Box:
    """The state of a form for one message."""

    text: str = ""
    refusal: str = ""
    nonce: str = field(default_factory=lambda: secrets.token_hex(16))
    most: int = limits.CHARACTERS


@dataclass
class Asking(Box):
    exercise: Exercise
    kind: str = Kind.QUESTION
    part: str = ""
    variant_id: int | None = None

    @property
    def kinds(self) -> list[Kind]:
        return list(Kind)

    @property
    def letters(self) -> list[tuple[str, str]]:
        return list(letters(self.exercise.variant.parts).items()) if self.exercise.variant else []


@dataclass
class Thread(Box):
    question: Question
    is_staff: bool
    news: str = ""  # how their last message went
    is_crossed: bool = False  # someone else wrote while they were writing it

    @property
    def place(self) -> str:
        return place(self.question)

    @property
    def has_changed(self) -> bool:
        exercise = self.question.exercise
        return exercise is not None and exercise.variant_id != self.question.variant_id

    @property
    def former(self) -> problems.Variant | None:
        """The problem as it was asked about, with its key, where the page around it shows another or none."""
        variant = self.question.variant if self.is_staff and (self.has_changed or not self.question.exercise) else None
        return variant.content if variant else None

    @property
    def former_parts(self) -> list[tuple[str, problems.Part]]:
        former = self.former
        return [(sheet.letter(index), part) for index, part in enumerate(former.parts.values())] if former else []

    @property
    def hides_marks(self) -> bool:
        exercise = self.question.exercise
        return exercise is not None and not policy.marks_are_shown(exercise, _terms(exercise), timezone.now())


def letters(parts: list[list[str]]) -> dict[str, str]:
    """Of a stored variant's `parts`, by id."""
    return {name: sheet.letter(index) for index, (name, *_rest) in enumerate(parts)}


def place(question: Question) -> str:
    return wording.place(question.exercise.problem) if question.exercise else question.place


def with_places(questions: QuerySet[Question]) -> QuerySet[Question]:
    related = questions.select_related("student", "exercise__problem__assignment", "exercise__problem__template")
    return related.defer("exercise__problem__template__source")


def thread(question_id: int, is_staff: bool) -> Thread:
    return Thread(
        with_places(Question.objects.all()).prefetch_related("messages__author").get(pk=question_id), is_staff
    )


def threads_of(exercise: Exercise, is_staff: bool) -> list[Thread]:
    found = list(Question.objects.filter(exercise=exercise).prefetch_related("messages__author").order_by("pk"))
    for one in found:
        one.exercise = exercise
    return [Thread(one, is_staff) for one in found]


def home_of(question: Question, is_staff: bool) -> str | None:
    """Where the thread stands beside its problem. None if that is gone, or out of the student's sight."""
    exercise = question.exercise
    if exercise is None:
        return None
    if not is_staff:
        try:
            policy.require_in_sight(_terms(exercise))
        except policy.NotYetError:
            return None
    return reverse("work" if is_staff else "exercise", args=[exercise.pk], fragment=f"question-{question.pk}")


def _terms(exercise: Exercise) -> terms.Terms:
    return terms.of_student(exercise.assignment, exercise.student)
