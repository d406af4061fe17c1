"""The page of one student's work on one problem, from which a dispute can be settled."""

from dataclasses import dataclass
from functools import partial

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.homework import access, overrides_wording, overriding, sheet
from grader.homework.excusing import Excused
from grader.homework.forms import FixForm
from grader.homework.models import Exercise, Override
from grader.homework.progress import Progress, former_work, progress_of
from grader.reports.work import history
from grader.reports.work.deciding import Decisions
from grader.reports.work.forms import OverrideForm, ReasonForm


@dataclass
class Control:
    """What staff see and can do about the score of a part, or of the whole."""

    name: str
    worth: float
    marked: float  # the points without this override
    penalty: int
    standing: Override | None
    said: str
    counts: bool
    form: OverrideForm | None
    removal: ReasonForm | None


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def work(request: UserRequest, pk: int) -> HttpResponse:
    exercise = access.students_exercise(request.user, pk)
    assignment, student = exercise.assignment, exercise.student
    if exercise.variant is None:
        return redirect("student_work", assignment.pk, student.pk)
    progress, decisions, excused = progress_of(exercise), Decisions(request), Excused([assignment], student)
    rows = sheet.rows(progress, for_staff=True)
    controls = {name: _control(decisions, progress, name) for name in {overriding.WHOLE: 0} | rows | progress.overrides}
    is_excused = excused.exactly(student.pk, assignment.pk, exercise.problem_id)
    excusal = decisions.offer_excusal(assignment, student, exercise.problem, undo=is_excused)
    if decisions.carry_out():
        return redirect("work", pk)
    siblings = Exercise.objects.filter(student=student, problem__assignment=assignment).exclude(variant=None)
    context = {
        "course": assignment.course,
        "assignment": assignment,
        "exercise": exercise,
        "siblings": siblings.select_related("problem").order_by("problem__position"),
        "terms": progress.terms,
        "is_instructor": roles.teaches(request.user, assignment.course),
        "content": progress.content,
        "given": progress.content.given.items(),
        "rows": [(row, controls.pop(name)) for name, row in rows.items()],
        "whole": controls.pop(overriding.WHOLE),
        "lost": controls.values(),
        "excusal": excusal,
        "is_excused": is_excused,
        "is_all_excused": excused.exactly(student.pk, assignment.pk),
        "former": former_work(exercise),
        "events": history.of_exercise(exercise),
        "form": FixForm(),
        "solution": progress.content.solution_for(progress.mistakes),
    }
    return render(request, "reports/work/problem.html", context, status=decisions.status)


def _control(decisions: Decisions, progress: Progress, name: str) -> Control:
    standing, part = progress.overrides.get(name), progress.parts.get(name)
    whose = decisions.request.user, progress.exercise.pk
    form = removal = None
    worth, marked, penalty = 0.0, 0.0, 0
    if part or name == overriding.WHOLE:
        worth, at = progress.worth(name), overriding.answered_at(progress, name)
        marked = worth * (part.own_score if part else progress.score_by_parts)
        penalty = progress.terms.penalty(at) if at else 0
        # While they can still answer, a score set by hand should not stop them from doing better.
        is_open = not (progress.terms.is_closed or (part or progress).finished)
        call = partial(overriding.override, *whose, part=name)
        form = decisions.offer(OverrideForm, f"override:{name}", call, _("The override is saved."), is_floor=is_open)
    if standing:
        call = partial(overriding.remove, *whose, part=name)
        removal = decisions.offer(ReasonForm, f"remove:{name}", call, _("The override is removed."))
    said = overrides_wording.said(progress, standing) if standing else ""
    counts = progress.parts_count or name == overriding.WHOLE
    return Control(
        overrides_wording.name_of(progress, name), worth, marked, penalty, standing, said, counts, form, removal
    )
