"""The form on which an instructor writes an assignment."""

from datetime import datetime
from itertools import groupby
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

import problems
from grader.authoring import versions
from grader.authoring.models import TemplateVersion


class ScheduleForm(forms.Form):
    """What may still change after publishing. Use it with the course's time zone active."""

    title = forms.CharField(label=_("Title"), max_length=200, error_messages={"required": _("Give a title.")})
    due_at = forms.DateTimeField(
        label=_("Due"),
        widget=forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M"),
        error_messages={"required": _("Give a date and a time.")},
    )

    def clean_due_at(self) -> datetime:
        due_at: datetime = self.cleaned_data["due_at"]
        now = timezone.now()
        # A slip here would close the work at once, and release every solution.
        if due_at <= now and due_at != self.initial.get("due_at"):
            raise forms.ValidationError(_("That time has passed. Choose a later one."))
        if due_at.year > now.year + 10:
            raise forms.ValidationError(_("That is over ten years away. Check the year."))
        return due_at


class DraftForm(ScheduleForm):
    attempts = forms.IntegerField(
        label=_("Attempts for each part"),
        required=False,
        min_value=1,
        max_value=100,
        help_text=_("Leave it empty for no limit. A problem may set a lower limit, as multiple choice does."),
    )
    problems = forms.MultipleChoiceField(error_messages={"required": _("Tick at least one problem.")})

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.bank = problems.bank()
        self.fields["problems"].choices = [(name, name) for name in self.bank]  # type: ignore[attr-defined]

    def shelves(self) -> list[tuple[str, list[tuple[str, Any]]]]:
        """The bank's names and templates, by topic."""
        by_topic = groupby(sorted(self.bank), key=lambda name: name.partition("/")[0])
        return [(topic.replace("-", " "), [(name, self.bank[name]) for name in names]) for topic, names in by_topic]

    def templates(self) -> list[TemplateVersion]:
        """The ticked problems. Those that the draft already had keep their order."""
        ticked = self.cleaned_data["problems"]
        names = dict.fromkeys([*(name for name in self.initial.get("problems", ()) if name in ticked), *ticked])
        return [versions.pin(name, self.bank[name]) for name in names]
