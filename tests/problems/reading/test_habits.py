import pytest

from problems.reading import Unreadable
from tests.problems.reading.asking import number


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("12·5 kN", "kN", "12.5 or 12*5"),
        ("-3⋅75", "1", "3.75 or 3*75"),
        ("8,5·106 mm4", "mm^4", "10^6"),
        ("1.5 • 108 Pa", "Pa", "10^8"),
        ("33.(3)", "1", "recurring"),
        ("1.25 EXP 4 N", "N", "e4"),
        ("0.52r", "deg", "rad or rev"),
        ("0.52ʳ", "deg", "rad or rev"),
        ("2'5", "m", "2.5 or 2 ft 5 in"),
        ("5 mm", "deg", "asks for an angle"),
    ],
)
def test_a_doubt_is_put_to_the_student(text, unit, words):
    with pytest.raises(Unreadable) as caught:
        number(text, unit)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0·25 mm", "mm", 0.25),
        ("2·10³", "1", 2000),
        ("2·10^-1", "1", 0.2),
        ("2·3·4", "1", 24),
        ("1.5·4", "1", 6),
        ("4·1.5", "1", 6),
        ("12 · 5", "1", 60),
        ("3^2·4", "1", 36),
        ("2.5(4)", "1", 10),
        ("2exp(0)", "1", 2),
        ("2'6", "ft", 2.5),
        ("60 r/min", "rpm", 60),
    ],
)
def test_what_is_plain_is_read(text, unit, value):
    assert number(text, unit) == pytest.approx(value)
