"""Rules that hold for every request and reply."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _

from grader.errors import error_response

Handler = Callable[[HttpRequest], HttpResponse]


def never_store(get_response: Handler) -> Handler:
    """On a shared computer, the Back button must not show the work of whoever has just signed out."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        add_never_cache_headers(response)
        return response

    return middleware


def limit_size(get_response: Handler) -> Handler:
    """Refuse a large request by its header, before anything parses it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and int(length) > limit:
            message = _("That is too much text: a request may hold %(limit)d kB. Shorten it and send it again.")
            return error_response(request, 413, message % {"limit": limit // 1000})
        return get_response(request)

    return middleware
