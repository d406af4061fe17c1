"""The routes under /api/v1. They call the same service functions as the pages."""

import uuid
from typing import Annotated, Any, Literal

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _
from ninja import Header, NinjaAPI
from ninja.errors import AuthenticationError, ValidationError
from ninja.security import HttpBearer

from grader import errors
from grader.accounts import tokens
from grader.accounts.models import User
from grader.api import schemas
from grader.courses import roles
from grader.courses.models import Role
from grader.exports import downloads, scopes
from grader.exports.lms import SYSTEMS
from grader.homework import access, policy, standing, submitting, terms
from grader.homework.models import Assignment, Exercise, Grade, Release, Submission, Verdict
from grader.homework.progress import progress_of, variant_of
from grader.homework.terms import Terms
from grader.refusals import RefusedError


class TokenRequest(HttpRequest):
    auth: User


class TokenAuth(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        return tokens.owner(token)


# No docs page: django-ninja's needs inline scripts.
api = NinjaAPI(title="Freebody", version="1", auth=TokenAuth(), docs_url=None, urls_namespace="api")
api.add_exception_handler(Http404, errors.not_found)  # type: ignore[arg-type]
api.add_exception_handler(PermissionDenied, errors.forbidden)  # type: ignore[arg-type]


@api.exception_handler(AuthenticationError)
def unauthenticated(request: HttpRequest, error: Exception) -> HttpResponse:
    response = errors.error_response(request, 401, _("Send a valid token, as 'Authorization: Bearer TOKEN'."))
    response["WWW-Authenticate"] = "Bearer"
    return response


@api.exception_handler(ValidationError)
def malformed(request: HttpRequest, error: ValidationError) -> HttpResponse:
    places = (".".join(str(at) for at in fault["loc"] if at != "body") or "body" for fault in error.errors)
    faults = (f"{place}: {fault['msg']}" for place, fault in zip(places, error.errors, strict=True))
    return errors.error_response(request, 422, "; ".join(faults))


def _replies(schema: type) -> dict[Any, type]:
    return {200: schema, frozenset({400, 401, 403, 404, 409, 413, 422, 429}): schemas.Error}


@api.get("/courses", response=_replies(schemas.Courses))
def courses(request: TokenRequest) -> dict[str, Any]:
    """The caller's courses."""
    return {"items": list(roles.courses_of(request.auth).values("id", "title"))}


_CSV = {"description": "OK", "content": {"text/csv": {"schema": {"type": "string"}}}}


@api.get(
    "/courses/{int:id}/gradebook.csv",
    response={frozenset({401, 403, 404, 422}): schemas.Error},
    openapi_extra={"responses": {200: _CSV}},
)
def gradebook(
    request: TokenRequest,
    id: int,
    format: Literal["plain", "canvas", "moodle", "blackboard", "brightspace"] = "plain",
) -> HttpResponse:
    """The grades of every published assignment, as a table or as an LMS imports them. Staff only.

    It has marks that students may not see yet. In an LMS's format, the header `Freebody-Left-Out` counts the students
    who have no key for that LMS.
    """
    scope = scopes.of(request.auth, id, {})
    return downloads.of_grades(scope, "csv") if format == "plain" else downloads.for_lms(scope, SYSTEMS[format])


@api.get("/exercises", response=_replies(schemas.Exercises))
def exercises(request: TokenRequest) -> dict[str, Any]:
    """The caller's own exercises that are in sight, open ones first, by due date."""
    standings = [one for one in standing.of(request.auth) if not (one.terms.is_upcoming or one.terms.needs_start)]
    return {"items": [_summary(line.exercise, one.terms, line.shows_marks) for one in standings for line in one.lines]}


@api.get("/exercises/{int:id}", response=_replies(schemas.Exercise))
def exercise(request: TokenRequest, id: int) -> dict[str, Any]:
    """One exercise, for its student and for staff."""
    found, role = access.exercise(request.auth, id)
    progress = progress_of(found)
    if role == Role.STUDENT:
        policy.require_in_sight(progress.terms)
    parts = [
        {
            "id": name,
            "type": part.type,
            "ask_html": part.ask_html,
            "unit_html": part.unit_html,
            "options": [option.text for option in part.options],
            "attempts_left": progress.parts[name].attempts_left,
        }
        for name, part in progress.content.parts.items()
    ]
    shown = {"statement_html": progress.content.statement_html, "figure_svg": progress.content.figure_svg}
    return {**_summary(found, progress.terms, _sees_marks(found, role)), **shown, "parts": parts}


@api.get("/exercises/{int:id}/key", response=_replies(schemas.Answers))
def key(request: TokenRequest, id: int) -> dict[str, Any]:
    """The reference answers. Staff only."""
    parts = variant_of(access.students_exercise(request.auth, id)).content.parts
    return {"answers": {name: part.answer for name, part in parts.items()}}


@api.get("/exercises/{int:id}/submissions", response=_replies(schemas.Submissions))
def submissions(request: TokenRequest, id: int) -> dict[str, Any]:
    """Every submission, oldest first, for the student and for staff."""
    exercise, role = access.exercise(request.auth, id)
    found, shows_marks = exercise.submissions.prefetch_related("grades"), _sees_marks(exercise, role)
    return {"items": [_submission(one, shows_marks) for one in found], "count": len(found)}


@api.post("/exercises/{int:id}/submissions", response=_replies(schemas.Submission))
def submit(
    request: TokenRequest,
    id: int,
    body: schemas.Answers,
    key: Annotated[str, Header(alias="Idempotency-Key")] = "",
) -> dict[str, Any]:
    """Store and mark answers. The same key with the same answers gives the same reply, and stores nothing."""
    submission = submitting.submit(request.auth, id, body.answers, key or uuid.uuid4().hex)
    reply = _submission(submission, _sees_marks(submission.exercise, Role.STUDENT))
    if not submission.grades.exclude(verdict=Verdict.CLOSED).exists():
        raise RefusedError(next(iter(reply["marks"].values()))["message"])
    return reply


def _sees_marks(exercise: Exercise, role: Role) -> bool:
    if role != Role.STUDENT or exercise.assignment.show_marks == Release.AT_ONCE:
        return True
    return policy.marks_are_shown(exercise, terms.of_student(exercise.assignment, exercise.student), timezone.now())


def _summary(exercise: Exercise, theirs: Terms, shows_marks: bool) -> dict[str, Any]:
    return {
        "id": exercise.pk,
        "title": exercise.problem.template.title,
        "due_at": theirs.due_at,
        "closes_at": theirs.ends_at,
        "ready": exercise.variant_id is not None,
        "started": exercise.started,
        "score": exercise.score if shows_marks else None,
    }


def _submission(submission: Submission, shows_marks: bool) -> dict[str, Any]:
    rules = submission.exercise.assignment
    marks = {grade.part: _mark(grade, rules, shows_marks) for grade in submission.grades.all()}  # the latest stands
    return {"id": submission.pk, "received_at": submission.received_at, "answers": submission.answers, "marks": marks}


def _mark(grade: Grade, rules: Assignment, is_shown: bool) -> dict[str, Any]:
    if grade.is_marked and not is_shown:
        return {"verdict": "hidden", "score": None, "message": _("Saved. Its mark is not shown yet.")}
    verdict = grade.verdict if grade.is_marked else "invalid"
    return {"verdict": verdict, "score": grade.score_under(rules), "message": grade.message}
