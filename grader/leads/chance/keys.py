"""A class's keys to one problem, placed on a scale where distance is relative error, and searched without pairing."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
# As problems.likeness.key_sizes gives it: for each part, its type, its size and whether either sign is right.
Key = Mapping[str, Sequence[Any]]

WIDEST = 0.01  # how far an answer may be from a key and still match it
# Answers with more keys than this about them point at nobody. Leaving them out keeps the search linear.
CROWD = 60
MOST_PARTS = 12
# The logarithm of a float is within ±750, so these keep signs, and then cells, well apart.
_NEGATIVE, _CELL = 2_000, 10_000


class Keys:
    """One row for each student, and one column for each part that differs from student to student."""

    def __init__(self, keys: Mapping[int, Key]) -> None:
        self.students = list(keys)
        either_sign = {name: part[2] for key in keys.values() for name, part in key.items()}
        columns = {
            name: np.array([key[name][1] if name in key else None for key in keys.values()], dtype=float)
            for name in either_sign
        }
        varied = [name for name, sizes in columns.items() if _varies(_placed(sizes, either_sign[name]))]
        self.parts = varied[:MOST_PARTS]
        self._either_sign = np.array([either_sign[name] for name in self.parts], dtype=bool)
        self.sizes = np.array([columns[name] for name in self.parts]).reshape(len(self.parts), len(keys)).T
        self.places = self.place(self.sizes)

    def place(self, sizes: Floats) -> Floats:
        return _placed(sizes, self._either_sign)

    def near(self, places: Floats) -> tuple[Indices, Indices]:
        """Rows of `places`, with the rows of the keys that may match them on two parts or more."""
        found = [np.empty(0, dtype=np.intp)]
        for a, b in combinations(range(len(self.parts)), 2):
            # Sorted by the cell of one part and then by the other part, a match lies in one of two short runs.
            codes = np.floor(self.places[:, a] / (2 * WIDEST)) * _CELL + self.places[:, b]
            order = np.argsort(codes)
            rows = np.flatnonzero(np.isfinite(places[:, a] + places[:, b]))
            cells = np.floor((places[rows, a] - WIDEST) / (2 * WIDEST)) + np.array([[0], [1]])
            middles = cells * _CELL + places[rows, b]
            starts, ends = np.searchsorted(codes[order], [middles - WIDEST, middles + WIDEST])
            lengths = ((ends - starts) * ((ends - starts).sum(axis=0) <= CROWD)).ravel()
            within = np.arange(lengths.sum()) + np.repeat(starts.ravel() - (lengths.cumsum() - lengths), lengths)
            found.append(np.repeat(np.tile(rows, 2), lengths) * len(self.students) + order[within])
        return np.divmod(np.unique(np.concatenate(found)), len(self.students))


def _placed(sizes: Floats, either_sign: bool | NDArray[np.bool_]) -> Floats:
    """NaN for a zero, which is too common an answer to match anything."""
    places: Floats = np.log(np.where(sizes == 0, np.nan, np.abs(sizes)))
    return places + _NEGATIVE * ((sizes < 0) & np.logical_not(either_sign))


def _varies(places: Floats) -> bool:
    known = places[np.isfinite(places)]
    return bool(known.size and np.ptp(known) > WIDEST)
