"""The routes under /api/v1. They call the same service functions as the pages."""

import uuid
from typing import Annotated, Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from ninja import Header, NinjaAPI
from ninja.errors import AuthenticationError, ValidationError
from ninja.security import HttpBearer

from grader import errors
from grader.accounts import tokens
from grader.accounts.models import User
from grader.api import schemas
from grader.courses import roles
from grader.homework import access, submitting
from grader.homework.models import Exercise, Submission, Verdict
from grader.homework.progress import content_of, progress_of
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


@api.get("/exercises", response=_replies(schemas.Exercises))
def exercises(request: TokenRequest) -> dict[str, Any]:
    """The caller's own exercises, open ones first, by due date."""
    found = sorted(access.exercises_of(request.auth), key=lambda exercise: exercise.assignment.is_closed)
    return {"items": [_summary(exercise) for exercise in found]}


@api.get("/exercises/{int:id}", response=_replies(schemas.Exercise))
def exercise(request: TokenRequest, id: int) -> dict[str, Any]:
    """One exercise, for its student and for staff."""
    progress = progress_of(access.exercise(request.auth, id)[0])
    parts = [
        {
            "id": name,
            "type": one.part.type,
            "ask_html": one.part.ask_html,
            "unit_html": one.part.unit_html,
            "options": [option.text for option in one.part.options],
            "attempts_left": one.attempts_left,
        }
        for name, one in progress.parts.items()
    ]
    shown = {"statement_html": progress.content.statement_html, "figure_svg": progress.content.figure_svg}
    return {**_summary(progress.exercise), **shown, "parts": parts}


@api.get("/exercises/{int:id}/key", response=_replies(schemas.Answers))
def key(request: TokenRequest, id: int) -> dict[str, Any]:
    """The reference answers. Staff only."""
    parts = content_of(access.students_exercise(request.auth, id)).parts
    return {"answers": {name: part.answer for name, part in parts.items()}}


@api.get("/exercises/{int:id}/submissions", response=_replies(schemas.Submissions))
def submissions(request: TokenRequest, id: int) -> dict[str, Any]:
    """Every submission, oldest first, for the student and for staff."""
    found = access.exercise(request.auth, id)[0].submissions.prefetch_related("grades")
    return {"items": [_submission(one) for one in found], "count": len(found)}


@api.post("/exercises/{int:id}/submissions", response=_replies(schemas.Submission))
def submit(
    request: TokenRequest,
    id: int,
    body: schemas.Answers,
    key: Annotated[str, Header(alias="Idempotency-Key")] = "",
) -> dict[str, Any]:
    """Store and mark answers. The same key with the same answers gives the same reply, and stores nothing."""
    submission = submitting.submit(request.auth, id, body.answers, key or uuid.uuid4().hex)
    reply = _submission(submission)
    if not submission.grades.exclude(verdict=Verdict.CLOSED).exists():
        raise RefusedError(next(iter(reply["marks"].values()))["message"])
    return reply


def _summary(exercise: Exercise) -> dict[str, Any]:
    return {
        "id": exercise.pk,
        "title": exercise.problem.template.title,
        "due_at": exercise.assignment.due_at,
        "ready": exercise.variant_id is not None,
        "started": exercise.started,
        "score": exercise.score,
    }


def _submission(submission: Submission) -> dict[str, Any]:
    marks = {
        grade.part: {
            "verdict": grade.verdict if grade.is_marked else "invalid",
            "score": grade.score,
            "message": grade.message,
        }
        for grade in submission.grades.all()
    }
    return {"id": submission.pk, "received_at": submission.received_at, "answers": submission.answers, "marks": marks}
