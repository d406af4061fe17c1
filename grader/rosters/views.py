"""The pages that bring a class list in."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import roles
from grader.courses.models import Course
from grader.middleware import accepts_bytes
from grader.refusals import RefusedError
from grader.rosters import importing
from grader.rosters.forms import ListForm, ReadingForm
from grader.rosters.lines import Kind
from grader.rosters.matching import NOBODY
from grader.rosters.models import Upload
from grader.rosters.planning import Plan
from grader.rosters.reading import UnreadableError, limits

_QUESTIONS_SHOWN = 200


# A file somewhat over the limit gets this page's own advice. A far larger one is refused unread.
@accepts_bytes(2 * limits.BYTES)
@require_http_methods(["GET", "POST"])
@signed_in
def roster(request: UserRequest, pk: int) -> HttpResponse:
    course = roles.taught(request.user, pk)
    form = ListForm(request.POST, request.FILES) if request.method == "POST" else _unsent(request, course)
    if form.is_valid():
        name, data = form.content()
        try:
            return redirect("roster_preview", pk, importing.receive(request.user, course, name, data).pk)
        except UnreadableError as refusal:
            form.add_error("file" if name else "text", str(refusal))
    most = {"megabytes": limits.MEGABYTES, "students": f"{limits.STUDENTS:,}", "columns": f"{limits.COLUMNS:,}"}
    return render(request, "rosters/choose.html", {"course": course, "form": form, "most": most})


def _unsent(request: UserRequest, course: Course) -> ListForm:
    """The form, with the pasted text of the preview that led back here."""
    pk = whole_numbers.read(request.GET.get("edit"))
    upload = importing.upload_of(request.user, course, pk) if pk else None
    return ListForm(initial={"text": bytes(upload.data).decode(errors="replace") if upload and not upload.name else ""})


@require_http_methods(["GET", "POST"])
@signed_in
def preview(request: UserRequest, pk: int, upload_pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    upload = importing.upload_of(request.user, course, upload_pk)
    if not upload:
        messages.warning(request, _("That preview is no longer kept. Choose the list again."))
        return redirect("roster", pk)
    if upload.outcome or "seal" in request.POST:
        return _apply(request, upload)
    shown = importing.preview(request.user, upload)
    if "answer" in request.POST:
        importing.answer(request.user, upload, _answers(request, shown.plan))
        return redirect(request.path)
    form = ReadingForm(shown.reading, request.POST if "header_row" in request.POST else None)
    if form.is_valid():
        try:
            importing.choose(request.user, upload, form.choices())
        except UnreadableError as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect(request.path)
    context = {"course": course, "upload": upload, "reading": shown.reading, "form": form}
    faults = shown.plan.faults if shown.plan else shown.reading.roll.faults
    return render(request, "rosters/preview.html", {**context, "faults": faults, **_of_plan(shown.plan)})


def _apply(request: UserRequest, upload: Upload) -> HttpResponse:
    try:
        upload = importing.apply(request.user, upload, request.POST.get("seal", ""), "drop" in request.POST)
    except RefusedError as refusal:
        messages.warning(request, str(refusal))
        return redirect(request.path)
    messages.success(request, upload.outcome)
    return redirect("course_links" if upload.made_accounts else "people", upload.course_id)


def _answers(request: UserRequest, plan: Plan | None) -> dict[int, int]:
    found = {}
    for question in plan.questions if plan else ():
        if (given := whole_numbers.read(request.POST.get(f"who-{question.place}"))) is not None:
            found[question.place] = given
        elif question.answer is None and request.POST["answer"] == "different":
            found[question.place] = NOBODY
        elif question.answer is None and request.POST["answer"] == "same" and len(question.options) == 1:
            found[question.place] = question.options[0].person.pk
    return found


def _of_plan(plan: Plan | None) -> dict[str, object]:
    if not plan:
        return {}
    groups = [(kind, lines) for kind in Kind if (lines := [line for line in plan.lines if line.kind == kind])]
    questions = sorted(plan.questions, key=lambda question: question.answer is not None)
    return {
        "plan": plan,
        "groups": groups,
        "questions": questions[:_QUESTIONS_SHOWN],
        "unanswered": sum(question.answer is None for question in questions),
    }
