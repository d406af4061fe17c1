from pathlib import Path

import pytest
from click.testing import CliRunner

import problems
from grader.cli import main

SOUND = problems.bank()["stress/hanger-rod"].source


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bank").mkdir()
    Path("bank/sound.yaml").write_text(SOUND)


def run(*arguments):
    result = CliRunner().invoke(main, arguments)
    return result.exit_code, result.output


def test_a_sound_folder_passes_and_shows_each_range():
    code, output = run("check", "bank", "--seeds", "40")
    assert code == 0
    assert "bank/sound.yaml: ok" in output
    assert "314.2 to 855.3 mm², 6 distinct" in output  # circles of 20 and 33 mm


def test_a_fault_fails_with_its_file_and_line_and_the_rest_are_still_checked():
    Path("bank/faulty.yml").write_text(SOUND.replace("P / A", "P / B"))
    code, output = run("check", "bank", "--seeds", "5")
    line = SOUND.split("\n").index("    value: P / A") + 1
    assert code == 1
    assert f"bank/faulty.yml:{line}: error: B is not defined" in output
    assert "2 templates, 1 error, 0 warnings" in output


def test_a_warning_fails_only_when_strict():
    Path("hidden.yaml").write_text(SOUND.replace("{{ L }}", "quite"))
    assert run("check", "hidden.yaml", "--seeds", "5")[0] == 0
    assert run("check", "hidden.yaml", "--seeds", "5", "--strict")[0] == 1


def test_a_folder_with_nothing_to_check_fails():
    Path("empty").mkdir()
    assert run("check", "empty") == (1, "Error: There is no .yaml file in empty.\n")


def test_a_preview_is_one_page_with_that_seeds_values():
    assert run("preview", "bank/sound.yaml", "--seed", "4") == (0, "Wrote sound-4.html\n")
    page = Path("sound-4.html").read_text(encoding="utf-8")
    assert problems.parse(SOUND).variant(4).given["P"] in page
    assert "Worked solution" in page
    assert "data:font/woff2" in page


def test_a_faulty_preview_writes_nothing():
    Path("faulty.yaml").write_text("format: 3\n")
    code, output = run("preview", "faulty.yaml")
    assert (code, list(Path().glob("*.html"))) == (1, [])
    assert "faulty.yaml:1:" in output
