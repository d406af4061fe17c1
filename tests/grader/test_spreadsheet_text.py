"""What people typed stays text in a spreadsheet."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.spreadsheet_text import for_csv, for_xlsx


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-12.5 kN", "'-12.5 kN"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("  =1", "'  =1"),
        ("\t=1", "'\t'=1"),
        ("\u3000＝1", "'\u3000＝1"),
        ('"=1', "'\"=1"),
        ("a;=1", "a;'=1"),
        ("a\r\n-1", "a\r'\n'-1"),
        ("P*L - 2, or 1e-3", "P*L - 2, or 1e-3"),
        ("a@example.edu", "a@example.edu"),
        ("\0=1\x1b\ud800\uffff", "␀=1␛\ufffd\ufffd"),
    ],
)
def test_a_csv_cell(typed, written):
    assert for_csv(typed) == written


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.text(' \t\r\n",;=-＠a', max_size=12))
def test_no_piece_of_a_cell_is_a_formula_wherever_it_is_split(text):
    written = for_csv(text)
    assert written.replace("'", "") == text
    assert not [piece for piece in re.split("[,;\t\r\n]", written) if piece.lstrip(' "').startswith(tuple("=-＠"))]


@pytest.mark.parametrize("fit", [for_csv, for_xlsx])
def test_a_cell_is_cut_to_what_excel_holds(fit):
    assert fit("a" * 32_767) == "a" * 32_767
    assert fit("a" * 32_768) == "a" * 32_766 + "…"
    assert fit("a" + "𝜎" * 20_000) == "a" + "𝜎" * 16_382 + "…"  # each counts twice
    assert len(fit("\n" * 99_000 + "x=")) == 32_767
