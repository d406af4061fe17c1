"""How pages of other apps show threads. The page has checked who may see its exercise."""

from datetime import datetime, timedelta
from typing import Any

from django import template
from django.db.models import Count, Q
from django.utils import timezone
from django.utils.timesince import timesince
from django.utils.translation import gettext as _
from django_htmx.middleware import HtmxDetails

from grader.accounts.models import User
from grader.courses import cohorts
from grader.courses.models import Course
from grader.homework.models import Exercise
from grader.questions import access, inbox, showing, threads
from grader.questions.models import Question

register = template.Library()


@register.inclusion_tag("questions/_of_exercise.html")
def questions_of(exercise: Exercise) -> dict[str, Any]:
    """For staff: the exercise's threads with their forms, or nothing."""
    return {"course": exercise.assignment.course, "threads": showing.threads_of(exercise, is_staff=True)}


@register.inclusion_tag("questions/_of_exercise.html", takes_context=True)
def own_questions(context: template.RequestContext, exercise: Exercise) -> dict[str, Any]:
    """For its student: their threads, and the form for another."""
    request = context.request
    if HtmxDetails(request):
        return {}  # of the reply to a submission, only the marks reach the screen
    found = showing.threads_of(exercise, is_staff=False)
    for thread in found if request.method == "GET" else ():
        threads.mark_read(thread.question)
    asking = showing.Asking(exercise, variant_id=exercise.variant_id)
    return {"course": exercise.assignment.course, "threads": found, "asking": asking}


@register.inclusion_tag("questions/_unread_here.html", takes_context=True)
def unread_here(context: template.RequestContext, exercise: Exercise) -> dict[str, Any]:
    """For the top of a student's problem, since its threads are at the bottom."""
    unread = Question.objects.filter(exercise=exercise, is_unread=True).order_by("pk")
    return {} if HtmxDetails(context.request) else {"question": unread.first()}


@register.inclusion_tag("questions/_unread.html")
def unread_replies(course: Course, student: User) -> dict[str, Any]:
    own = Question.objects.filter(course=course, student=student)
    counts = own.aggregate(asked=Count("pk"), unread=Count("pk", filter=Q(is_unread=True)))
    return {"course": course, "only": own.filter(is_unread=True).first() if counts["unread"] == 1 else None, **counts}


@register.filter
def waited(since: datetime) -> str:
    return timesince(since, depth=1) if timezone.now() - since >= timedelta(minutes=1) else _("under a minute")


@register.filter
def waiting_in(user: User, course: Course) -> int:
    """How many threads wait for this member of staff."""
    return inbox.waiting(access.of_cohort(cohorts.of(user, course))).count()
