"""The forms of a course's settings."""

from django import forms
from django.utils.translation import gettext_lazy as _

from grader.accounts.fields import AS_TYPED, LineField
from grader.courses import roles
from grader.courses.models import Course, Role, time_zones


def _zones() -> list[tuple[str, str]]:
    return [(name, label.replace("_", " ")) for name, label in time_zones()]


class CourseForm(forms.Form):
    title = LineField(
        label=_("Title"),
        max_length=200,
        help_text=_("Name the term too, as in “Mechanics of Materials, Spring”."),
        error_messages={"required": _("Give a title.")},
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"), choices=_zones, initial="UTC", help_text=_("Due dates are set and shown in this zone.")
    )
    decimal_mark = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[("", _("Not declared")), *Course.DecimalMark.choices],
        help_text=_("With none declared, a student who types 1,234 is asked which is meant."),
    )


class SectionForm(forms.Form):
    name = LineField(label=_("New section"), max_length=200, error_messages={"required": _("Give a name.")})


class LoginForm(forms.Form):
    login = LineField(
        label=_("Their login"),
        max_length=150,
        widget=forms.TextInput(AS_TYPED),
        error_messages={"required": _("Give a login.")},
    )


class StaffForm(LoginForm):
    role = forms.TypedChoiceField(
        label=_("Role"), choices=[(role.value, role.label) for role in roles.STAFF], coerce=Role, initial=Role.TA
    )


class RoleForm(forms.Form):
    role = forms.TypedChoiceField(choices=[(role.value, role.label) for role in roles.MEMBERS], coerce=Role)
