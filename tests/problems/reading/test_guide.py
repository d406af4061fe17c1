"""Every example in the students' guide reads as the guide says."""

import re
from pathlib import Path

import numpy as np
import pytest

from problems.reading import MAX_LENGTH, Unreadable
from problems.reading.contract import MAX_NESTING
from tests.problems.reading.asking import formula, number

GUIDE = (Path(__file__).parents[3] / "docs" / "answers.md").read_text(encoding="utf-8")
SYMBOLS = {"P": "N", "w0": "N/m", "L": "m", "a": "m", "x": "m", "E": "Pa", "I": "m^4", "sigma_Y": "Pa", "theta": "rad"}


def examples(heading):
    """Each example in the first column of the section's table, with the second column."""
    section = GUIDE.split(f"## {heading}\n")[1].split("\n## ")[0]
    rows = [re.split(r"(?<!\\)\|", line)[1:3] for line in section.splitlines() if line.startswith("| `")]
    assert rows
    return [(text.replace("\\|", "|"), meant.strip()) for typed, meant in rows for text in re.findall("`(.+?)`", typed)]


@pytest.mark.parametrize(("text", "meant"), examples("Numbers") + examples("Units"))
def test_numbers_and_units(text, meant):
    value, _, shown = meant.partition(" ")
    assert number(text, shown or "1") == pytest.approx(float(value.replace("−", "-")), rel=1e-12, abs=0)


@pytest.mark.parametrize(("text", "meant"), examples("Formulas"))
def test_formulas(text, meant):
    meant, like = re.fullmatch(r"`(.+)`, a (\w+)", meant).groups()
    like = {"length": "m", "moment": "N*m", "stress": "Pa"}[like]
    np.testing.assert_allclose(formula(text, like, SYMBOLS).value, formula(meant, like, SYMBOLS).value)


@pytest.mark.parametrize(("text", "cures"), examples("When you are asked to retype"))
def test_each_doubtful_text_is_refused_and_each_cure_is_read(text, cures):
    shown = "kN" if "N" in text.upper().replace("SIN", "") else "1"
    with pytest.raises(Unreadable):
        number(text, shown)
    values = [number(cure, shown) for cure in re.findall("`(.+?)`", cures)]
    assert len(set(values)) == len(values) > 0


def test_the_limits_are_stated():
    assert f"{MAX_LENGTH} characters" in GUIDE
    assert f"{MAX_NESTING} levels" in GUIDE
