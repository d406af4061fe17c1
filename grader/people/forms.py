"""The forms of the pages that list people and let them in."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.accounts.fields import AS_TYPED, AddressField, LineField
from grader.courses import roles
from grader.courses.models import Course, Role, Section

MOST_ADDRESSES = 200


class LinkForm(forms.Form):
    code = LineField(
        label=_("Code or whole link"), max_length=2000, widget=forms.TextInput({**AS_TYPED, "data-from-hash": True})
    )


class JoinCodeForm(forms.Form):
    code = LineField(
        label=_("Join code"),
        max_length=500,
        help_text=_("The 12 digits that your instructor gave the class."),
        widget=forms.TextInput({**AS_TYPED, "inputmode": "numeric", "data-from-hash": True}),
    )


class ForgottenForm(forms.Form):
    login = LineField(
        label=_("Login or email"), max_length=254, widget=forms.TextInput({**AS_TYPED, "autocomplete": "username"})
    )


class SectionChoiceForm(forms.Form):
    section = forms.ModelChoiceField(
        Section.objects.none(),
        label=_("Section"),
        required=False,
        empty_label=_("No section"),
        error_messages={"invalid_choice": _("The course has no such section now. Choose another.")},
    )

    def __init__(self, course: Course, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["section"].queryset = course.sections.all()  # type: ignore[attr-defined]
        self.has_sections = course.sections.exists()


class StudentForm(SectionChoiceForm):
    student_id = LineField(label=_("Student ID"), max_length=100, required=False)


class CorrectionForm(forms.Form):
    name = LineField(label=_("Name"), max_length=200, required=False)
    email = AddressField()


class AddressesForm(forms.Form):
    emails = forms.CharField(
        label=_("Email addresses"),
        required=False,
        max_length=40_000,
        widget=forms.Textarea({**AS_TYPED, "rows": 3}),
        help_text=_("One invitation for each. Leave it empty for one link that you hand over yourself."),
    )

    def clean_emails(self) -> list[str]:
        """Addresses apart by spaces, commas or lines, or as a mail program copies them: Name <address>."""
        found: dict[str, str] = {}
        for entry in re.split(r"[,;\n]", re.sub(r'"[^"\n]*"\s*<', "<", self.cleaned_data["emails"])):
            for address in re.findall(r"<([^<>]*)>", entry) or entry.split():
                try:
                    address = AddressField(required=True).clean(address)
                except forms.ValidationError as error:
                    message = _("“%(text)s” is not an email address. Mend it or remove it.")
                    raise forms.ValidationError(message, params={"text": address[:80]}) from error
                found.setdefault(address.lower(), address)
        if len(found) > MOST_ADDRESSES:
            raise forms.ValidationError(_("Invite at most 200 people at once. For more, import a class list."))
        return list(found.values())


class InvitationForm(SectionChoiceForm, AddressesForm):
    role = forms.ChoiceField(
        label=_("Role"), choices=[(role.value, role.label) for role in reversed(roles.MEMBERS)], initial=Role.STUDENT
    )


class RightsForm(forms.Form):
    can_teach = forms.BooleanField(label=_("May teach: creates courses and sees the bank's answers"), required=False)
    is_superuser = forms.BooleanField(label=_("Administrator: manages every account"), required=False)
    is_active = forms.BooleanField(label=_("May sign in. Switching this off keeps all their work."), required=False)
