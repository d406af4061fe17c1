"""The forms of the pages for banks."""

from collections.abc import Iterator
from contextlib import contextmanager

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.refusals import BadInputError

_AS_TYPED = {"autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}


class _Form(forms.Form):
    @contextmanager
    def blaming(self, field: str) -> Iterator[None]:
        """Show a refusal under a field, with what was typed."""
        try:
            yield
        except BadInputError as refusal:
            self.add_error(field, str(refusal))


class TitleForm(_Form):
    title = forms.CharField(label=_("Title"), max_length=200)


class ShareForm(_Form):
    who = forms.CharField(label=_("Colleague's login or email"), max_length=254, widget=forms.TextInput(_AS_TYPED))
    may = forms.ChoiceField(
        label=_("They may"), choices=(("read", _("Read, assign and copy")), ("edit", _("Edit as well")))
    )


class NameForm(_Form):
    name = forms.CharField(
        label=_("File name"),
        help_text=_("Its path in an export, such as beams/overhang. An import finds the template by this name."),
        widget=forms.TextInput(_AS_TYPED),
    )


class SeedForm(_Form):
    seed = forms.IntegerField(
        label=_("Seed"),
        min_value=0,
        max_value=10**18,
        widget=forms.TextInput({"inputmode": "numeric", "autocomplete": "off"}),
        error_messages=dict.fromkeys(
            ("required", "invalid", "min_value", "max_value"), _("A seed is a whole number of up to 18 digits.")
        ),
    )
