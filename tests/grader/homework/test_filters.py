import pytest

from grader.homework.templatetags.homework import number


@pytest.mark.parametrize(
    ("value", "text"), [(0, "0"), (1 / 49 * 49, "1"), (0.8 * 3, "2.4"), (2 / 3, "0.67"), (10, "10")]
)
def test_points_have_no_float_noise_and_no_trailing_zero(value, text):
    assert number(value) == text
