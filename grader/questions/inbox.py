"""Lists of threads: the staff's inbox, and a student's own."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import Case, Q, QuerySet, When
from django.db.models.functions import Left
from django.utils.translation import gettext as _

from grader import whole_numbers
from grader.courses.models import Course, Role
from grader.questions import showing
from grader.questions.models import Kind, Message, Question, State
from grader.refusals import BadInputError

PAGE = 50
EXCERPT = 200


@dataclass(frozen=True)
class Line:
    question: Question
    place: str
    excerpt: str
    has_left: bool


def filtered(questions: QuerySet[Question], asked: Mapping[str, Any]) -> QuerySet[Question]:
    chosen = {name: asked[name] for name in ("state", "kind", "assignment") if asked.get(name)}
    is_known = {"state": State.values.__contains__, "kind": Kind.values.__contains__, "assignment": whole_numbers.read}
    if not all(is_known[name](value) for name, value in chosen.items()):
        raise BadInputError(_("There is no such filter. Go back, and choose from the lists."))
    return questions.filter(**chosen)


def waiting(questions: QuerySet[Question]) -> QuerySet[Question]:
    return questions.filter(state=State.WAITING).order_by("since", "pk")


def for_staff(course: Course, questions: QuerySet[Question], number: str | None) -> Page[Any]:
    """Those that wait, longest first, and then the others, latest first. Each shows what the student last wrote."""
    wait = Case(When(state=State.WAITING, then="since")).asc(nulls_last=True)
    return _page(course, questions.order_by(wait, "-since", "pk"), number, Q(is_from_staff=False))


def for_student(course: Course, questions: QuerySet[Question], number: str | None) -> Page[Any]:
    return _page(course, questions.order_by("-is_unread", "-since", "-pk"), number, Q())


def _page(course: Course, questions: QuerySet[Question], number: str | None, quoted: Q) -> Page[Any]:
    page: Page[Any] = Paginator(questions.values_list("pk", flat=True), PAGE).get_page(number)
    pks = list(page.object_list)
    found = showing.with_places(Question.objects.all()).in_bulk(pks)
    texts = Message.objects.filter(quoted, question__in=pks).exclude(text="")
    latest = dict(texts.values_list("question", Left("text", EXCERPT + 1)))
    class_ = course.enrolments.filter(role=Role.STUDENT, user__in={one.student_id for one in found.values()})
    present = set(class_.values_list("user", flat=True))
    page.object_list = [
        Line(found[pk], showing.place(found[pk]), latest[pk], found[pk].student_id not in present) for pk in pks
    ]
    return page
