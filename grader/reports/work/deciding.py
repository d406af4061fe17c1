"""Ties each form of a page to the service that it calls."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.contrib import messages
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.accounts.signed_in import UserRequest
from grader.homework import excusing
from grader.homework.models import Assignment, Problem
from grader.refusals import RefusedError
from grader.reports.work.forms import ReasonForm

_F = TypeVar("_F", bound=ReasonForm)


class Decisions:
    def __init__(self, request: UserRequest) -> None:
        self.request = request
        self._offered: list[tuple[ReasonForm, Callable[..., None], str]] = []

    def offer(self, kind: type[_F], action: str, call: Callable[..., None], done: str, **initial: Any) -> _F:
        """`call` takes the form's fields as keywords."""
        form = kind(action, len(self._offered), self.request.POST, **initial)
        self._offered.append((form, call, done))
        return form

    def offer_excusal(self, assignment: Assignment, student: User, problem: Problem | None, undo: bool) -> ReasonForm:
        def call(reason: str) -> None:
            excusing.excuse(self.request.user, assignment, student, reason, problem, undo)

        done = _("It counts again.") if undo else _("Excused.")
        return self.offer(ReasonForm, "count" if undo else "excuse", call, done)

    def carry_out(self) -> bool:
        """Whether a form was sent and dealt with. If it was refused, it is left bound, with its errors."""
        if self.request.method != "POST":
            return False
        for form, call, done in self._offered:
            if form.is_bound:
                try:
                    if form.is_valid():
                        call(**form.cleaned_data)
                        messages.success(self.request, done)
                except RefusedError as refusal:
                    form.refuse(refusal)
                if form.errors:
                    messages.error(self.request, _("Nothing was changed. See the form below."))
                return not form.errors
        messages.warning(self.request, _("Nothing was changed: the page was out of date. This is how things stand."))
        return True

    @property
    def status(self) -> int:
        return 422 if self.request.method == "POST" else 200
