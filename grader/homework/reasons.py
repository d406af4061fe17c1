"""Staff say why whenever they change one student's score."""

from django.utils.translation import gettext as _

from grader.homework.models.decisions import MAX_REASON
from grader.homework.submitting import UNSTORABLE
from grader.refusals import BadInputError


def checked_reason(text: str) -> str:
    reason = " ".join(UNSTORABLE.sub(" ", text).split())
    if not reason:
        raise BadInputError(_("Give a reason. It is kept with the change."))
    if len(reason) > MAX_REASON:
        raise BadInputError(_("A reason holds up to %(most)d characters. Shorten it.") % {"most": MAX_REASON})
    return reason
