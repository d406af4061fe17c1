"""The request that a view gets once sign-in has been checked."""

from collections.abc import Callable
from typing import Concatenate, ParamSpec, cast

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse

from grader.accounts.models import User

_P = ParamSpec("_P")


class UserRequest(HttpRequest):
    user: User


def signed_in(
    view: Callable[Concatenate[UserRequest, _P], HttpResponse],
) -> Callable[Concatenate[HttpRequest, _P], HttpResponse]:
    """Django's `login_required`, which also tells the type checker that there is a user."""
    return cast("Callable[Concatenate[HttpRequest, _P], HttpResponse]", login_required(view))
