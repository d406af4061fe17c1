from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.reading import Unreadable, read_number
from solvers.units import TABLE, Unit
from tests.problems.reading.asking import asking, formula, number, points_for

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)
pytestmark = pytest.mark.filterwarnings("error")

FRAGMENTS = [
    *"0127.,;+-*/^()[]{}<>|='\"%°×√π²⁻½₀ _exaLθ\\$",
    *["10", "1e99", "1,234", " 1/2", "kN", "m", "ft", "in", "deg", "rad", "lb", "per ", "sq ", "pi", "EI", "\\frac"],
    *["sin", "tan", "atan", "ln", "log", "exp", "max(", "sqrt"],
]
any_text = st.text(max_size=30) | st.lists(st.sampled_from(FRAGMENTS), max_size=10).map("".join)


@seeded
@given(any_text, st.sampled_from(["1", "deg", "kN*m", "in", "rpm"]), st.sampled_from([None, ".", ","]))
def test_any_text_gives_a_finite_number_or_a_refusal(text, shown, mark):
    with suppress(Unreadable):
        assert np.isfinite(number(text, shown, decimal_mark=mark))


@seeded
@given(any_text, st.sampled_from(["1", "deg", "m"]), st.booleans())
def test_any_text_gives_a_formula_or_a_refusal(text, like, plain):
    with suppress(Unreadable):
        read = formula(text, like, {"x": "1", "a": "1", "L": "m", "theta": "deg", "EI": "N*m^2"}, plain)
        assert read.value.shape == read.noise.shape == (64,)
        assert np.isfinite(read.value).any()
        assert (read.noise >= 0).all()


def scientific(value, times, raised=lambda power: f"^{power}"):
    digits, power = f"{value:e}".split("e")
    return f"{digits}{times}10{raised(str(int(power)))}"


NUMBER_FORMS = [
    lambda value: f"{value:.12f}",
    lambda value: f"{value:E}",
    lambda value: f"{value:,.12f}",
    lambda value: f"{value:,.12f}".translate(str.maketrans(",.", ".,")),
    lambda value: f"{value:,.12f}".translate(str.maketrans(",.-", "\u202f,−")),
    lambda value: f"{value:.12f}".translate(str.maketrans("0123456789.", "٠١٢٣٤٥٦٧٨٩٫")),
    lambda value: f"y ≈ ({value:.12f})",
    lambda value: "{}/{}".format(*value.as_integer_ratio()),
    lambda value: scientific(Decimal(f"{value:.12e}"), " x "),
    lambda value: scientific(
        Decimal(f"{value:.12e}"), "·", lambda power: power.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    ),
]
values = st.builds(lambda digits, power: Decimal(digits).scaleb(power), st.integers(-99999, 99999), st.integers(-9, 6))
factors = st.tuples(st.sampled_from(sorted(TABLE)), st.sampled_from([1, 1, 1, 2, 4, -1, -2]))
plain_factors = factors.filter(lambda factor: factor[0] not in ("deg", "percent"))
units = st.lists(plain_factors, min_size=1, max_size=3) | st.sampled_from([[("deg", 1)], [("percent", 1)]])


@seeded
@given(values, st.sampled_from(NUMBER_FORMS), units.map(tuple).map(Unit), st.sampled_from(["text", "pretty", None]))
def test_any_value_in_any_form_and_unit_reads_back(value, form, unit, spelling):
    text = f"{form(value)} {getattr(unit, spelling) if spelling else ''}"
    assert number(text, unit.text) == pytest.approx(float(value), rel=1e-13, abs=0)


@seeded
@given(st.floats(1e-30, 1e30), st.sampled_from([None, ".", ","]))
def test_a_float_printed_in_full_reads_back_exactly_under_any_decimal_mark(value, mark):
    text = repr(value) + ("0" if len(repr(value).partition(".")[2]) == 3 and "e" not in repr(value) else "")
    assert number(text, decimal_mark=mark) == value


def arithmetic(leaves):
    """Pairs of a fully bracketed text and its value."""

    def combine(left, sign, right):
        (a, x), (b, y) = left, right
        return f"({a}){sign}({b})", x + y if sign == "+" else x - y if sign == "-" else x * y

    return st.recursive(
        leaves, lambda parts: st.builds(combine, parts, st.sampled_from(["+", "-", "*", ""]), parts), max_leaves=8
    )


@seeded
@given(arithmetic(st.integers(1, 999).map(lambda k: (f"{k / 100}", Fraction(k, 100)))))
def test_noise_bounds_the_error_against_exact_arithmetic(case):
    text, exact = case
    read = read_number(text, asking("1"))
    assert abs(Fraction(read.value) - exact) <= read.noise


@seeded
@given(arithmetic(st.sampled_from([*points_for("xyz").items(), ("3", np.full(64, 3.0))])))
def test_any_polynomial_reads_back(case):
    text, expected = case
    np.testing.assert_array_equal(formula(text, "1", dict.fromkeys("xyz", "1")).value, expected)
