from datetime import UTC, datetime

from django.utils import timezone

from grader.authoring import versions
from grader.courses.models import Course, Section
from grader.homework import assigning, extending, tasks
from grader.homework.models import Assignment
from grader.homework.views import printing
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of, run_worker, submit

YEAR = timezone.now().year + 1


def copy(cast, **form):
    browser_of(cast.instructor).post(f"/courses/{cast.course.pk}/copy/", {"title": "Next term", **form})
    return Course.objects.get(title="Next term")


def test_a_copy_has_the_work_as_drafts_at_the_same_time_of_day_and_none_of_the_class(cast):
    def local(month, day):
        return datetime(YEAR, month, day, 23, 59, tzinfo=cast.course.zone)

    rules = {"attempts": 3, "hint_cost": 5, "show_solutions": "by-hand", "time_limit": 45}
    first = cast.published(ROD, FORMULA, opens_at=local(2, 1), due_at=local(2, 8), closes_at=local(2, 10), **rules)
    cast.draft(due_at=local(5, 9))
    assigning.set_points(cast.instructor, first, {first.problems.first().pk: 7})
    extending.grant(cast.instructor, first, cast.student, local(2, 20))
    Assignment.objects.update(solutions_released=True)
    Section.objects.create(course=cast.course, name="Tuesday")

    new = copy(cast, first_due=f"{YEAR}-09-13", sections="on")
    one, two = new.assignments.order_by("due_at")
    # From standard time to summer time, and the other way about.
    assert one.due_at == datetime(YEAR, 9, 14, 3, 59, tzinfo=UTC)
    assert (one.opens_at, one.closes_at) == (local(9, 6), local(9, 15))
    assert two.due_at.astimezone(new.zone).strftime("%m %H:%M %Z") == "12 23:59 EST"
    assert {name: getattr(one, name) for name in rules} == rules
    assert [(str(problem), problem.points) for problem in one.problems.all()] == [("Rod", 7), ("Lever", 1)]
    assert (one.published_at, one.solutions_released, one.extensions.count()) == (None, False, 0)
    assert ([e.user for e in new.enrolments.all()], str(new.sections.get())) == ([cast.instructor], "Tuesday")


def test_a_copy_can_keep_the_staff_and_take_up_later_versions(cast):
    version = cast.own_version(ROD)
    cast.draft(version)
    mended = versions.save(cast.instructor, version.template, FORMULA, 1)
    new = copy(cast, first_due=f"{YEAR}-09-13", staff="on", latest="on")
    assert {e.user: e.role for e in new.enrolments.all()} == {cast.instructor: "instructor", cast.ta: "ta"}
    assert new.assignments.get().problems.get().template == mended


def test_each_student_has_a_sheet_of_their_own_and_the_key_is_apart(cast):
    exercise = cast.exercise(ROD, CHOICES)
    submit(exercise, A="12345")
    path, other = (
        f"/assignments/{exercise.assignment.pk}/print/",
        cast.classmate.exercises.get(problem=exercise.problem),
    )
    sheets, keys = (browser_of(cast.ta).get(path + route).text for route in ("", "key/"))
    own = browser_of(cast.student).get(f"{path}?who=student-{cast.classmate.pk}&solutions=yes").text
    for one in (exercise, other):
        content = one.variant.content
        assert content.statement_html in sheets
        assert (content.statement_html in own) == (one == exercise)
        for part in content.parts.values():
            assert part.answer_html in keys
            assert part.answer_html not in sheets + own
    assert "the rod is solved" not in sheets + keys + own
    assert "the rod is solved" in browser_of(cast.ta).get(f"{path}key/?solutions=yes").text


def test_printing_goes_by_section_by_student_and_in_lots(cast, monkeypatch):
    monkeypatch.setattr(printing, "PER_PAGE", 2)
    path = f"/assignments/{cast.exercise().assignment.pk}/print/"
    third, section = cast.enrol("third"), Section.objects.create(course=cast.course, name="Tuesday")
    third.enrolments.update(section=section)
    tasks.sweep()
    run_worker()

    def printed(query):
        return [paper.student.username for paper in browser_of(cast.ta).get(path + query).context["papers"]]

    assert (printed(""), printed("?page=2")) == (["classmate", "student"], ["third"])
    assert printed(f"?who=section-{section.pk}") == printed(f"?who=student-{third.pk}") == ["third"]
    assert printed(f"?who=student-{cast.outsider.pk}") == printed("?who=section-x") == []
