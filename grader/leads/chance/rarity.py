"""How often wrong answers agree with a key by chance, judged from the class's own keys."""

import math
from functools import cache

import numpy as np

from grader.leads.chance.keys import WIDEST, Floats, Indices, Keys

SAMPLE = 500  # keys that are compared in pairs, whatever the size of the class
ON_GRID = 0.05  # the share of honest tries that answer other values from the template's grid, two slips away or more
_SPARE = 4  # keys that a fit needs beyond its unknowns, before its scatter means anything
_QUARTILE = 0.6745  # of a normal distribution, in standard deviations


class Rarity:
    """`parts` are columns of the keys, in order. Each is judged given those before it, never as independent."""

    def __init__(self, keys: Keys) -> None:
        rows = np.random.default_rng(0).permutation(len(keys.students))[:SAMPLE]
        self._sizes, self._places = keys.sizes[rows], keys.places[rows].T.copy()
        self._pairs = max(math.comb(len(rows), 2), 1)
        self._on_grid = cache(self._find_on_grid)
        self._agreeing = cache(self._find_agreeing)
        self._scatter = cache(self._find_scatter)

    def share(self, parts: tuple[int, ...], window: float) -> float:
        """The chance that an honest try agrees with a key on all these parts, to within the window.

        Most tries are spread as the keys are, but fall between the points of their grid.
        """
        between = math.prod(self._within(parts[: n + 1], window) for n in range(len(parts)))
        return ON_GRID * self._on_grid(parts, window) + (1 - ON_GRID) * between

    def _within(self, parts: tuple[int, ...], window: float) -> float:
        """The chance that the last part agrees, if those before it do and there is no grid."""
        scatter = self._scatter(parts)
        return math.erf(window / (2 * scatter)) if scatter else 1.0

    def _find_on_grid(self, parts: tuple[int, ...], window: float) -> float:
        """The share of pairs of keys that agree."""
        if not parts:
            return 1.0
        # Counting pairs finds a coarse grid, and ties of any shape. The scatter speaks where pairs are too few.
        shares = [self._count(parts[-1:], window) / self._pairs, self._within(parts, window)]
        if len(parts) > 1:
            shares.append(self._count(parts, window) / max(self._count(parts[:-1], window), 1))
        return self._on_grid(parts[:-1], window) * max(shares)

    def _count(self, parts: tuple[int, ...], window: float) -> int:
        return len(self._agreeing(parts, window)[0])

    def _find_agreeing(self, parts: tuple[int, ...], window: float) -> tuple[Indices, Indices]:
        places = self._places[parts[-1]]
        if len(parts) > 1:
            one, other = self._agreeing(parts[:-1], window)
        elif window < WIDEST:
            one, other = self._agreeing(parts, WIDEST)
        else:
            one, other = np.nonzero(np.triu(np.abs(places[:, None] - places) <= window, 1))
        agree = np.abs(places[one] - places[other]) <= window
        return one[agree], other[agree]

    def _find_scatter(self, parts: tuple[int, ...]) -> float:
        """What is left of the last part's relative spread, once it is fitted as a product or a sum of the others."""
        sizes = self._sizes[:, parts]
        sizes = sizes[np.isfinite(self._places[parts, :]).all(axis=0)]
        spare = len(sizes) - len(parts)
        if spare < _SPARE:
            return 0.0
        sizes = sizes / np.abs(sizes).max(axis=0)
        with np.errstate(all="ignore"):
            misses = [_misfit(np.nan_to_num(np.log(np.abs(sizes)), neginf=0))]
            if len(parts) > 1:
                misses += [_misfit(values) / sizes[:, -1] for values in (sizes, np.abs(sizes))]
        # By the median, so that a tie which holds for most of the class counts as a tie.
        return min(float(np.median(np.abs(miss))) for miss in misses) / _QUARTILE * math.sqrt(len(sizes) / spare)


def _misfit(values: Floats) -> Floats:
    known = np.column_stack([np.ones(len(values)), values[:, :-1]])
    fitted: Floats = known @ np.linalg.lstsq(known, values[:, -1])[0]
    return values[:, -1] - fitted
