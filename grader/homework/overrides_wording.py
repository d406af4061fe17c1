"""An override in words: the same for the student, for staff and in the log."""

from django.utils.translation import gettext as _

from grader.homework import sheet
from grader.homework.models import Override
from grader.homework.progress import Progress
from grader.homework.templatetags.homework import number, out_of, points


def name_of(progress: Progress, part: str) -> str:
    if not part:
        return _("the whole problem")
    if part not in progress.parts:
        return _("the former part %(part)s") % {"part": part}
    return _("part (%(letter)s)") % {"letter": sheet.letter(list(progress.parts).index(part))}


def said(progress: Progress, override: Override) -> str:
    words = {"what": name_of(progress, override.part)}
    if override.score is None:
        return _("The override of %(what)s is removed.") % words
    carried = round(progress.carried(override.part) * progress.worth(), 2) or 0
    if override.part and override.part not in progress.parts:
        words["points"] = "+" * (carried > 0) + number(carried)
        return _("The override of %(what)s still changes the points by %(points)s.") % words
    most = progress.worth(override.part)
    words["points"] = out_of(override.score * most, most)
    text = _("The score of %(what)s is at least %(points)s.") if override.is_floor else None
    sentences = [(text or _("The score of %(what)s is fixed at %(points)s.")) % words]
    if override.earned_at and (penalty := progress.terms.penalty(override.earned_at)):
        sentences.append(_("The late penalty of %(n)d%% is taken from that.") % {"n": penalty})
    if carried > 0:
        sentences.append(
            _("It also keeps %(points)s from before the problem was changed.") % {"points": points(carried)}
        )
    return " ".join(sentences)
