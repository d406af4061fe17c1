import pytest

from problems.reading import MAX_LENGTH, Unreadable
from tests.problems.reading.asking import formula, number

READERS = [number, lambda text: formula(text, "1", {"x": "1"}).value[0]]


@pytest.mark.parametrize("read", READERS, ids=["number", "formula"])
@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("7" * (MAX_LENGTH + 1), "too long"),
        ("\ufdfa" * 100, "too long"),
        ("(" * 21 + "7" + ")" * 21, "nested too deeply"),
        ("1^" * 30 + "1", "nested too deeply"),
        ("√" * 30 + "7", "nested too deeply"),
        ("7e100", "too large"),
        ("7e-101", "too small"),
        ("7e" + "9" * 400, "too large"),
        ("7^7^7^7", "too large"),
        ("1e60*1e60", "too large"),
        ("+".join(["1/2pi"] * 40), "too many ways"),
        ("7\x07", "hidden character"),
    ],
    ids=lambda value: value[:16],
)
def test_past_a_limit_comes_a_clear_refusal(read, text, says):
    with pytest.raises(Unreadable, match=says):
        read(text)


@pytest.mark.parametrize("read", READERS, ids=["number", "formula"])
@pytest.mark.parametrize(
    ("text", "value"),
    [("1+" * 249 + "10", 259), ("7" + "/1*1" * 124, 7), ("(" * 20 + "7" + ")" * 20, 7), ("1e100", 1e100)],
    ids=["length", "chain", "nesting", "size"],
)
def test_an_answer_at_a_limit_is_read(read, text, value):
    assert read(text) == value


@pytest.mark.parametrize("text", ["1e30 - 1e30", "1e20 + 7 - 1e20", "sin(1e20 pi)"])
def test_a_number_lost_in_its_own_noise_is_refused(text):
    with pytest.raises(Unreadable, match="accurately"):
        number(text)
