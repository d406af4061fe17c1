"""Reading the row of headers that an instructor pastes."""

import pytest

from grader.exports import linking
from grader.exports.lms import SYSTEMS

ROW = "Student,ID,Section,Rods (11),Current Score"
PERSIAN = "تمرین\N{ZERO WIDTH NON-JOINER}ها (11)"
LISTS = [f"Set {n}: rods, shafts, beams ({n})" for n in range(1, 4)]


@pytest.mark.parametrize(
    ("pasted", "found"),
    [
        (f"sep=,\r\n{ROW}", ["Rods (11)"]),
        (f"Grades (2026),,,,\n,,,,\n{ROW}", ["Rods (11)"]),
        ("Student,ID,Section\nSample student,7,Tuesday (12)", []),
        ("Rods (11)\tShafts (12)\n7\t8", ["Rods (11)", "Shafts (12)"]),
        (";".join(["Student", "ID", *LISTS]), LISTS),
        (f"Student,ID,{PERSIAN}", [PERSIAN]),
        ("Student,ID,Rods\x1b (11)", []),
    ],
)
def test_the_headers_are_found_as_spreadsheets_save_them(pasted, found):
    assert linking.headers_in(pasted, SYSTEMS["canvas"]) == found
