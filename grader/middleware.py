"""Rules that hold for every request and reply."""

from collections.abc import Callable
from typing import TypeVar

from django.http import HttpRequest, HttpResponse
from django.urls import Resolver404, resolve
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _

from grader.errors import error_response

REQUEST_BYTES = 100_000

Handler = Callable[[HttpRequest], HttpResponse]
_View = TypeVar("_View")


def never_store(get_response: Handler) -> Handler:
    """On a shared computer, the Back button must not show the work of whoever has just signed out."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not response.has_header("Cache-Control"):
            add_never_cache_headers(response)
        return response

    return middleware


def only_utf8(get_response: Handler) -> Handler:
    """Django would honour a request's own charset. UTF-7 can give a lone surrogate, which no page or row can hold."""

    def middleware(request: HttpRequest) -> HttpResponse:
        request.encoding = "utf-8"
        return get_response(request)

    return middleware


def accepts_bytes(most: int) -> Callable[[_View], _View]:
    """Let a view take larger requests than the others. Put it above its other decorators."""

    def decorate(view: _View) -> _View:
        view.most_bytes = most  # type: ignore[attr-defined]
        return view

    return decorate


def limit_size(get_response: Handler) -> Handler:
    """Refuse a large request by its header, before anything parses it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")
        if length.isdecimal() and int(length) > REQUEST_BYTES and int(length) > (limit := _limit(request)):
            message = _("That is too much: a request here may hold %(limit)s kB. Send something smaller.")
            return error_response(request, 413, message % {"limit": f"{limit // 1000:,}"})
        return get_response(request)

    return middleware


def _limit(request: HttpRequest) -> int:
    try:
        return getattr(resolve(request.path_info).func, "most_bytes", REQUEST_BYTES)
    except Resolver404:
        return REQUEST_BYTES
