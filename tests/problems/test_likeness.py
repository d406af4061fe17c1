import pytest

import problems
from problems import likeness

SOURCE = """
format: 1
title: Sum
given:
  x: random(100, 900, step=1)
  k: 2
statement: Add {{ x }} and {{ k }}.
parts:
  y:
    ask: The first
    answer: x
"""


@pytest.mark.parametrize(
    ("x", "are_twins"), [("500", True), ("505", True), ("506", False), ("495", True), ("494", False)]
)
def test_twins_are_those_whose_answer_passes_for_the_others(x, are_twins):
    one, other = (problems.parse(SOURCE).variant(1, {"x": value}) for value in ("500", x))
    passes = [a.grade({"y": b.parts["y"].answer})["y"].verdict == "correct" for a, b in ((one, other), (other, one))]
    assert likeness.are_twins(likeness.signature(one), likeness.signature(other)) == any(passes) == are_twins


def test_an_edit_keeps_what_is_drawn_in_either_text():
    old = problems.parse(SOURCE)
    variant = old.variant(1, {"x": "500"})
    assert likeness.own_values(variant, old, problems.parse(SOURCE.replace("k: 2", "k: 3"))) == {"x": "500"}
    drawn = problems.parse(SOURCE.replace("k: 2", "k: pick(3, 4)"))
    assert likeness.own_values(variant, old, drawn) == {"x": "500", "k": "2"}
