from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django_htmx.middleware import HtmxDetails

from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring import access, reference


@require_safe
@signed_in
def look_up(request: UserRequest, name: str = "") -> HttpResponse:
    """A page, what a search finds, or the contents. The editor asks for them without the frame."""
    access.require_author(request.user)
    if name and name not in reference.files():
        raise Http404
    in_pane, query = bool(HtmxDetails(request)), request.GET.get("q", "").strip()[:100]
    context = {
        "page": name and reference.page(name, 3 if in_pane else 1),
        "query": query,
        "found": query and reference.search(query),
        "topics": reference.topics(),
    }
    return render(request, f"authoring/editor/{'_reference' if in_pane else 'reference'}.html", context)
