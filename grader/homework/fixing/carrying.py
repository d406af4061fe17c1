"""Keeping what the overrides of parts are worth, when a fix removes, renames, adds or weighs parts afresh."""

from grader.homework.models import Credit, Shift
from grader.homework.models.fixes import SAME_SCORE
from grader.homework.progress import Progress


def credits(shift: Shift, old: Progress, new: Progress) -> list[Credit]:
    """For a shift that has been applied. They are added to `new`."""
    worth = _worth(old)
    if not worth:
        return []
    amounts, lost = dict[str, float](), set[str]()
    if _weights(old) != _weights(new):
        # An undoing puts back what was carried before the fix that it undoes.
        since = shift.reverses.applied_at if shift.reverses else None
        for name in worth:
            if name in new.parts or (since and old.overrides[name].created_at < since):
                amounts[name] = -new.carried(name, since)
            elif name in old.parts:
                amounts[name] = worth[name] - new.carried(name)
                lost.add(name)
    found = _added(shift, new, amounts)
    before = old.with_overrides()
    # Points that were taken from a lost part are not taken again if its marks have gone too.
    least = min(before, new.with_overrides(less=lost))
    if not shift.fix.undoes_id:
        # A score falls no further than its marks do, which is all that the preview shows.
        least = max(least, before - max(old.own_score - new.own_score, 0))
    chief = max(worth, key=lambda name: abs(worth[name]))
    return found + _added(shift, new, {chief: max(least - new.unbounded(), 0)})


def _worth(progress: Progress) -> dict[str, float]:
    """What each override of a part adds to the score. They are taken away in turn, so that these sum to the whole."""
    found: dict[str, float] = {}
    for name in filter(None, progress.overrides):
        found[name] = progress.with_overrides(less=found) - progress.with_overrides(less=[*found, name])
    return found


def _weights(progress: Progress) -> dict[str, float]:
    return {name: part.points for name, part in progress.parts.items()}


def _added(shift: Shift, progress: Progress, amounts: dict[str, float]) -> list[Credit]:
    found = [Credit(shift=shift, part=name, score=one) for name, one in amounts.items() if abs(one) > SAME_SCORE]
    progress.add(credits=found)
    return found
