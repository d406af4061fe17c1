"""The one form of a course's categories, and of the assignments in them."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from grader.accounts.fields import LineField
from grader.courses.models import Course
from grader.gradebook import categorizing
from grader.homework.models import Assignment, Category

NEW = "new"
_PARTS = ("name", "weight", "drop", "remove")


class CategoriesForm(forms.Form):
    revision = forms.CharField(widget=forms.HiddenInput, required=False, max_length=64)

    def __init__(self, course: Course, sent: QueryDict | None = None) -> None:
        super().__init__(sent.dict() if sent is not None else None)
        self.fields["revision"].initial = categorizing.revision(course)
        self.categories = list(course.categories.all())
        self.assignments = list(course.assignments.order_by("due_at", "pk")) if self.categories else []
        for category in self.categories:
            self._add_row(category.pk, category)
        self._add_row(NEW, None)
        choices = [*((one.pk, one.name) for one in self.categories), ("", _("None: not in the total"))]
        for one in self.assignments:
            self.fields[f"place-{one.pk}"] = forms.TypedChoiceField(
                choices=choices,
                coerce=int,
                empty_value=None,
                required=False,
                initial=one.category_id,
                error_messages={"invalid_choice": _("The course has no such category now. Choose another.")},
            )
        if sent is not None:
            # What was added after the page was opened stays as it is.
            absent = {name: one.initial for name, one in self.fields.items() if one.initial is not None}
            self.data = {**absent, "revision": "", **self.data}

    def _add_row(self, key: int | str, category: Category | None) -> None:
        def messages(text: str) -> dict[str, str]:
            codes = ("invalid", "min_value", "max_value", "max_digits", "max_decimal_places", "max_whole_digits")
            return dict.fromkeys(codes, text)

        self.fields[f"name-{key}"] = LineField(
            label=_("Name"), max_length=100, required=False, initial=category and category.name
        )
        self.fields[f"weight-{key}"] = forms.DecimalField(
            label=_("Weight, %"),
            min_value=0,
            max_value=100,
            decimal_places=2,
            required=False,
            initial=category and f"{category.weight:g}",
            error_messages=messages(_("Give a weight from 0 to 100, with up to two decimals.")),
        )
        self.fields[f"drop-{key}"] = forms.IntegerField(
            label=_("Drop the lowest"),
            min_value=0,
            max_value=categorizing.MAX_DROPPED,
            required=False,
            initial=category.drop_lowest if category else 0,
            error_messages=messages(_("Give a whole number from 0 to %d.") % categorizing.MAX_DROPPED),
        )
        self.fields[f"remove-{key}"] = forms.BooleanField(label=_("Remove"), required=False)

    def _row(self, key: int | str) -> dict[str, forms.BoundField]:
        return {part: self[f"{part}-{key}"] for part in _PARTS}

    def rows(self) -> list[tuple[Category, dict[str, forms.BoundField]]]:
        return [(one, self._row(one.pk)) for one in self.categories]

    def new_row(self) -> dict[str, forms.BoundField]:
        return self._row(NEW)

    def place_rows(self) -> list[tuple[Assignment, forms.BoundField]]:
        return [(one, self[f"place-{one.pk}"]) for one in self.assignments]

    def _kept(self) -> Iterator[int | str]:
        data = self.cleaned_data
        yield from (one.pk for one in self.categories if not data.get(f"remove-{one.pk}"))
        if data.get(f"name-{NEW}") or data.get(f"weight-{NEW}") is not None or data.get(f"drop-{NEW}"):
            yield NEW

    def clean(self) -> dict[str, Any]:
        for key in list(self._kept()):
            for part, message in (("name", _("Give a name.")), ("weight", _("Give a weight from 0 to 100."))):
                if (name := f"{part}-{key}") not in self.errors and self.cleaned_data[name] in ("", None):
                    self.add_error(name, message)
        return self.cleaned_data

    def wanted(self) -> list[Category]:
        data = self.cleaned_data
        return [
            Category(
                pk=None if key == NEW else key,
                name=data[f"name-{key}"],
                weight=abs(float(data[f"weight-{key}"])),  # "-0" is in range
                drop_lowest=data[f"drop-{key}"] or 0,
            )
            for key in self._kept()
        ]

    def places(self) -> dict[int, int | None]:
        return {one.pk: self.cleaned_data[f"place-{one.pk}"] for one in self.assignments}

    def renew(self) -> None:
        """Having been told of a change, they may save over it."""
        self.data = {**self.data, "revision": self.fields["revision"].initial}
