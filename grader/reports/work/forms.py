"""The forms that change one student's score. A page has several, each known by its `action`."""

from typing import Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from grader.homework.models.decisions import MAX_REASON


class ReasonForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), max_length=MAX_REASON)

    def __init__(self, action: str, place: int, posted: QueryDict | None, **initial: Any) -> None:
        """It is bound only if it is the one that was sent."""
        self.action = action
        is_sent = posted is not None and posted.get("do") == action
        super().__init__(posted if is_sent else None, auto_id=f"form-{place}-%s", initial=initial)

    def refuse(self, error: Exception) -> None:
        self.add_error(NON_FIELD_ERRORS, str(error))


class PointsField(forms.FloatField):
    def to_python(self, value: Any) -> Any:
        # No score has a thousands separator, so a comma can only be the decimal mark.
        if isinstance(value, str) and len(value.partition(",")[2].strip()) < 3:
            value = value.replace(",", ".")
        return super().to_python(value)


class PointsForm(ReasonForm):
    points = PointsField(
        label=_("Points"),
        widget=forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "dir": "ltr"}),
        error_messages={"invalid": _("Give the points as a plain number, such as 1.5.")},
    )
    seen = forms.FloatField(required=False, widget=forms.HiddenInput)


class OverrideForm(PointsForm):
    is_floor = forms.BooleanField(label=_("Let a higher mark count, if they earn one"), required=False)
    waive_penalty = forms.BooleanField(required=False)
