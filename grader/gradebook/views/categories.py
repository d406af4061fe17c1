"""The page of a course's categories."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts.fields import refusals_on
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.gradebook import book, categorizing, wording
from grader.gradebook.forms import CategoriesForm


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def categories(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    form = CategoriesForm(course, request.POST if request.method == "POST" else None)
    if form.is_valid():
        with refusals_on(form):
            categorizing.arrange(request.user, course, form.wanted(), form.places(), form.cleaned_data["revision"])
            messages.success(request, _("The categories are saved."))
            return redirect("categories", pk)
        form.renew()
    context = {
        "course": course,
        "form": form,
        "categories": form.categories,
        "most": categorizing.MAX_CATEGORIES,
        "surprises": wording.surprises(form.categories, book.columns_of(course)),
    }
    return render(request, "gradebook/categories.html", context)
