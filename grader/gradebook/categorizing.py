"""Changing a course's categories, and which assignments are in them. No score changes, only the totals."""

import hashlib
from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import log
from grader.courses.managing import changing
from grader.courses.models import Course
from grader.homework.models import Assignment, Category
from grader.homework.templatetags.homework import number
from grader.refusals import BadInputError, RefusedError

MAX_CATEGORIES = 20
MAX_DROPPED = 100

_ById = dict[int | None, Category]


def revision(course: Course) -> str:
    """Changes whenever saving a form that was opened earlier could undo someone's change."""
    categories = course.categories.values_list("pk", "name", "weight", "drop_lowest")
    places = course.assignments.exclude(category=None).order_by("pk").values_list("pk", "category")
    return hashlib.sha256(repr([*categories, *places]).encode()).hexdigest()


def arrange(
    user: User, course: Course, wanted: Sequence[Category], places: Mapping[int, int | None], seen: str
) -> None:
    """All at once, so that no student sees a total that is half changed.

    `wanted` are all that the course is to have, with no id if new. `places` gives assignments' categories, by id.
    `seen` is the revision that they were chosen from.
    """
    with changing(course, user):
        assignments = list(course.assignments.select_for_update(no_key=True).order_by("pk"))
        if seen != revision(course):
            raise RefusedError(_("The categories have changed since you opened them. Save again to replace them."))
        former: _ById = {one.pk: one for one in course.categories.all()}
        _check(wanted, former, places)
        kept: _ById = {one.pk: one for one in wanted if one.pk}
        for pk, old in former.items():
            if pk not in kept:
                log.note(course, user, _("Removed the category %(old)s.") % {"old": _described(old)})
                course.categories.filter(pk=old.pk).delete()
            elif kept[pk].name != old.name:
                course.categories.filter(pk=old.pk).update(name=f"\t{pk}")  # two may be swapping names
        for one in wanted:
            _save(user, course, one, former.get(one.pk))
        for assignment in assignments:
            # A first category with nothing in it would take away every total.
            new = kept.get(places.get(assignment.pk, assignment.category_id)) if former else next(iter(wanted), None)
            _place(user, course, assignment, former.get(assignment.category_id), new)


def _check(wanted: Sequence[Category], former: _ById, places: Mapping[int, int | None]) -> None:
    if len(wanted) > MAX_CATEGORIES:
        raise BadInputError(_("A course holds up to %(most)d categories.") % {"most": MAX_CATEGORIES})
    if not {*(one.pk for one in wanted), *places.values()} <= {*former, None}:
        raise BadInputError(_("The course has no such category now. Choose another."))
    names = set()
    for one in wanted:
        if one.name.casefold() in names:
            raise BadInputError(_("Two categories are called “%(name)s”. Rename one.") % {"name": one.name})
        names.add(one.name.casefold())


def _save(user: User, course: Course, new: Category, old: Category | None) -> None:
    new.course, words = course, {"new": _described(new)}
    if old is None:
        log.note(course, user, _("Added the category %(new)s.") % words)
    elif _described(old) != words["new"]:
        log.note(course, user, _("Changed the category %(old)s to %(new)s.") % (words | {"old": _described(old)}))
    new.save()


def _place(user: User, course: Course, assignment: Assignment, old: Category | None, new: Category | None) -> None:
    if new != old:
        assignment.category = new
        assignment.save(update_fields=["category"])
        text = _("Put %(title)s in the category “%(new)s”.") if new else _("Took %(title)s out of “%(old)s”.")
        log.note(course, user, text % {"title": assignment, "old": old, "new": new})


def _described(category: Category) -> str:
    words = {"name": category.name, "weight": number(category.weight), "n": category.drop_lowest}
    return _("“%(name)s” (weight %(weight)s%%, drops %(n)d)") % words
