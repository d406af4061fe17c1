"""The lists of threads, and the forms in them. With script, a form's reply replaces only its own thread."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.middleware import HtmxDetails

from grader import whole_numbers
from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts, roles
from grader.courses.models import Course, Role
from grader.homework import access as homework
from grader.homework import boxes, policy
from grader.questions import access, inbox, showing, threads
from grader.questions.models import Kind, Question, State
from grader.refusals import RefusedError


@require_safe
@signed_in
def questions(request: UserRequest, pk: int) -> HttpResponse:
    course, asked = get_object_or_404(Course, pk=pk), request.GET
    if roles.role_in(course, request.user) == Role.STUDENT:
        page = inbox.for_student(
            course, Question.objects.filter(course=course, student=request.user), asked.get("page")
        )
        return render(request, "questions/own.html", {"course": course, "page": page})
    cohort = cohorts.of(request.user, course, asked.get("section"))
    found = inbox.filtered(access.of_cohort(cohort), asked)
    context = {
        "course": course,
        "cohort": cohort,
        "page": inbox.for_staff(course, found, asked.get("page")),
        "waiting": inbox.waiting(found).count(),
        "oldest": inbox.waiting(found).first(),
        "is_filtered": any(asked.get(name) for name in ("state", "kind", "assignment", "section")),
        "states": State.choices,
        "kinds": Kind.choices,
        "assignments": [
            (str(one.pk), one) for one in course.assignments.exclude(published_at=None).order_by("due_at", "pk")
        ],
    }
    return render(request, "questions/inbox.html", context)


@require_POST
@signed_in
def ask(request: UserRequest, pk: int) -> HttpResponse:
    exercise, seen = homework.own_exercise(request.user, pk), boxes.seen(request.POST)
    text, kind, part, nonce = (request.POST.get(name, "") for name in ("text", "kind", "part", "nonce"))
    context = {"course": exercise.assignment.course}
    try:
        question = threads.ask(request.user, pk, text, kind, part, variant_id=seen, nonce=nonce)
    except RefusedError as refusal:
        if HtmxDetails(request):
            raise
        asking = showing.Asking(exercise, kind, part, seen, text=text, refusal=str(refusal))
        state = {"asking": asking, "is_in_sight": not isinstance(refusal, policy.NotYetError)}
        return render(request, "questions/ask.html", context | state, status=refusal.status)
    thread = showing.thread(question.pk, is_staff=False)
    thread.news = _("Sent. The reply will appear here, and the course's page will tell you of it.")
    if HtmxDetails(request):
        asking = showing.Asking(exercise, variant_id=seen)
        return render(request, "questions/_asked.html", context | {"thread": thread, "asking": asking})
    return _sent_from_another_tab(request, question)


@require_http_methods(["GET", "HEAD", "POST"])
@signed_in
def question(request: UserRequest, pk: int) -> HttpResponse:
    found, is_staff = access.question(request.user, pk)
    home = showing.home_of(found, is_staff)
    if request.method == "POST":
        return _post(request, found, is_staff, home)
    return redirect(home) if home else _alone(request, showing.thread(pk, is_staff), home)


def _post(request: UserRequest, found: Question, is_staff: bool, home: str | None) -> HttpResponse:
    action, text, nonce = (request.POST.get(name, "") for name in ("do", "text", "nonce"))
    seen = whole_numbers.read(request.POST.get("seen"))
    try:
        if action == "reopen":
            threads.reopen(request.user, found.pk, text, nonce=nonce)
        else:
            threads.reply(request.user, found.pk, text, close=action == "close", seen=seen, nonce=nonce)
    except RefusedError as refusal:
        if HtmxDetails(request):
            raise
        thread = showing.thread(found.pk, is_staff)
        thread.text, thread.refusal = text, str(refusal)
        return _alone(request, thread, home, refusal.status)
    thread = showing.thread(found.pk, is_staff)
    others = found.messages.exclude(author=request.user)
    thread.is_crossed = seen is not None and others.filter(number__gt=seen).exists()
    thread.news = _news(thread, bool(text.strip()))
    if HtmxDetails(request):
        return _in_place(request, thread, home)
    if home and not is_staff:
        return _sent_from_another_tab(request, found)
    messages.add_message(request, messages.WARNING if thread.is_crossed else messages.SUCCESS, thread.news)
    return redirect(home) if home else redirect("question", found.pk)


def _news(thread: showing.Thread, has_text: bool) -> str:
    states = {
        State.WAITING: _("It is waiting for a reply."),
        State.ANSWERED: _("It is answered."),
        State.CLOSED: _("It is closed."),
    }
    crossed = _("Someone else wrote here meanwhile, so read it again.") if thread.is_crossed else ""
    return " ".join(filter(None, [_("Sent.") if has_text else "", crossed, states[State(thread.question.state)]]))


def _in_place(request: UserRequest, thread: showing.Thread, home: str | None) -> HttpResponse:
    course, following = thread.question.course, None
    if thread.is_staff:
        theirs = access.of_cohort(cohorts.of(request.user, course))
        following = inbox.waiting(theirs).exclude(pk=thread.question.pk).first()
    else:
        threads.mark_read(thread.question)
    context = {"course": course, "thread": thread, "following": following, "is_alone": not home}
    return render(request, "questions/_thread.html", context)


def _alone(request: UserRequest, thread: showing.Thread, home: str | None, status: int = 200) -> HttpResponse:
    if not thread.is_staff and request.method != "HEAD":
        threads.mark_read(thread.question)
    context = {"course": thread.question.course, "thread": thread, "home": home}
    return render(request, "questions/question.html", context, status=status)


def _sent_from_another_tab(request: UserRequest, question: Question) -> HttpResponse:
    """Without script, the problem's forms open a new tab, so that what is typed in its answer boxes stays there."""
    messages.success(
        request, _("Sent. Close this tab to go back to the problem, where your answers are as you left them.")
    )
    return redirect("questions", question.course_id)
