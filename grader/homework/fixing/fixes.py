"""What an instructor asks for: a move to another version, full credit, new values, and undoing each."""

from django.db import transaction
from django.db.models import F, Q
from django.http import Http404
from django.utils import timezone
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring.models import TemplateVersion
from grader.courses import log
from grader.homework import access, assigning, dealing, rescoring, wording
from grader.homework.changes import Cause
from grader.homework.fixing import moving, shifting
from grader.homework.models import Exercise, Fix, Problem, ScoreChange, Shift, Supply, Variant
from grader.homework.progress import variant_of
from grader.refusals import RefusedError


@transaction.atomic
def propose_move(user: User, problem: Problem, version: TemplateVersion, undoes: Fix | None = None) -> Fix:
    """Have the worker prepare a preview, in place of any other. The caller answers for their right to the version."""
    _lock(user, problem)
    assigning.require_readable(version)
    if version == problem.template and not left_behind(problem):
        raise RefusedError(_("The problem is on that version already."))
    previews = problem.fixes.filter(applied_at=None).select_for_update()
    if same := previews.filter(after=version, undoes=undoes, error="").first():
        return same
    for preview in previews:
        preview.delete()
    fix = Fix.objects.create(
        problem=problem,
        kind=Fix.Kind.MOVE,
        user=user,
        undoes=undoes,
        before=problem.template,
        after=version,
        is_checked=version.is_built_in or undoes is not None,
        pending_since=timezone.now(),
    )
    moving.order(fix)
    return fix


def left_behind(problem: Problem) -> list[Exercise]:
    """Those whose values did not fit the present version."""
    behind = problem.exercises.exclude(variant=None).exclude(variant__template=problem.template_id)
    return list(behind.select_related("student"))


@transaction.atomic
def resume(user: User, fix: Fix) -> None:
    """Bring a preview up to date with the work that has come in, or go on after a fault."""
    _lock_fix(user, fix)
    is_cut_short = bool(fix.error) and fix.problem.template_id == fix.after_id
    if fix.pending_since is None and (is_cut_short or not fix.applied_at):
        if not fix.applied_at:
            fix.shifts.update(is_stale=True)
            fix.previewed_at = timezone.now()
        fix.pending_since, fix.error, fix.tries = timezone.now(), "", 0
        fix.save()
        moving.order(fix)


@transaction.atomic
def discard(user: User, fix: Fix) -> None:
    _lock_fix(user, fix)
    if fix.applied_at:
        raise RefusedError(_("This move has been applied. Undo it instead."))
    fix.delete()


@transaction.atomic
def apply_move(user: User, fix: Fix, reason: str = "", never_lower: bool = True, renew_misfits: bool = False) -> None:
    _lock_fix(user, fix)
    if fix.applied_at:
        return
    if fix.pending_since or fix.error:
        raise RefusedError(_("A move can be applied only once its preview is complete."))
    problem = fix.problem
    _require_idle(problem)
    fix.user, fix.reason, fix.renew_misfits, fix.before = user, reason, renew_misfits, problem.template
    fix.never_lower = never_lower or fix.undoes is not None
    fix.applied_at = fix.pending_since = timezone.now()
    fix.save()
    text = (
        _("Undid a move, and put %(problem)s back on %(version)s.")
        if fix.undoes
        else _("Moved %(problem)s to %(version)s.")
    )
    _note(fix, text % {"problem": wording.place(problem), "version": wording.version(fix.after)})
    dealing.supply_afresh(problem, fix.after, is_checked=True)
    moving.order(fix)


@transaction.atomic
def give_full_credit(user: User, problem: Problem, reason: str = "") -> None:
    """To everyone, begun or not, on time or not, and to those who join later."""
    _lock(user, problem)
    if not problem.full_credit:
        _set_full_credit(_applied(user, problem, Fix.Kind.FULL_CREDIT, reason))


def _set_full_credit(fix: Fix) -> None:
    problem = fix.problem
    Supply.objects.select_for_update().get(pk=problem.pk)  # stops any dealing
    waiting = [(one, one.points) for one in problem.exercises.filter(variant=None)]
    problem.full_credit = fix.undoes is None
    problem.save(update_fields=["full_credit"])
    dealing.deal_and_order([problem])
    problem.exercises.filter(variant=None).update(score=float(problem.full_credit))
    text = (
        _("Took back the full credit for %(problem)s.")
        if fix.undoes
        else _("Gave everyone full credit for %(problem)s.")
    ) % {"problem": wording.place(problem)}
    cause = Cause(text, fix.user, fix.reason)
    for one, _before in waiting:
        one.score = float(problem.full_credit)
    ScoreChange.objects.bulk_create(cause.of(one, before) for one, before in waiting)
    moved = rescoring.rescore(problem.assignment, cause, Q(problem=problem))
    _note(fix, f"{text} {wording.movement(*moved)}")


@transaction.atomic
def give_new_values(
    user: User, exercise: Exercise, reason: str = "", never_lower: bool = True, seen: int | None = None
) -> None:
    """The student starts the problem again, with all their attempts. Their former work is kept."""
    problem = exercise.problem
    _lock(user, problem)
    supply = Supply.objects.select_for_update().get(pk=problem.pk)
    exercise = access.locked(exercise.pk)
    if seen not in (None, exercise.variant_id):
        return  # a second click
    after = _other_variant(supply, exercise)
    fix = _applied(user, problem, Fix.Kind.NEW_VALUES, reason, never_lower=never_lower)
    _shift_one(fix, exercise, after, _("Gave %(who)s new values for %(problem)s."))
    dealing.deal_and_order([problem])


def _other_variant(supply: Supply, exercise: Exercise) -> Variant:
    # Not one that they have had, whose answers they may know.
    had = [
        variant_of(exercise).fingerprint,
        *exercise.shifts.exclude(applied_at=None).values_list("before__fingerprint", flat=True),
    ]
    stock = dealing.least_used(supply.problem).exclude(is_practice=True) if supply.exhausted else dealing.spares(supply)
    if found := stock.exclude(fingerprint__in=had).first():
        return found
    if supply.exhausted:
        raise RefusedError(_("This problem has no other values to give."))
    raise RefusedError(_("More values are being computed. Try again in a moment."))


def _shift_one(fix: Fix, exercise: Exercise, after: Variant, text: str, reverses: Shift | None = None) -> None:
    scores = dict.fromkeys(("score_before", "score_marked", "score_after"), 0)
    shift = fix.shifts.create(exercise=exercise, before=variant_of(exercise), after=after, reverses=reverses, **scores)
    shifting.apply(shift, exercise, keep=fix.never_lower)
    text %= {"who": exercise.student, "problem": wording.place(fix.problem)}
    _note(fix, f"{text} {wording.movement(shift.rises, shift.falls)}")


def why_not_undo(fix: Fix) -> str:
    """Empty if it can be undone now."""
    if fix.undoes_id or not fix.applied_at:
        return _("Only a fix that has been applied can be undone.")
    if Fix.objects.filter(undoes=fix, applied_at__isnull=False).exists():
        return _("This has been undone already.")
    if fix.kind == Fix.Kind.MOVE:
        later = fix.problem.fixes.filter(kind=Fix.Kind.MOVE, undoes=None, applied_at__gt=fix.applied_at)
        if later.filter(undoing__applied_at=None).exclude(before=F("after")).exists():
            return _("Undo the later move first.")
        if fix.before_id == fix.after_id:
            return _("This move only brought along students who had been left behind. Undo the one before it.")
    if fix.kind == Fix.Kind.NEW_VALUES:
        shift = fix.shifts.select_related("exercise").get()
        if (shift.exercise.variant_id, shift.exercise.round) != (shift.after_id, shift.pk):
            return _("This student's problem has changed again since. Undo that first.")
    return ""


@transaction.atomic
def undo(user: User, fix: Fix) -> Fix:
    """What students have earned since is kept. The undoing of a move is a preview, to be applied like any other."""
    problem = fix.problem
    _lock(user, problem)
    if reason := why_not_undo(fix):
        raise RefusedError(reason)
    if fix.kind == Fix.Kind.MOVE:
        return propose_move(user, problem, fix.before, undoes=fix)
    undoing = _applied(user, problem, Fix.Kind(fix.kind), "", undoes=fix)
    if fix.kind == Fix.Kind.FULL_CREDIT:
        _set_full_credit(undoing)
    else:
        shift = fix.shifts.get()
        text = _("Gave %(who)s back their former values for %(problem)s.")
        _shift_one(undoing, access.locked(shift.exercise_id), shift.before, text, reverses=shift)
    return undoing


def _applied(user: User, problem: Problem, kind: Fix.Kind, reason: str, **more: object) -> Fix:
    same = {"before": problem.template, "after": problem.template}
    return problem.fixes.create(kind=kind, user=user, reason=reason, applied_at=timezone.now(), **same, **more)


def _lock(user: User, problem: Problem) -> None:
    access.lock_problem(user, problem)
    if not problem.assignment.published_at:
        raise RefusedError(_("This assignment is a draft, so there is no work to fix."))
    _require_idle(problem)


def _require_idle(problem: Problem) -> None:
    if problem.fixes.exclude(applied_at=None).exclude(pending_since=None).exists():
        raise RefusedError(_("A move of this problem is being applied. Try again when it has finished."))


def _lock_fix(user: User, fix: Fix) -> None:
    problem = fix.problem
    access.lock_problem(user, problem)
    try:
        fix.refresh_from_db(from_queryset=Fix.objects.select_for_update())
    except Fix.DoesNotExist:
        raise Http404 from None
    fix.problem = problem


def _note(fix: Fix, text: str) -> None:
    if not fix.never_lower:
        text += " " + _("Scores were allowed to fall.")
    if fix.reason:
        text += " " + _("Reason: %(reason)s") % {"reason": fix.reason}
    log.note(fix.problem.assignment.course, fix.user, text)
