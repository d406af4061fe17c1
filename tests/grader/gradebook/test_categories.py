from datetime import timedelta

import pytest

from grader.homework import assigning, copying
from grader.homework.models import Assignment
from grader.refusals import BadInputError
from tests.grader.cast import browser_of
from tests.grader.gradebook.reckoning import assert_queries_ignore_class_size


def values(response):
    """What the form of that page would send."""
    return {one.name: one.value() for one in response.context["form"] if str(one.value()) not in ("None", "False")}


def save(cast, changes, page=None):
    client, path = browser_of(cast.instructor), f"/courses/{cast.course.pk}/categories/"
    return client.post(path, values(page or client.get(path)) | changes, follow=True)


def stored(course):
    return list(course.categories.values_list("name", "weight", "drop_lowest"))


def test_categories_are_added_changed_filled_and_removed_with_a_line_in_the_log(cast):
    first, second = cast.published(title="One"), cast.published(title="Two")
    before = cast.course.log.count()
    response = save(cast, {"name-new": "Homework", "weight-new": "60", "drop-new": "1"})
    assert "add up to 60%, not 100%" in response.text
    assert "add up to 100%" not in save(cast, {"name-new": "Quizzes", "weight-new": "40"}).text
    homework, quizzes = cast.course.categories.all()
    save(cast, {f"place-{second.pk}": quizzes.pk, f"weight-{homework.pk}": "59.5"})
    save(cast, {})
    save(cast, {f"remove-{quizzes.pk}": "on"})
    assert stored(cast.course) == [("Homework", 59.5, 1)]
    assert [one.category for one in Assignment.objects.order_by("pk")] == [homework, None]
    assert [one.text for one in cast.course.log.order_by("pk")[before:]] == [
        "Added the category “Homework” (weight 60%, drops 1).",
        f"Put {first} in the category “Homework”.",
        "Put Two in the category “Homework”.",
        "Added the category “Quizzes” (weight 40%, drops 0).",
        "Changed the category “Homework” (weight 60%, drops 1) to “Homework” (weight 59.5%, drops 1).",
        "Put Two in the category “Quizzes”.",
        "Removed the category “Quizzes” (weight 40%, drops 0).",
        "Took Two out of “Quizzes”.",
    ]
    assert "it is not in the total: Two." in browser_of(cast.ta).get(f"/courses/{cast.course.pk}/gradebook/").text


def test_two_categories_can_swap_names(cast):
    first, second = (cast.course.categories.create(name=name, weight=50) for name in "AB")
    save(cast, {f"name-{first.pk}": "B", f"name-{second.pk}": "A"})
    assert stored(cast.course) == [("B", 50, 0), ("A", 50, 0)]


def test_bad_input_saves_nothing_and_keeps_what_was_typed(cast):
    old, draft = cast.course.categories.create(name="Homework", weight=50), cast.draft()
    foreign = cast.outsider.enrolments.get().course.categories.create(name="Theirs", weight=1)
    faults = [
        *(("weight-new", one, "from 0 to 100") for one in ("", "-1", "101", "nan", "1e999999999", "0.001")),
        *(("drop-new", one, "a whole number") for one in ("-1", "1.5", "101")),
        ("name-new", " ", "Give a name"),
        ("name-new", "HOMEWORK", "Two categories are called"),
        ("name-new", "a\0", "cannot be shown"),
        ("name-new", "a" * 101, "at most 100"),
        (f"place-{draft.pk}", foreign.pk, "no such category"),
    ]
    for name, value, message in faults:
        text = save(cast, {"name-new": "Quizzes", "weight-new": "5", f"name-{old.pk}": "homework", name: value}).text
        assert "Nothing is saved yet" in text
        assert message in text
        assert 'value="homework"' in text
    assert stored(cast.course) == [("Homework", 50, 0)]
    for number in range(19):
        cast.course.categories.create(name=str(number), weight=1)
    assert "holds up to 20 categories.</p>" in save(cast, {"name-new": "More", "weight-new": "5"}).text


def test_a_stale_page_does_not_undo_a_change_unasked(cast):
    homework = cast.course.categories.create(name="Homework", weight=50)
    stale = browser_of(cast.instructor).get(f"/courses/{cast.course.pk}/categories/")
    save(cast, {"name-new": "Quizzes", "weight-new": "30", f"weight-{homework.pk}": "70"})
    refused = save(cast, {f"drop-{homework.pk}": "2"}, stale)
    assert "have changed since you opened them" in refused.text
    assert stored(cast.course) == [("Homework", 70, 0), ("Quizzes", 30, 0)]
    save(cast, {}, refused)
    assert stored(cast.course) == [("Homework", 50, 2), ("Quizzes", 30, 0)]


def test_the_settings_offer_this_courses_categories_and_begin_with_the_latest_used(cast):
    client, new = browser_of(cast.instructor), f"/courses/{cast.course.pk}/assignments/new/"
    foreign = cast.outsider.enrolments.get().course.categories.create(name="Theirs", weight=1)
    assert 'name="category"' not in client.get(new).text
    homework, quizzes = (cast.course.categories.create(name=name, weight=50) for name in ("Homework", "Quizzes"))
    assert values(client.get(new))["category"] == homework.pk
    cast.draft(category=homework)
    assignment = cast.published(category=quizzes)
    sent = values(client.get(new)) | {"title": "Next"}
    assert "no such category" in client.post(new, sent | {"category": foreign.pk}).text
    client.post(new, sent)
    assert Assignment.objects.get(title="Next").category == quizzes
    edit = f"/assignments/{assignment.pk}/edit/"
    sent = values(client.get(edit))
    client.post(edit, sent | {"category": homework.pk, "due_at": f"{sent['due_at']:%Y-%m-%dT%H:%M}"})
    assert "Category: Quizzes → Homework" in cast.course.log.first().text
    with pytest.raises(BadInputError):
        assigning.configure(cast.instructor, assignment, category=foreign)


def test_a_copy_of_the_course_has_categories_of_its_own(cast):
    cast.course.categories.create(name="Exams", weight=60)
    cast.draft(category=cast.course.categories.create(name="Homework", weight=40, drop_lowest=2))
    cast.draft(days=8)
    new = copying.copy_course(
        cast.instructor, cast.course, "Next", timedelta(7), staff=False, sections=False, latest=False
    )
    assert stored(new) == stored(cast.course) == [("Exams", 60, 0), ("Homework", 40, 2)]
    assert [one.category for one in new.assignments.order_by("due_at")] == [new.categories.last(), None]


def test_the_query_count_does_not_depend_on_the_class_size(cast):
    cast.exercise(category=cast.course.categories.create(name="Homework", weight=100))
    assert_queries_ignore_class_size(cast, cast.instructor, f"/courses/{cast.course.pk}/categories/")
