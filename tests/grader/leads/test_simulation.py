"""A small run of the benchmark: real variants, the real marking, and honest students who go wrong in every way."""

from collections import Counter

from benchmarks import leads
from benchmarks.leads_stock import stock
from grader.leads.chance.weighing import THRESHOLD

PROBLEMS = ("stress/hanger-rod", "stress/tow-bar-clevis", "stress/glued-scarf-joint", "beams/simple-span-reactions")


def test_copiers_of_an_assignment_are_found_and_honest_students_are_not():
    stocks = [stock(name, 70) for name in PROBLEMS]
    counts = sum((leads.tally(leads.simulate(stocks, 5, str(seed), 1)) for seed in range(4)), Counter())
    copiers, found = (
        sum(counts[what, "whole assignment", form] for form in leads.FORMS) for what in ("copiers", "found")
    )
    assert found >= 0.9 * copiers > 10
    assert counts["misnamed"] == 0
    assert counts[THRESHOLD] < 0.005 * counts["honest"]
    assert all(counts[chance] <= chance * counts["honest"] for chance in leads.CHANCES if chance >= THRESHOLD)
