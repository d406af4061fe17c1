"""Putting one exercise on another variant: what becomes of its score, and storing that."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from grader.homework import rescoring, wording
from grader.homework.changes import Cause
from grader.homework.fixing import carrying
from grader.homework.models import Credit, Exercise, Fix, Grade, Shift
from grader.homework.models.fixes import SAME_SCORE
from grader.homework.part_progress import Claim
from grader.homework.progress import Progress, progress_of

_ROUND_STATE = ("round", "handed_in_at", "solution_shown_at")


@dataclass
class Outcome:
    former: Progress
    progress: Progress
    grades: list[Grade]
    credits: list[Credit]


def foresee(shift: Shift, exercise: Exercise, *, keep: bool) -> Outcome:
    """Work out the shift's three scores from the work as it stands. Nothing is stored."""
    old = progress_of(exercise)
    moved = copy.copy(exercise)
    moved.variant = shift.after
    undone = shift.reverses
    if undone and undone.round != exercise.round:
        for name in _ROUND_STATE:
            setattr(moved, name, getattr(undone, name))
    elif not undone and (shift.misfit or shift.fix.kind == Fix.Kind.NEW_VALUES):
        # A shift's id is a number that no earlier round has had.
        moved.round, moved.handed_in_at, moved.solution_shown_at = shift.pk or 2**62, None, None
    new, grades = rescoring.replayed(moved, old.terms, shift.fix, less=undone.pk if undone else None)
    shift.score_before, shift.score_marked = old.own_score, new.own_score
    credits = []
    if keep:
        # An undoing takes back what the fix gave, but not what the student has earned since.
        since = shift.fix.undoes.applied_at if shift.fix.undoes else None
        credits = list(_keep(shift, old, new, undone.applied_at if undone else since))
    shift.score_after = new.own_score
    return Outcome(old, new, grades, credits)


def _keep(shift: Shift, old: Progress, new: Progress, since: datetime | None) -> Iterator[Credit]:
    """The credits that leave no part, nor the whole, lower than it was. They are added to `new`."""
    earned = on_lost_parts = 0.0
    for name, part in old.parts.items():
        claims = [claim for claim in (*part.claims(), *part.kept) if since is None or claim.at >= since]
        share = part.best(claims) * part.points / (old.total or 1)
        earned += share
        on_lost_parts += 0 if name in new.parts else share
        for claim in claims if name in new.parts else ():
            if not _is_covered(claim, [*new.parts[name].claims(), *new.parts[name].kept]):
                credit = Credit(shift=shift, part=name, score=claim.score, earned_at=claim.at)
                new.add(credits=[credit])
                yield credit
    # Parts may have been renamed, removed, added or weighed afresh.
    floor = old.own_score if since is None else min(max(earned, new.own_score + on_lost_parts), old.own_score)
    if new.own_score < floor - SAME_SCORE:
        credit = Credit(shift=shift, score=floor)
        new.add(credits=[credit])
        yield credit


def _is_covered(claim: Claim, others: list[Claim]) -> bool:
    return any(other.score >= claim.score - SAME_SCORE and other.at <= claim.at for other in others)


def apply(shift: Shift, exercise: Exercise, *, keep: bool) -> None:
    """The exercise is locked, and the shift is stored."""
    outcome, before = foresee(shift, exercise, keep=keep), exercise.points
    for name in _ROUND_STATE:
        setattr(shift, name, getattr(exercise, name))
    shift.applied_at, shift.is_settled = timezone.now(), True
    shift.save()
    if shift.reverses_id:
        Shift.objects.filter(pk=shift.reverses_id).update(is_undone=True)
    Grade.objects.bulk_create(outcome.grades)
    Credit.objects.bulk_create(outcome.credits + carrying.credits(shift, outcome.former, outcome.progress))
    outcome.progress.derive()
    moved = outcome.progress.exercise
    moved.fixed_at = shift.applied_at
    # A page records its solution without the lock, so within one round that field is not ours to write.
    state = _ROUND_STATE if moved.round != exercise.round else ()
    moved.save(update_fields=["variant", "fixed_at", *state, *Exercise.DERIVED])
    _cause(shift.fix, has_new_values=bool(state)).of(moved, before).save()


def _cause(fix: Fix, has_new_values: bool) -> Cause:
    if fix.undoes_id:
        text = _("Undid a change to the problem, and marked the answers again.")
    elif has_new_values:
        text = _("Gave the student new values.")
    else:
        text = _("Moved the problem to %(version)s, and marked the answers again.")
        text %= {"version": wording.version(fix.after, fix.before)}
    return Cause(text, fix.user, fix.reason)
