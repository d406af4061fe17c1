"""Error replies, in the form that the caller reads: JSON, a sentence for a page's script, or a page."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django_htmx.middleware import HtmxDetails

from grader.homework import boxes
from grader.refusals import RefusedError


def error_response(request: HttpRequest, status: int, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": message}, status=status)
    if HtmxDetails(request):
        return HttpResponse(message, status=status, content_type="text/plain; charset=utf-8")
    titles = {403: _("Not allowed"), 404: _("Page not found"), 500: _("Something went wrong")}
    typed = boxes.typed(request.POST) if status not in (400, 413) else {}  # those two could not be parsed
    context = {"title": titles.get(status, _("That did not work")), "message": message, "typed": list(typed.items())}
    # The header names whoever is signed in only where the database is known to answer.
    page = render_to_string("error.html", context, request if status in (403, 404) else None)
    return HttpResponse(page, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _("The request could not be read, or it names an address that this site is not set up to answer on.")
    return error_response(request, 400, message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, str(exception) or _("Your account may not do that."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _("There is nothing here for your account. Check the address, and who is signed in.")
    return error_response(request, 404, message)


def server_error(request: HttpRequest) -> HttpResponse:
    return error_response(request, 500, _("The fault is ours. Try again: the same answer never costs two attempts."))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = _("This form is out of date, or cookies are blocked. Open the page afresh and send it again.")
    return error_response(request, 403, message)


class RefusalMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return error_response(request, error.status, str(error)) if isinstance(error, RefusedError) else None
