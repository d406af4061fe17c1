from types import SimpleNamespace

import numpy as np
import pytest

from problems.reading import Unreadable
from tests.problems.reading.asking import formula, points_for

BEAM = {"P": "kN", "w0": "kN/m", "L": "m", "a": "m", "x": "m", "E": "GPa", "I": "mm^4"}
STRESS = {"sigma_Y": "MPa", "E_1": "GPa", "alpha": "1/degC", "dT": "degC", "nu": "1", "theta": "rad", "p_i": "MPa"}
RIGID = {"P": "kN", "L": "m", "EI": "kN*m^2"}
PLAIN = {"x": "1", "y": "1", "e": "1"}
b, s, r, n = (SimpleNamespace(**points_for(symbols)) for symbols in (BEAM, STRESS, RIGID, PLAIN))
past = np.maximum(b.x - b.a, 0)

# The symbols, a unit of the result, its values, and ways to type it.
SPELLINGS = [
    (BEAM, "m", b.P * b.L**3 / (48 * b.E * b.I), ["PL^3/48EI", "PL³/48 E I", "1/48 PL^3/EI", "δ = P.L**3/(48.E.I)."]),
    (BEAM, "m", b.w0 * b.L**4 / (30 * b.E * b.I), ["w0L^4/30EI", "w_0L^4/30EI", "w₀L⁴/30ЕI", r"\frac{w_{0}L^4}{30EI}"]),
    (BEAM, "m", b.P * b.x**2 * (3 * b.L - b.x) / (6 * b.E * b.I), ["Px^2/6EI(3L-x)", "v(x) = Px²[3L − x]/6EI"]),
    (BEAM, "m", b.L * np.sin(np.pi * b.x / b.L), ["L sin(πx/L)", "Lsin(pi x/L)", "L Sin πx/L"]),
    (BEAM, "m", b.L / 2, ["½L", "0,5L", "L sin 30°", "Lcos60deg", "5e-01*L", "5x10^-1 L", "1/2L"]),
    (BEAM, "m", np.sqrt(b.a * b.L), ["√(aL)", "sqrt a sqrt L", "(aL)^0.5", "(aL)^1/2", "(aL)^½"]),
    (BEAM, "m", np.sqrt(3) * b.L, ["√3L", "√3 L", "L√3", "sqrt3 L"]),
    (BEAM, "m", b.L * np.log(b.a / b.x), ["L ln(a/x)", "L(ln(a) - ln(x))"]),
    (BEAM, "m", b.L * np.exp(-b.x / b.a), ["L exp(-x/a)", "Le^(-x/a)"]),
    (BEAM, "m", b.L * np.arctan(b.x / b.a), ["L*atan(x/a)", "L arctan(x/a)", "L tan^-1(x/a)"]),
    (BEAM, "m", b.a * np.tan(b.x / b.L), ["atan(x/L)"]),
    (BEAM, "m", np.minimum(b.a, 2 * b.x), ["min(a, 2*x)", "min(a,2x)", "min(2x; a)"]),
    (BEAM, "m", 2 * abs(b.x - b.a), ["2|x-a|", "|x-a| + |a-x|", "2*abs(x - a)"]),
    (BEAM, "N*m", b.w0 * past**2 / 2, ["w0*<x - a>^2/2", "w0/2⟨x−a⟩²", "w0<x-a><x-a>/2"]),
    (BEAM, "N", b.P * (b.x > b.a), ["P<x-a>^0", "P⟨x-a⟩⁰", "P<x-a>^0 + PL<x-a>^-1"]),
    (BEAM, "N", 0 * b.P, ["0", "P - P", "0 + 0P"]),
    (RIGID, "m", r.P * r.L**3 / (3 * r.EI), ["PL^3/3EI", "PL^3/(3 E I)", "P*L^3/(3*E*I)", "PL^3/3IE", "PL^3/3/E/I"]),
    (STRESS, "Pa", s.sigma_Y / 2, ["sigma_Y/2", "σ_Y/2", "σ_y/2", "σy/2", "sigmaY/2", r"\sigma_{Y}/2"]),
    (STRESS, "Pa", s.E_1 * s.alpha * s.dT / (1 - s.nu), ["E1αΔT/(1-ν)", "E₁ alpha Delta T/(1-nu)", "E_1*α*dT/(1-ν)"]),
    (STRESS, "Pa", s.p_i * np.cos(s.theta) ** 2, ["p_i cos²θ", "pi cos^2(theta)", "pᵢ cosθcosθ", "p_i/sec(θ)^2"]),
    (STRESS, "Pa", np.pi * s.p_i * np.sin(2 * s.theta), ["pi*p_i*sin(2*theta)", "π p_i sin 2θ", "πp_i sin2θ"]),
    (PLAIN, "1", 2000 + n.e, ["2e3 + e", "e + 2E+3"]),
    (PLAIN, "1", n.e**n.x * n.y, ["e^x y", "ye^x"]),
    (PLAIN, "1", np.sinh(n.x) * np.tanh(n.y) / np.cosh(n.e), ["sinh(x)*tanh(y)/cosh(e)"]),
    (PLAIN, "1", np.cos(n.x) / np.sin(n.x) ** 2, ["cot(x)*csc(x)", "cot x cosec x"]),
]


@pytest.mark.parametrize(
    ("symbols", "like", "expected", "text"),
    [pytest.param(*case[:3], text, id=text) for case in SPELLINGS for text in case[3]],
)
def test_a_formula_as_engineers_write_it(symbols, like, expected, text):
    np.testing.assert_allclose(formula(text, like, symbols).value, expected, rtol=1e-10, strict=True)


def test_the_doubts_of_many_terms_are_settled_one_by_one():
    read = formula(" + ".join(f"P/{k}EI<x-a>^3" for k in range(2, 9)), "m", BEAM)
    np.testing.assert_allclose(read.value, sum(b.P * past**3 / (k * b.E * b.I) for k in range(2, 9)))


@pytest.mark.parametrize(
    ("symbols", "like", "text", "says"),
    [
        (PLAIN, "1", "1/3y", "1/(3*y) or (1/3)*y"),
        (PLAIN, "1", "sin x/3", "sin(x)/3 or sin(x/3)"),
        (PLAIN, "1", "√2x", "sqrt(2*x) or sqrt(2)*x"),
        (PLAIN, "1", "3x10^2", "3*10^2 or 3*x*10^2"),
        (PLAIN, "1", "y/(x-x)", "no value"),
        (PLAIN, "1", "sqrt(-x)", "no value"),
        (STRESS, "Pa", "E1/2(1+ν)", "E_1/(2*(1 + nu)) or (E_1/2)*(1 + nu)"),
        (STRESS, "Pa", "E1 cos(90-θ)", "degrees or radians"),
        (BEAM, "m", "PL", "P*L is a moment; this part asks for a length."),
        (BEAM, "m", "L + P", "L is a length but P is a force"),
        (BEAM, "m", "L sin(x)", "must be a plain number"),
        (BEAM, "m", "L ln(x)", "must be a plain number"),
        (BEAM, "m", "L^(x/a)", "simple number"),
        (BEAM, "m", "PL3/3EI", "write PL^3"),
        (BEAM, "m", "pl^3/3EI", "Capitals matter"),
        (BEAM, "m", "qL", "Use only P, w0, L"),
        (BEAM, "m", "L mm", "no units"),
        (BEAM, "m", "x, 0<x<L", "without the range"),
        (BEAM, "m", "30° L", "measures an angle"),
        (RIGID, "m", "PL^3/3E", "E is not made of"),
    ],
)
def test_a_refusal_names_the_cause(symbols, like, text, says):
    with pytest.raises(Unreadable) as refusal:
        formula(text, like, symbols)
    assert says in str(refusal.value)


def test_a_short_spelling_is_in_doubt_where_its_letters_are_symbols_too():
    with pytest.raises(Unreadable, match=r"k_x or k\*x"):
        formula("kx", "1", {"k_x": "1", "k": "1", "x": "1"})


def test_a_formula_undefined_at_some_points_keeps_nan_there():
    read = formula("sqrt(x - y)", "1", PLAIN)
    np.testing.assert_array_equal(np.isnan(read.value), n.x < n.y)
    assert np.isfinite(read.noise).all()


def test_noise_covers_an_identity_and_little_more():
    read = formula("(x+y)^2 - x^2 - 2xy - y^2", "1", PLAIN)
    assert read.value.any()
    assert (abs(read.value) <= read.noise).all()
    assert (read.noise < 1e-14 * (n.x + n.y) ** 2).all()


@pytest.mark.parametrize(
    "text", ["8x - 3x^2", "8x - 3x^2 kN*m", "(8x - 3x²) kNm", "M = x(8 - 3x) [kN·m]", "8000x - 3000x^2 N-m"]
)
def test_plain_numbers_count_each_symbol_in_its_declared_unit(text):
    x = points_for(["x"])["x"] / 0.3048
    np.testing.assert_allclose(formula(text, "kN*m", {"x": "ft"}, plain=True).value, 1000 * (8 * x - 3 * x**2))


def test_plain_numbers_prefer_a_symbol_to_a_unit():
    np.testing.assert_allclose(formula("3 m", "mm", {"m": "1"}, plain=True).value, 0.003 * points_for(["m"])["m"])


def test_plain_numbers_prefer_the_reading_whose_dimension_is_right_as_written():
    np.testing.assert_allclose(formula("1/2Px", "kN*m", BEAM, plain=True).value, b.P * b.x / 2)


@pytest.mark.parametrize(("text", "says"), [("1/2x", "could mean"), ("8x kN", "kN is a force")])
def test_plain_numbers_refuse_doubt_and_a_wrong_unit(text, says):
    with pytest.raises(Unreadable, match=says):
        formula(text, "kN*m", BEAM, plain=True)


@pytest.mark.parametrize("text", ["sin(t)", "sin(t*pi/180)", "sin(0.0174532925199433*t)", "cos(90° - t)"])
def test_a_symbol_counted_in_degrees_is_still_an_angle(text):
    expected = np.sin(points_for(["t"])["t"])
    np.testing.assert_allclose(formula(text, "N", {"t": "deg"}, plain=True).value, expected)


@pytest.mark.parametrize("text", ["atan(x)", "180*atan(x)/pi", "57.2957795130823*atan(x)", "atan(x) rad"])
def test_an_inverse_tangent_is_an_angle_in_a_part_counted_in_degrees(text):
    np.testing.assert_allclose(formula(text, "deg", PLAIN, plain=True).value, np.arctan(n.x))


def test_the_reading_is_shown():
    assert formula("w₀L^4/8EI", "m", BEAM).tex == r"\frac{w_{0}\,{L}^{4}}{8\,E\,I}"
    assert formula("8-x", "kN", BEAM, plain=True).tex == r"\left(8 - x\right)\,\text{kN}"
