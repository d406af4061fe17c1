"""`freebody roster preview`."""

import json

from click.testing import CliRunner

from grader.cli import main
from tests.grader.rosters.lists import EXPECTED, EXPORTS
from tests.grader.running import run


def preview(text, *options):
    return CliRunner().invoke(main, ["roster", "preview", "-", *options], input=text)


def test_it_prints_json_with_no_site_and_in_any_locale(tmp_path):
    name = "blackboard_gradecenter.xls"
    done = run("roster", "preview", EXPORTS / name, cwd=tmp_path, LC_ALL="C", PYTHONIOENCODING="ascii")
    assert json.loads(done.stdout) == EXPECTED[name]
    assert list(tmp_path.iterdir()) == []


def test_a_bad_row_is_named_and_no_student_is_printed():
    done = preview("Name,Email\nAna Silva,ana@example.edu\nWei Chen,wchen\n")
    assert (done.exit_code, done.stdout) == (1, "")
    assert done.stderr.startswith("error: Row 3: “wchen” is not an email address.")


def test_the_options_that_it_suggests_work():
    text = "Kennung,Wer\nwchen,Wei Chen\nana,Ana Silva\n"
    refused = preview(text)
    assert refused.exit_code == 1
    found = json.loads(preview(text, *refused.stderr.split("For example:")[1].split()).stdout)
    assert [(one["name"], one["login"]) for one in found] == [("Wei Chen", "wchen"), ("Ana Silva", "ana")]


def test_a_mistyped_option_shows_its_form():
    assert "email=C" in preview("ana", "--column", "mail=3").stderr
    assert "cp1251" in preview("ana", "--encoding", "rot13").stderr
