"""Choosing a class list, and saying how to read it."""

from dataclasses import dataclass, replace
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from grader.rosters.reading import Choices, Field, Reading, decoding
from grader.rosters.reading.faults import excerpt
from grader.rosters.reading.tables import letter


class ListForm(forms.Form):
    file = forms.FileField(label=_("File"), required=False, allow_empty_file=True)
    text = forms.CharField(
        label=_("Or paste the list"),
        required=False,
        strip=False,  # a first cell may be empty, and rows are named by their number
        widget=forms.Textarea({"rows": 8, "spellcheck": "false", "wrap": "off"}),
        help_text=_("Rows copied from a spreadsheet, or just emails, logins or IDs, one to a line."),
    )

    def clean(self) -> None:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "").strip()
        if file and text:
            raise ValidationError(
                _("There is both a file and a pasted list. Clear the text and choose the file again.")
            )
        if not file and not text and not self.errors:
            raise ValidationError(_("Choose a file, or paste a list."))

    def content(self) -> tuple[str, bytes]:
        if file := self.cleaned_data["file"]:
            return file.name, file.read()
        return "", self.cleaned_data["text"].encode()


@dataclass(frozen=True)
class Column:
    box: forms.BoundField
    samples: list[str]


class ReadingForm(forms.Form):
    """A box for each column, and for the sheet and the encoding where there is a choice."""

    # Grades follow the columns that matter, and hundreds of boxes would be more than a request may hold.
    SHOWN, OFFERED = 6, 200

    header_row = forms.IntegerField(
        label=_("Headers are in row"), min_value=0, max_value=10**7, help_text=_("0 if the list has none.")
    )

    def __init__(self, reading: Reading, data: QueryDict | None = None) -> None:
        super().__init__(data, label_suffix="")
        self.reading = reading
        layout = reading.layout
        self.fields["header_row"].initial = layout.header.number if layout.header else 0
        if len(reading.sheets) > 1:
            self.fields["sheet"] = forms.TypedChoiceField(
                label=_("Sheet"), choices=list(enumerate(reading.sheets)), coerce=int, initial=reading.sheet
            )
        if reading.encoding:
            self.fields["encoding"] = forms.ChoiceField(
                label=_("Encoding"), choices=list(decoding.encodings().items()), initial=reading.encoding
            )
        held = {column: field for field, column in layout.columns.items()}
        filled = {column for row in reading.table.rows[:100] for column, cell in enumerate(row.cells) if cell.strip()}
        options = [("", _("Not used")), *((field.value, field.label) for field in Field)]
        self.columns = sorted({*sorted(filled)[: self.OFFERED], *held})
        for column in self.columns:
            header = excerpt(layout.header.cell(column)) if layout.header else ""
            label = f"{letter(column)}: {header}" if header else _("Column %(letter)s") % {"letter": letter(column)}
            self.fields[f"column-{column}"] = forms.ChoiceField(
                label=label, choices=options, required=False, initial=held.get(column, "")
            )

    @property
    def boxes(self) -> tuple[list[Column], list[Column]]:
        """The columns to show, and those to fold away."""
        reading = self.reading
        skipped = {remark.row for remark in reading.roll.skipped}
        rows = [row for row in reading.layout.body(reading.table)[:20] if row.number not in skipped]
        shown: list[Column] = []
        folded: list[Column] = []
        for place, column in enumerate(self.columns):
            box = self[f"column-{column}"]
            samples = [text for row in rows if (text := excerpt(row.cell(column)))][:2]
            is_shown = place < self.SHOWN or box.value() or len(self.columns) <= 2 * self.SHOWN
            (shown if is_shown else folded).append(Column(box, samples))
        return shown, folded

    def clean(self) -> None:
        seen = set()
        for column in self.columns:
            if (name := self.cleaned_data.get(f"column-{column}")) and name in seen:
                message = _("Another column is also “%(field)s”. Set one of them to “Not used”.")
                self.add_error(f"column-{column}", message % {"field": Field(name).label})
            seen.add(name)

    def choices(self) -> Choices:
        data: dict[str, Any] = self.cleaned_data
        chosen = Choices(data.get("encoding", ""), data.get("sheet"))
        # The headers are found afresh in another sheet, and the columns under other headers.
        if "sheet" in self.changed_data:
            return chosen
        moved = {"header_row", "encoding"}.intersection(self.changed_data)
        if moved and not any(name.startswith("column-") for name in self.changed_data):
            return replace(chosen, header_row=data["header_row"] if "header_row" in moved else None)
        columns = {Field(name): column for column in self.columns if (name := data[f"column-{column}"])}
        return replace(chosen, header_row=data["header_row"], columns=dict.fromkeys(Field) | columns)
