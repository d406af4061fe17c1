"""What the page of mastery shows of a cohort."""

from dataclasses import replace
from typing import NamedTuple

from django.core.paginator import Page, Paginator

from grader.courses.cohorts import Cohort
from grader.courses.models import Enrolment
from grader.folding import folded, sort_key
from grader.gradebook import book
from grader.homework.models import Assignment, Extension
from grader.homework.terms import Terms, Timetable
from grader.insights import behind, mastery, stuck, topics
from grader.insights.mastery import Evidence, Level, Topic
from grader.insights.misconceptions import problems_of

PER_PAGE = 50


class Need(NamedTuple):
    enrolment: Enrolment
    reasons: list[behind.Reason]
    snags: list[stuck.Snag]


class Overview(NamedTuple):
    size: int
    behind: list[Need]
    stuck: list[Need]  # those who are not behind
    topics: list[Topic]


class Row(NamedTuple):
    enrolment: Enrolment
    levels: list[Level | None]


def of(cohort: Cohort) -> Overview:
    # Students are compared with all whom the reader may see, so that choosing a section only shortens the list.
    everyone = replace(cohort, section=None)
    problems, columns = problems_of(cohort), book.columns_of(cohort.course)
    lines, evidence = list(book.lines_of(columns, everyone.enrolments)), Evidence(everyone, problems)
    enrolments = {line.enrolment.user_id: line.enrolment for line in lines}
    terms = _terms([column.assignment for column in columns], enrolments)
    shown = {pk: one for pk, one in enrolments.items() if not cohort.section or one.section_id == cohort.section.pk}
    snags = stuck.among(cohort, problems, {student: terms[student] for student in shown})
    concerns = (one for one in behind.among(lines, evidence, terms) if one.enrolment.user_id in shown)
    needs = [Need(one.enrolment, one.reasons, snags.pop(one.enrolment.user_id, [])) for one in concerns]
    others = [Need(shown[student], [], theirs) for student, theirs in snags.items()]
    others.sort(key=lambda one: (-sum(snag.tries for snag in one.snags), one.enrolment.pk))
    return Overview(len(shown), needs, others, mastery.pooled(map(evidence.of, shown)))


def _terms(assignments: list[Assignment], enrolments: dict[int, Enrolment]) -> dict[int, dict[int, Terms]]:
    """By student and assignment. Most are those of a whole section, and are worked out once."""
    timetable, timed = Timetable(assignments), [one for one in assignments if one.time_limit]
    extended = set(Extension.objects.filter(assignment__in=assignments).values_list("student", flat=True))
    shared: dict[tuple[int | None, int | None], dict[int, Terms]] = {}
    found = {}
    for student, enrolment in enrolments.items():
        group = enrolment.section_id, student if student in extended else None
        if group not in shared:
            shared[group] = {one.pk: timetable.of(one, student) for one in assignments}
        found[student] = shared[group] | {one.pk: timetable.of(one, student) for one in timed}
    return found


def by_student(cohort: Cohort, search: str, order: str, page: str | None) -> tuple[list[Topic], Page[Row]]:
    """By name or, where `order` is a topic, with the weakest in it first."""
    problems = problems_of(cohort)
    evidence = Evidence(cohort, problems)
    students = {one: evidence.of(one.user_id) for one in cohort.enrolments.select_related("user", "section")}
    pooled = {topic.name: topic for topic in mastery.pooled(students.values())}
    columns = [pooled[name] for name in topics.among(problems) if name in pooled]

    def place(enrolment: Enrolment) -> tuple[float, float, str, int]:
        level = students[enrolment].get(order)
        last, first = (round(level.in_the_end, 9), level.first_try) if level else (2, 2)
        return last, first, sort_key(str(enrolment.user)), enrolment.pk

    wanted = set(folded(search).split())
    names = {one: folded(f"{one.user} {one.user.username} {one.student_id}") for one in students}
    found = sorted((one for one in students if all(word in names[one] for word in wanted)), key=place)
    rows = [Row(one, [students[one].get(topic.name) for topic in columns]) for one in found]
    return columns, Paginator(rows, PER_PAGE).get_page(page)
