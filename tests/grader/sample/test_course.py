from datetime import timedelta
from itertools import pairwise

import pytest

import problems
from grader.accounts import tokens
from grader.accounts.models import User
from grader.homework.models import Assignment, Problem
from grader.refusals import RefusedError
from grader.sample import course as sample
from grader.sample.term import WEEKS


def test_lost_accounts_are_issued_again_and_the_course_is_kept(db, tmp_path):
    file = tmp_path / "accounts.json"
    first = sample.prepare(file, 2)
    assert sample.prepare(file, None) == first
    file.write_text("damaged")
    second = sample.prepare(file, 1)
    assert (len(second["students"]), Assignment.objects.count()) == (2, len(WEEKS) + 2)
    assert User.objects.get(username="ta").check_password(second["ta"]["password"])
    assert tokens.owner(first["ta"]["token"]) is None


def test_sample_accounts_never_enter_a_real_site(cast, tmp_path):
    with pytest.raises(RefusedError, match="holds a real site"):
        sample.prepare(tmp_path / "accounts.json", None)


def test_a_real_account_is_never_taken_over(db, tmp_path):
    User.objects.create_superuser("instructor", password="kept")
    with pytest.raises(RefusedError, match="'instructor' is taken"):
        sample.prepare(tmp_path / "accounts.json", None)
    assert User.objects.get().check_password("kept")


def test_the_term_sets_every_topic_week_by_week_and_no_problem_twice(db, tmp_path):
    sample.prepare(tmp_path / "accounts.json", 1)
    term = list(Assignment.objects.filter(title__startswith="Week").order_by("due_at"))
    assert {b.due_at - a.due_at for a, b in pairwise(term)} == {timedelta(weeks=1)}
    assert [bool(week.published_at) for week in term] == [True] * 4 + [False] * 11
    names = [problem.template.name for problem in Problem.objects.all()]
    assert len(set(names)) == len(names)
    assert {name.split("/")[0] for name in names} == {name.split("/")[0] for name in problems.bank()}
