"""The spread of an assignment's scores, as the gradebook gives them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.gradebook.book import Cell, State

BANDS = 10


@dataclass
class Band:
    """From `low` per cent up to `high`, which only the last includes."""

    low: int
    high: int
    settled: int = 0
    in_progress: int = 0

    @property
    def count(self) -> int:
        return self.settled + self.in_progress


class Distribution:
    """Work that is not begun, missing or excused has no score, so it is counted but is in no band and no mean."""

    def __init__(self, cells: Sequence[Cell]) -> None:
        states = Counter(cell.state for cell in cells)
        self.not_begun, self.missing = states[State.NOT_BEGUN], states[State.MISSING]
        self.excused, self.late = states[State.EXCUSED], states[State.LATE]
        self.bands = [Band(100 * i // BANDS, 100 * (i + 1) // BANDS) for i in range(BANDS)]
        shares = []
        for cell in cells:
            # Full credit for one problem gives points even to work that is missing.
            if (share := cell.share) is not None and cell.state not in (State.NOT_BEGUN, State.MISSING):
                shares.append(share)
                # Sums of points can fall a hair short of an edge.
                band = self.bands[min(int(share * BANDS + 1e-9), BANDS - 1)]
                band.in_progress += cell.state == State.IN_PROGRESS
                band.settled += cell.state != State.IN_PROGRESS
        self.count = len(shares)
        self.in_progress = sum(band.in_progress for band in self.bands)
        self.fullest = max(self.bands, key=lambda band: (band.count, band.low))
        self.mean = float(np.mean(shares)) if shares else None
        five: Sequence[float | None] = np.quantile(shares, [0, 0.25, 0.5, 0.75, 1]).tolist() if shares else [None] * 5
        self.lowest, self.lower_quartile, self.median, self.upper_quartile, self.highest = five
