"""Telling someone how a button's action went, on the page that they return to."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest

from grader.refusals import BadInputError, RefusedError


@contextmanager
def reported(request: HttpRequest, success: str = "") -> Iterator[None]:
    try:
        yield
    except RefusedError as error:
        messages.error(request, str(error))
    else:
        messages.success(request, success)  # an empty one is not shown


def cleaned(form: forms.Form) -> dict[str, Any]:
    """The values of a form that has no page of its own, or a refusal with its first error."""
    if not form.is_valid():
        raise BadInputError(next(iter(form.errors.values()))[0])
    return form.cleaned_data
