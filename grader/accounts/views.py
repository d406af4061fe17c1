"""A person's own name and email."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts.forms import ProfileForm
from grader.accounts.signed_in import UserRequest, signed_in


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def profile(request: UserRequest) -> HttpResponse:
    user = request.user
    form = ProfileForm(user, request.POST or None)
    if form.is_valid():
        user.name, user.email = form.cleaned_data["name"], form.cleaned_data["email"]
        user.save(update_fields=["name", "email"])
        messages.success(request, _("Your details are saved."))
        return redirect("profile")
    return render(request, "account/profile.html", {"form": form})
