"""The worker's side of a move: each student's variant on the new version, first as a preview and then in earnest."""

import time
from functools import cache, partial

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

import problems
from grader import celery
from grader.authoring import faults, versions
from grader.authoring.models import TemplateVersion
from grader.courses import log
from grader.homework import access, computing, wording
from grader.homework.fixing import shifting
from grader.homework.models import Exercise, Fix, Shift, Variant
from grader.homework.progress import variant_of
from grader.jobs import MAX_TRIES
from problems import likeness


def order(fix: Fix) -> None:
    transaction.on_commit(partial(celery.send, "advance_move", [fix.pk], celery.URGENT))


def remaining(fix: Fix) -> QuerySet[Exercise]:
    """The exercises that the worker has yet to preview, or to settle."""
    dealt_with = Q(is_settled=True) if fix.applied_at else Q(is_stale=False, before=OuterRef("variant"))
    shifts = Shift.objects.filter(dealt_with, fix=fix, exercise=OuterRef("pk"))
    return fix.problem.exercises.exclude(variant=None).exclude(variant__template=fix.after_id).filter(~Exists(shifts))


def advance(fix_id: int) -> None:
    """Do one batch. Each exercise has a transaction of its own, so students go on working and a crash loses nothing."""
    fix = Fix.claim(fix_id)
    if fix is None:
        return
    made_progress = False
    with faults.caught(fix) as fault:
        if not fault.message:
            mover = _Mover(fix)
            if not fix.is_checked:
                computing.check(mover.template(fix.after))
                fix.is_checked = made_progress = True
            deadline = time.monotonic() + computing.BATCH_SECONDS
            for pk in list(remaining(fix).order_by("pk").values_list("pk", flat=True)):
                if not mover.move(pk):
                    return
                made_progress = True
                if time.monotonic() > deadline:
                    break
    if made_progress or not fault.message:
        fix.tries = 0
    elif fix.tries >= MAX_TRIES or fault.line is not None:
        fix.error = str(fault)
    _release(fix)


@transaction.atomic
def _release(fix: Fix) -> None:
    if not fix.still_claimed():
        return
    if fix.error or (fix.is_checked and not remaining(fix).exists()):
        fix.pending_since = None
        if fix.applied_at and not fix.error:
            _note_outcome(fix)
    else:
        order(fix)
    fix.claimed_until = None
    fix.save(update_fields=["claimed_until", "pending_since", "tries", "is_checked", "error"])


def _note_outcome(fix: Fix) -> None:
    shifts = list(fix.shifts.exclude(applied_at=None))
    text = _("Finished marking %(problem)s again.") % {"problem": wording.place(fix.problem)}
    moved = wording.movement(sum(one.rises for one in shifts), sum(one.falls for one in shifts))
    log.note(fix.problem.assignment.course, fix.user, f"{text} {moved}")


def _renamed(kept: set[str], made: problems.Variant, new: problems.Template) -> str:
    """Why the values do not fit, if one was dropped and another drawn: answers would meet values never seen."""
    lost, drawn = kept - made.given.keys(), likeness.own_values(made, new, new).keys() - kept
    if not (lost and drawn):
        return ""
    message = _("The new text draws %(new)s and no longer has %(old)s. A value is kept only under its own name.")
    return message % {"new": ", ".join(sorted(drawn)), "old": ", ".join(sorted(lost))}


class _Mover:
    def __init__(self, fix: Fix) -> None:
        self.fix = fix
        self.template = cache(versions.template_of)

    def move(self, exercise_id: int) -> bool:
        """False if the move has been discarded, or taken over by another worker."""
        fix = self.fix
        exercise = Exercise.objects.select_related("variant").get(pk=exercise_id)
        shift = fix.shifts.filter(exercise=exercise).first() or Shift(fix=fix, exercise=exercise)
        was_shown_falling = shift.pk is not None and shift.would_fall
        if shift.pk is None or shift.before_id != exercise.variant_id:
            self._aim(shift, variant_of(exercise))
            was_shown_falling = False
        # Solving is done by now: it must not hold the database's lock.
        with transaction.atomic():
            if not fix.still_claimed():
                return False
            exercise = access.locked(exercise_id)
            if exercise.variant_id != shift.before_id:
                return True  # they got new values meanwhile, and the next batch will find them
            if shift.after.pk is None:
                shift.after.save()
            if not fix.applied_at or shift.pk is None or not fix.never_lower:
                shifting.foresee(shift, exercise, keep=True)
            is_passed_over = bool(fix.applied_at and shift.misfit and not fix.renew_misfits)
            shift.is_stale, shift.is_settled = False, is_passed_over
            shift.save()
            if fix.applied_at and not is_passed_over:
                # A score falls only if the instructor saw in the preview that it would.
                is_surprise = shift.would_fall and not was_shown_falling
                shifting.apply(shift, exercise, keep=fix.never_lower or bool(shift.misfit) or is_surprise)
        return True

    def _aim(self, shift: Shift, before: Variant) -> None:
        """Choose the variant that the exercise is to go to."""
        fix = self.fix
        shift.before, shift.misfit, shift.changed_values, shift.reverses = before, "", [], None
        done = Shift.objects.filter(exercise=shift.exercise, applied_at__isnull=False, after=before)
        if fix.undoes_id and (undone := done.filter(fix=fix.undoes_id).first()):
            shift.reverses, shift.after = undone, undone.before
            return
        if same := fix.shifts.filter(before=before, misfit="", reverses=None).first():
            shift.after, shift.changed_values = same.after, same.changed_values
            return
        new = self.template(fix.after)
        kept = self._values_to_keep(before, new)
        try:
            seed, made = before.seed, new.variant(before.seed, kept)
            shift.misfit = _renamed(set(kept), made, new)
        except problems.TemplateError as error:
            shift.misfit = str(faults.Fault(error.message, error.line))
        if shift.misfit:
            seed, made = computing.draw(new, time.monotonic() + computing.BATCH_SECONDS)
        else:
            olds = before.content.given.items()
            shift.changed_values = [[n, old, made.given[n]] for n, old in olds if made.given.get(n, old) != old]
        shift.after = computing.unsaved(fix.problem, fix.after_id, seed, made)
        shift.after.fix = fix

    def _values_to_keep(self, variant: Variant, new: problems.Template) -> dict[str, str]:
        former: TemplateVersion = variant.template
        try:
            return likeness.own_values(variant.content, self.template(former), new)
        except problems.TemplateError:  # a later release may refuse the faulty text that is being left
            return likeness.own_values(variant.content, new, new)
