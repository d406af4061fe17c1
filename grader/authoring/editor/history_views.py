from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access, diffs, versions

PER_PAGE = 30


@require_safe
@signed_in
def history(request: UserRequest, pk: int) -> HttpResponse:
    template = access.template(request.user, pk)
    every = template.versions.select_related("author").order_by("-number")
    numbers = list(every.values_list("number", flat=True))
    newer = get_object_or_404(every, number=whole_numbers.read(request.GET.get("to")) or numbers[0])
    start = whole_numbers.read(request.GET.get("from")) or newer.number - 1
    older = get_object_or_404(every, number=start) if start else None
    before = older.images if older else {}
    context = {
        "template": template,
        "page": Paginator(every.defer("source"), PER_PAGE).get_page(request.GET.get("page")),
        "numbers": numbers,
        "older": older,
        "newer": newer,
        "rows": diffs.rows(older.source if older else "", newer.source),
        "replaced": [(name, was, now) for name, now in newer.images.items() if (was := before.get(name, now)) != now],
        "can_edit": access.can_edit(request.user, template.bank),
        "assignment": whole_numbers.read(request.GET.get("assignment")),
    }
    return render(request, "authoring/editor/history.html", context)


@require_POST
@signed_in
def restore(request: UserRequest, pk: int, number: int) -> HttpResponse:
    template = access.template(request.user, pk)
    version, was = get_object_or_404(template.versions, number=number), template.latest
    try:
        saved = versions.restore(request.user, template, version, whole_numbers.read(request.POST.get("based_on")) or 0)
    except versions.ConflictError as conflict:
        message = _("Nothing was restored: %(name)s has just saved version %(number)d. Look at it, then try again.")
        messages.warning(request, message % {"name": conflict.latest.author, "number": conflict.latest.number})
    else:
        restored = _("Version %(old)d is restored, as version %(new)d.")
        message = _("Version %(new)d is already the same as version %(old)d.") if saved == was else restored
        messages.success(request, message % {"old": number, "new": saved.number})
    assignment = whole_numbers.read(request.POST.get("assignment"))
    return redirect(reverse("template_history", args=[pk], query={"assignment": assignment} if assignment else None))
