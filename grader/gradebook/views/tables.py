"""The class by assignments, and the class by the problems of one assignment."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from grader.accounts.signed_in import UserRequest, signed_in
from grader.courses import cohorts
from grader.courses.models import Course
from grader.gradebook import book, totals, wording
from grader.gradebook.book import Column, State
from grader.gradebook.table import Heading, Row, Table
from grader.homework.models import Exercise
from grader.homework.templatetags.homework import points
from grader.homework.views import staff


@require_safe
@signed_in
def gradebook(request: UserRequest, pk: int) -> HttpResponse:
    course = get_object_or_404(Course, pk=pk)
    cohort = cohorts.of(request.user, course, request.GET.get("section"))
    columns, categories = book.columns_of(course), list(course.categories.all())
    headings = [Heading("total", _("Total"), _("So far"))]
    headings += [Heading(f"category-{one.pk}", one.name, wording.rule(one)) for one in categories]
    for column in columns:
        one, note = column.assignment, points(column.points)
        if categories and one.category_id is None:
            note = _("%(points)s, not in the total") % {"points": note}
        headings.append(Heading(f"assignment-{one.pk}", one.title, note, reverse("scores", args=[one.pk]), column))
    rows = []
    for line in book.lines_of(columns, cohort.enrolments):
        total, shares = totals.of(line.cells, categories)
        rows.append(Row(line.enrolment, [total, *shares], line.cells))
    table = Table(headings, rows, request.GET)
    context = {
        "course": course,
        "cohort": cohort,
        "columns": columns,
        "categories": categories,
        "surprises": wording.surprises(categories, columns),
        "table": table,
        "drawn": table.drawn(
            lambda student: reverse("student_grades", args=[pk, student]),
            lambda student, column: reverse("student_work", args=[column.assignment.pk, student]),
        ),
    }
    return render(request, "gradebook/gradebook.html", context)


@require_safe
@signed_in
def scores(request: UserRequest, pk: int) -> HttpResponse:
    assignment, cohort, context = staff.tab(request, pk)
    if not (published := book.columns_of(assignment.course, assignment)):
        return render(request, "gradebook/scores.html", context)
    whole = published[0]
    headings = [Heading("total", _("Total"), points(whole.points), column=whole)]
    for one in whole.problems:
        title = f"{one.position}. {one}"
        headings.append(Heading(f"problem-{one.pk}", title, points(one.points), column=Column(assignment, [one])))
    lines = book.lines_of([one.column for one in headings if one.column], cohort.enrolments)
    table = Table(headings, [Row(line.enrolment, [], line.cells) for line in lines], request.GET)
    shown = [row.enrolment.user_id for row in table.page]
    ready = Exercise.objects.filter(problem__assignment=assignment, student__in=shown).exclude(variant=None)
    exercises = {(student, problem): one for one, student, problem in ready.values_list("pk", "student", "problem")}

    def link(student: int, column: Column = whole) -> str:
        """A problem that is not ready has no page of its own yet."""
        exercise = None if column is whole else exercises.get((student, column.problems[0].pk))
        return reverse("work", args=[exercise]) if exercise else reverse("student_work", args=[pk, student])

    states = [row.cells[0].state for row in table.rows]
    counts = {
        "begun": sum(row.cells[0].is_begun for row in table.rows),
        **{state.value: states.count(state) for state in (State.MISSING, State.LATE, State.EXCUSED)},
    }
    context |= {"table": table, "drawn": table.drawn(link, link), "counts": counts}
    return render(request, "gradebook/scores.html", context)
