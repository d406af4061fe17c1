from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.authoring.models import Image

_YEAR = 365 * 24 * 3600


@require_safe
@signed_in
def image(request: UserRequest, digest: str) -> HttpResponse:
    """For anyone signed in who has been given the address, which cannot be guessed and whose content never changes."""
    found = get_object_or_404(Image, digest=digest)
    headers = {"Cache-Control": f"private, max-age={_YEAR}, immutable", "X-Content-Type-Options": "nosniff"}
    return HttpResponse(bytes(found.content), content_type=found.media_type, headers=headers)
