"""The forms of an assignment. Use those with times while the course's time zone is active."""

import hashlib
from datetime import datetime
from typing import Any, cast

from django import forms
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.models import Course, Section
from grader.homework.models import Assignment, Category, Release
from grader.homework.models.assignments import MAX_MINUTES


class TimeField(forms.DateTimeField):
    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
        super().__init__(**options, widget=widget, error_messages={"required": _("Give a date and a time.")})

    def to_python(self, value: Any) -> datetime | None:
        moment = super().to_python(value)
        if moment and abs(moment.year - timezone.now().year) > 10:
            raise forms.ValidationError(_("That is over ten years away. Check the year."))
        return moment

    def has_changed(self, initial: Any, data: Any) -> bool:
        # The box holds minutes only, and cannot say which of a repeated hour is meant.
        return bool(self.widget.format_value(self.prepare_value(initial)) != (data or None))


class SettingsForm(forms.ModelForm):  # type: ignore[type-arg]
    opens_at = TimeField(label=_("Opens"), required=False, help_text=_("Empty: as soon as it is published."))
    due_at = TimeField(label=_("Due"))
    closes_at = TimeField(label=_("Late work until"), required=False, help_text=_("Empty: no late work."))

    revision = forms.CharField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Assignment
        fields = Assignment.SETTINGS
        error_messages = {  # noqa: RUF012
            "title": {"required": _("Give a title.")},
            "category": {"invalid_choice": _("The course has no such category now. Choose another.")},
        }
        help_texts = {  # noqa: RUF012
            "category": _("Its weight in the course's total comes from its category."),
            "late_penalty": _("Taken only from what is earned after the due date."),
            "attempts": _("Empty: no limit. A template may set a lower one, as multiple choice does."),
            "attempt_cost": _("Of the part, for each wrong attempt before the one that counts."),
            "hint_cost": _("Of the part, for each hint seen before answering."),
            "carried_credit": _("For an answer that follows rightly from the student's own earlier mistake."),
            "time_limit": _("Empty: none. The clock runs from when the student presses Start."),
            "show_marks": _("The best attempt counts even while marks are hidden, so limit the attempts."),
            "show_solutions": _("Never before the marks. Seeing a solution ends a student's work on that problem."),
            "practice": _("With fresh values, for no credit."),
        }

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._offer_categories(course)
        solutions = dict(Release.choices) | {Release.AT_ONCE: _("At once, if the student gives up")}
        self.fields["show_solutions"].choices = solutions  # type: ignore[attr-defined]
        settings = [getattr(self.instance, name) for name in Assignment.SETTINGS]
        self.initial["revision"] = hashlib.sha256(repr(settings).encode()).hexdigest()

    def _offer_categories(self, course: Course) -> None:
        field = cast("forms.ModelChoiceField[Category]", self.fields["category"])
        field.queryset, field.empty_label = course.categories.all(), _("None: not in the total")
        # That of the newest assignment is the likeliest to be wanted again.
        usual = course.categories.order_by(F("assignments").desc(nulls_last=True), "pk").first()
        if usual is None:
            del self.fields["category"]
        elif not self.instance.pk:
            self.initial["category"] = usual.pk

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if self.instance.pk and "revision" in self.changed_data:
            self.add_error(None, _("These settings have changed since you opened them. Save again to replace them."))
            self.data = {**self.data.dict(), "revision": self.initial["revision"]}  # type: ignore[attr-defined]
        opens_at, due_at, closes_at = (data.get(name) for name in Assignment.DATES)
        former = self.instance.due_at if self.instance.published_at else None
        now = timezone.now()
        # A slip here would close the work at once and release every solution, or make work late that was not.
        if due_at and "due_at" in self.changed_data and due_at <= now and not (former and former < due_at):
            self.add_error("due_at", _("That time has passed. Choose a later one."))
        elif due_at and opens_at and opens_at >= due_at:
            self.add_error("opens_at", _("It must open before it is due."))
        if due_at and closes_at and closes_at < due_at:
            self.add_error(
                "closes_at", _("Late work cannot end before the due date. Move this too, or leave it empty.")
            )
        return data

    def rules(self) -> dict[str, Any]:
        """For an assignment that exists, only what was edited."""
        edited = self.changed_data if self.instance.pk else list(self.fields)
        return {name: self.cleaned_data[name] for name in Assignment.SETTINGS if name in edited}


class WhoField(forms.ChoiceField):
    """A section or a student of a course."""

    def offer(self, course: Course) -> None:
        sections = {f"section-{one.pk}": one for one in course.sections.all()}
        students = {f"student-{one.pk}": one for one in roles.students_of(course)}
        self.people: dict[str, User | Section] = {**sections, **students}
        groups = (
            (_("Sections"), [(key, one.name) for key, one in sections.items()]),
            (_("Students"), [(key, f"{one} ({one.username})") for key, one in students.items()]),
        )
        self.choices = [("", _("Choose")), *(group for group in groups if group[1])]

    def clean(self, value: Any) -> User | Section:
        return self.people[super().clean(value)]


class _ForSomeoneForm(forms.Form):
    who = WhoField(label=_("For"), error_messages={"required": _("Choose a student or a section.")})

    def __init__(self, course: Course, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["who"].offer(course)  # type: ignore[attr-defined]


class ExtensionForm(_ForSomeoneForm):
    due_at = TimeField(label=_("Due"), required=False)
    closes_at = TimeField(
        label=_("Late work until"), required=False, help_text=_("Empty: as long after their due date as the class has.")
    )
    extra_minutes = forms.IntegerField(label=_("Extra minutes"), required=False, min_value=0, max_value=MAX_MINUTES)


class ExtraTimeForm(_ForSomeoneForm):
    per_cent = forms.IntegerField(label=_("Extra time, %"), min_value=0, max_value=1000, help_text=_("0 removes it."))


class FixForm(forms.Form):
    reason = forms.CharField(label=_("Reason, for the log"), required=False, max_length=300)
    never_lower = forms.BooleanField(label=_("Never lower a score"), required=False, initial=True)
    renew_misfits = forms.BooleanField(label=_("Give these students new values, and keep their scores"), required=False)


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Title of the new course"), max_length=200)
    first_due = forms.DateField(
        label=_("The first assignment is due on"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    staff = forms.BooleanField(label=_("Keep the same staff"), required=False)
    sections = forms.BooleanField(label=_("Keep the names of the sections"), required=False, initial=True)
    latest = forms.BooleanField(label=_("Use the latest version of each template"), required=False, initial=True)

    def clean_first_due(self) -> Any:
        if abs(self.cleaned_data["first_due"].year - timezone.now().year) > 10:
            raise forms.ValidationError(_("That is over ten years away. Check the year."))
        return self.cleaned_data["first_due"]
