from math import atan, degrees, e, pi, radians, sin, sqrt

import pytest

from problems.reading import Unreadable, read_number
from tests.problems.reading.asking import asking, number

SPELLINGS = {
    47000: [
        "47000",
        "47000.",
        "47 000",
        "47\u2009000,0",
        "47,000.0",
        "47.000,0",
        "47'000",
        "٤٧٬٠٠٠",
        "४७०००",
        "４７０００",
    ],
    5.2e4: [
        "5.2e4",
        "5.2E+04",
        "5,2e4",
        "5.2 E 4",
        "5.2ᴇ4",
        "5.2x10^4",
        "5.2 X 10**4",
        "5.2×10⁴",
        "5.2·10⁴",
        "52(10³)",
    ],
    4.7e-3: [
        "4.7e-3",
        "4.7e−3",
        "4.7×10⁻³",
        "4.7*10^(-3)",
        "4.7 10^-3",
        "4,7.10^-3",
        ".0047",
        ",0047",
        "0.47 %",
        "4.7‰",
    ],
    7654321.5: ["7,654,321.5", "7.654.321,5", "76,54,321.5", "7 654 321.500 0"],
    -6.5: [
        "-6.5",
        "−6.5",
        "–6.5",
        "—6,5",
        "‐ 6.5",
        "-6 1/2",
        "-6½",
        "-6¹⁄₂",
        "\u200e-٦٫٥",
        r"$-6\frac{1}{2}$",
        "-(13/2)",
    ],
    0.375: ["3/8", "3÷8", "⅜", "0,375", "37.5 per cent", r"\frac{3}{8}", "3/2^3", "3/4/2", "[1+2]/{8}", "3×10⁰/8"],
    8: ["n = 8", "n≈8", "≈ 8", "~8", "=8", "Answer: 8", "about 8", "n_{max} = 8.", "f(2) = 8", "|n| = N = 8", "2^3"],
}


@pytest.mark.parametrize(("text", "value"), [(text, value) for value, texts in SPELLINGS.items() for text in texts])
def test_spellings_of_a_number(text, value):
    assert number(text) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-3^2", -9),
        ("2^3^2", 512),
        ("7 - -2", 9),
        ("12/4*3", 9),
        ("(2)(3)4", 24),
        ("3π", 3 * pi),
        ("5√2/4", 5 * sqrt(2) / 4),
        ("SQRT(7)", sqrt(7)),
        ("∛27", 3),
        ("|2-9|", 7),
        ("e^2", e**2),
        ("log10(1000)", 3),
        ("sin(40°)", sin(radians(40))),
        ("sin 40 deg", sin(radians(40))),
        ("sin(40⁰)", sin(radians(40))),
        ("sin²40°", sin(radians(40)) ** 2),
        ("sin(40 rad)", sin(40)),
        ("2 sec 60°", 4),
        ("sin(0.4)", sin(0.4)),
        ("max(1,7)", 7),
        ("max(1.5,2.5)", 2.5),
        ("min(2,5; 3)", 2.5),
    ],
)
def test_arithmetic(text, value):
    assert number(text) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("35°15'", 35.25),
        ("-35° 15′ 36″", -35.26),
        ("35˚", 35),
        ("35^o", 35),
        ("35^0", 35),
        (r"35^\circ", 35),
        ("π/5 rad", 36),
        ("75/2°", 37.5),
        ("90 - 35°", 55),
        ("pi/2 - 35°", 55),
        ("atan(2)", degrees(atan(2))),
        ("tan⁻¹(2)/2", degrees(atan(2)) / 2),
        ("tan-1(2)", degrees(atan(2))),
        ("0.1 arctan 2", degrees(atan(2)) / 10),
        ("atan(2)*180/pi", degrees(atan(2))),
        ("atan(2)/3.14*180", atan(2) / 3.14 * 180),
        ("57.3 atan(2)", 57.3 * atan(2)),
        ("90° - atan(2)", 90 - degrees(atan(2))),
    ],
)
def test_angles_in_degrees(text, value):
    assert number(text, "deg") == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [("7,250", ".", 7250), ("7,250", ",", 7.25), ("7.250", ".", 7.25), ("7,25", ".", 7.25), ("7.251e2", ",", 725.1)],
)
def test_a_declared_decimal_mark_settles_a_lone_comma(text, mark, value):
    assert number(text, decimal_mark=mark) == value


def test_a_point_before_three_digits_is_in_doubt_where_the_mark_is_a_comma():
    with pytest.raises(Unreadable, match="7250 or 7,2500"):
        number("7.250", decimal_mark=",")


@pytest.mark.parametrize(
    ("text", "shown", "says"),
    [
        ("7,250", "1", "7250 or 7.250"),
        ("1/4pi", "1", "1/(4*π) or (1/4)*π"),
        ("60/1.5×10^3", "1", "60/(1.5*10^3) or (60/1.5)*10^3"),
        ("6.1 × 105", "1", "6.1*10^5 or 6.1*105"),
        ("6.1x10-5", "1", "6.1*10^-5 or 6.1*10 - 5"),
        ("6.1*10-5", "1", "6.1*10^-5 or 6.1*10 - 5"),
        ("61(105)", "1", "61*10^5 or 61*105"),
        ("6x10e3", "1", "6*10^3 or 6*10e3"),
        ("6.10^3", "1", "6*10^3 or 6.10^3"),
        ("9^1/2", "1", "9^(1/2) or 9^1/2"),
        ("8cos(60)", "kN", "cos(60°) or cos(60 rad)"),
        ("log(50)", "1", "ln(50) or log10(50)"),
        ("3-1/4 kip", "kN", "3 1/4 kip or (3 - 1/4) kip"),
        ("3-1/4", "in", "3 1/4 or 3 - 1/4"),
        ("6 ft - 2 in", "in", "6 ft 2 in or 6 ft - (2 in)"),
        ("7 mj", "J", "7 mJ or 7 MJ"),
        ("40 1/s", "Hz", "40 rad/s or 40 Hz"),
        ("  ", "1", "nothing to read"),
        ("6 or 7", "1", "one answer"),
        ("6, 7", "1", "one answer"),
        ("6 ± 1", "1", "one answer"),
        ("6+-1", "1", "one answer"),
        ("a = 6, b = 7", "1", "one final answer"),
        ("2a = 6", "1", "one final answer"),
        ("6 kN 7 kN", "kN", "no operator"),
        ("64 25", "1", "no operator"),
        ("6 7/2", "1", "no operator"),
        ("6.1.2", "1", "not one number"),
        ("6e^3", "1", "write e3"),
        ("(6", "1", "still open"),
        ("(6]", "1", "closes nothing"),
        ("6/", "1", "stops short"),
        ("<6", "1", "one value"),
        ("6/(2-2)", "1", "no value"),
        ("tan(90°)", "1", "no value"),
        ("sqrt(-6)", "1", "no value"),
        ("6 kN (C)", "kN", "direction"),
        ("6 kN ↓", "kN", "direction"),
        ("6 kNm clockwise", "kN*m", "direction"),
        ("6 tons", "kN", "several sizes"),
        ("6 kN + 2", "kN", "cannot be combined"),
        ("6 kN/m", "kN*m", "kN/m is a force per length; this part asks for a moment."),
        ("6 mm", "mm^2", "mm is a length"),
        ("6 Nm", "m", "is a moment"),
        ("6 mN", "N*m", "is a force"),
        ("6°", "1", "measures an angle"),
        ("6°75'", "deg", "below 60"),
        ("90 - atan(2)", "deg", "degrees or radians"),
        ("atan(2) deg", "deg", "second unit"),
        ("sin(6 m)", "1", "plain number"),
    ],
)
def test_a_refusal_shows_the_readings_or_names_the_cause(text, shown, says):
    with pytest.raises(Unreadable) as refusal:
        number(text, shown)
    assert says in str(refusal.value)


@pytest.mark.parametrize("text", ["6", "0", "12 sin(30°)"])
def test_a_required_unit_is_asked_for_but_not_named(text):
    with pytest.raises(Unreadable, match="unit is missing") as refusal:
        number(text, "kN", require_unit=True)
    assert "kN" not in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "shown", "tex"),
    [
        ("6,5", "kN", r"6.5\,\text{kN}"),
        ("-6.5e3 kNm", "kN*m", r"-6.5 \times 10^{3}\,\text{kN·m}"),
        ("2000/3 N", "kN", r"\frac{2000}{3}\,\text{N} = 0.666667\,\text{kN}"),
        ("2+3", "m", r"\left(2 + 3\right)\,\text{m} = 5\,\text{m}"),
        ('3 1/4"', "in", r"3\tfrac{1}{4}\,\text{in}"),
        ("2(1/4)", "1", r"2 \times \frac{1}{4} = 0.5"),
        ("cos(2)", "1", r"\cos\left(2\,\text{rad}\right) = -0.416147"),
    ],
)
def test_the_reading_is_shown(text, shown, tex):
    assert read_number(text, asking(shown)).tex == tex


def test_the_reading_keeps_a_required_unit_hidden():
    assert read_number("13000/2 N", asking("kN", require_unit=True)).tex.endswith(r"= 6500\,\text{N}")


@pytest.mark.parametrize("text", ["sin(pi)", "cos(90°)", "0.1 + 0.2 - 0.3", "sqrt(2)^2 - 2", "sqrt(0.3 - 0.1 - 0.2)"])
def test_noise_covers_a_zero_that_rounding_spoils(text):
    read = read_number(text, asking("1"))
    assert abs(read.value) <= read.noise < 1e-7


@pytest.mark.parametrize("text", ["1e-40", "1e-12 kN", "3 - 2.999999"])
def test_noise_does_not_cover_a_small_value(text):
    read = read_number(text, asking("kN"))
    assert read.noise < 1e-8 * read.value
