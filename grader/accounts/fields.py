"""Form fields for what people type about themselves and their courses."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.refusals import RefusedError

# For a login or a code, which a phone must not correct.
AS_TYPED = {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}


class LineField(forms.CharField):
    """One line of text, which is safe to store and to put in the subject of an email."""

    def to_python(self, value: Any) -> str:
        text = " ".join((super().to_python(value) or "").split())
        if any(unicodedata.category(character) == "Cc" for character in text):
            raise forms.ValidationError(_("This holds a character that cannot be shown. Type it afresh."))
        return text


class AddressField(LineField, forms.EmailField):
    default_error_messages = {"invalid": _("Write the address like name@example.edu.")}  # noqa: RUF012

    def __init__(self, **options: Any) -> None:
        super().__init__(**{"label": _("Email"), "max_length": 254, "required": False, **options})


class PasswordField(forms.CharField):
    def __init__(self, label: Any, autocomplete: str = "new-password", **options: Any) -> None:
        widget = forms.PasswordInput({"autocomplete": autocomplete})
        super().__init__(label=label, strip=False, max_length=200, widget=widget, **options)


@contextmanager
def refusals_on(form: forms.BaseForm, field: str | None = None) -> Iterator[None]:
    """Show a service's refusal on the form, so that what was typed is kept."""
    try:
        yield
    except RefusedError as error:
        form.add_error(field, str(error))
