"""The forms of the pages for banks."""

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.accounts.fields import AS_TYPED, LineField


class TitleForm(forms.Form):
    title = LineField(label=_("Title"), max_length=200)


class ShareForm(forms.Form):
    who = LineField(label=_("Colleague's login or email"), max_length=254, widget=forms.TextInput(AS_TYPED))
    may = forms.ChoiceField(
        label=_("They may"), choices=(("read", _("Read, assign and copy")), ("edit", _("Edit as well")))
    )


class NameForm(forms.Form):
    name = forms.CharField(
        label=_("File name"),
        help_text=_("Its path in an export, such as beams/overhang. An import finds the template by this name."),
        widget=forms.TextInput(AS_TYPED),
    )


class SeedForm(forms.Form):
    seed = forms.IntegerField(
        label=_("Seed"),
        min_value=0,
        max_value=10**18,
        widget=forms.TextInput({"inputmode": "numeric", "autocomplete": "off"}),
        error_messages=dict.fromkeys(
            ("required", "invalid", "min_value", "max_value"), _("A seed is a whole number of up to 18 digits.")
        ),
    )
