"""Turns what a student typed into a value, or says why it cannot.

The text is tidied (`characters`, `framing`), cut into tokens and parsed into a tree. Wherever it could mean two things,
those stages fork (`forks`), which gives one tree a reading. Readings of the wrong dimension are dropped (`measures`)
and the rest are computed (`values`). They must agree, or the student is shown them.
"""

from problems.reading.contract import MAX_LENGTH, Asked, Read, Unreadable
from problems.reading.formula import read_formula
from problems.reading.number import read_number

__all__ = ["MAX_LENGTH", "Asked", "Read", "Unreadable", "read_formula", "read_number"]
