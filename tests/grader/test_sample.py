import pytest

from grader import sample
from grader.accounts import tokens
from grader.accounts.models import User
from grader.homework.models import Assignment
from grader.refusals import RefusedError


def test_lost_accounts_are_issued_again_and_the_course_is_kept(db, tmp_path):
    file = tmp_path / "accounts.json"
    first = sample.prepare(file, 2)
    assert sample.prepare(file, None) == first
    file.write_text("damaged")
    second = sample.prepare(file, 1)
    assert (len(second["students"]), Assignment.objects.count()) == (2, len(sample.ASSIGNMENTS))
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
