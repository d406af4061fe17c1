from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.accounts.fields import AS_TYPED, LineField
from grader.exports import linking
from grader.exports.lms import headers
from grader.exports.lms.shape import Lms
from grader.exports.models import MAX_HEADER
from grader.exports.scopes import Scope


class ColumnsForm(forms.Form):
    """A box for each assignment, and one for a pasted row of headers, which fills in those whose titles it has."""

    pasted = forms.CharField(
        label=_("First row of the export"),
        required=False,
        max_length=30_000,
        widget=forms.Textarea({"rows": 3, **AS_TYPED}),
    )

    def __init__(self, scope: Scope, lms: Lms, data: Any = None) -> None:
        super().__init__(data)
        self.lms, stored = lms, headers.stored(scope, lms)
        self.assignments = [column.assignment for column in scope.published]
        self.found: list[str] = []
        self.chosen: dict[int, str] = {}
        for one in self.assignments:
            widget = forms.TextInput({"list": "headers", **AS_TYPED})
            self.fields[f"column-{one.pk}"] = LineField(
                label=one.title, required=False, max_length=MAX_HEADER, initial=stored.get(one.pk), widget=widget
            )

    def boxes(self) -> list[forms.BoundField]:
        return [self[f"column-{one.pk}"] for one in self.assignments]

    def clean_pasted(self) -> None:
        pasted = self.cleaned_data["pasted"]
        self.found = linking.headers_in(pasted, self.lms)
        if pasted and not self.found:
            message = _("That has no header of an assignment in %(lms)s. Copy the whole first row of its export.")
            raise forms.ValidationError(message % {"lms": self.lms.name})

    def clean(self) -> None:
        matched, owners = linking.matched(self.assignments, self.found, self.lms), dict[str, str]()
        typed = {one.pk: self.cleaned_data.get(f"column-{one.pk}", "") for one in self.assignments}
        # What was typed comes first, so that a match never takes a column from it.
        for one in sorted(self.assignments, key=lambda one: not typed[one.pk]):
            header, name = typed[one.pk] or matched.get(one.pk, ""), f"column-{one.pk}"
            target = self.lms.read(header) if header else None
            place = target and (target.id or target.name.casefold())
            if header and not target:
                self.add_error(name, _("That names no column. Give this instead: %s") % self.lms.column_help)
            elif place in owners and typed[one.pk]:
                self.add_error(name, _("“%s” has that column already. Each assignment needs its own.") % owners[place])
            elif place in owners:
                header = ""
            elif place:
                owners[place] = one.title
            self.chosen[one.pk] = header
