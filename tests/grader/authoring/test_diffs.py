import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.authoring import diffs

TEXTS = st.lists(st.sampled_from(["a", "b", "a b", "c: d", " "]), min_size=1, max_size=20)


@given(TEXTS, TEXTS)
def test_the_rows_turn_one_text_into_the_other(old, new):
    rows = diffs.rows("\n".join(old), "\n".join(new))
    for row in rows:
        text = "".join(piece for piece, _ in row.pieces)
        assert (old[row.old - 1] if row.old else text) == text == (new[row.new - 1] if row.new else text)
    removed, added = ({row.old or row.new for row in rows if row.kind == kind} for kind in ("removed", "added"))
    assert [x for n, x in enumerate(old, 1) if n not in removed] == [x for n, x in enumerate(new, 1) if n not in added]


def test_far_lines_are_left_out():
    before = "\n".join("abcdefghijk")
    kinds = [row.kind for row in diffs.rows(before, before.replace("f", "F"))]
    assert kinds == ["gap", *["same"] * 3, "removed", "added", *["same"] * 3, "gap"]


def test_vast_texts_are_shown_as_rewritten():
    assert len(diffs.rows("a\nb\n" * 5000 + "c", "b\na\n" * 5000 + "d")) == 20_002


@pytest.mark.parametrize(
    ("mine", "theirs", "both"),
    [
        ("Abcd", "abcD", "AbcD"),
        ("Abcd", "aBcd", "ABcd"),
        ("xabcd", "abd", "xabd"),
        ("aBcd", "aBcD", "aBcD"),
        ("aBcd", "aXcd", None),
        ("aBcd", "acd", None),
        ("abxcd", "abycd", None),
        ("abxcd", "acd", None),
    ],
)
def test_changes_are_joined_unless_they_meet(mine, theirs, both):
    base, mine, theirs = map("\n".join, ("abcd", mine, theirs))
    assert diffs.merged(base, mine, theirs) == diffs.merged(base, theirs, mine) == (both and "\n".join(both))
