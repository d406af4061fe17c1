"""The manual's examples run, and its lists match the code."""

import re
from pathlib import Path

import pytest

import problems
from problems.certify import certify
from problems.language.calls import FUNCTION_NAMES
from solvers.beams import Beam
from solvers.beams import mistakes as beam_mistakes
from solvers.core.steps import Mistake
from solvers.sections import Section
from solvers.sections import mistakes as section_mistakes
from solvers.units import TABLE

ROOT = Path(__file__).parents[1]
PAGES = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").glob("*.md"))}


def blocks(language):
    return [block for page in PAGES.values() for block in re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)]


@pytest.mark.parametrize("code", blocks("python"))
def test_python_examples(code):
    assert "assert " in code
    exec(code, {})


@pytest.mark.parametrize("text", [block for block in blocks("yaml") if block.startswith("format")])
def test_whole_templates(tmp_path, text):
    (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
    assert certify(tmp_path / "example.yaml", 40).findings == []
    assert problems.parse(text).varies


def test_everything_that_a_template_can_use_is_documented():
    words = set(re.findall(r"[\w-]+", PAGES["templates.md"] + PAGES["models.md"]))
    mistakes = [
        m.id for module in (beam_mistakes, section_mistakes) for m in vars(module).values() if isinstance(m, Mistake)
    ]
    assert {*FUNCTION_NAMES, *Beam.offers, *Section.offers, *mistakes, *TABLE} - words == {"percent"}
