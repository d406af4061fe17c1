"""The classmates whose keys fit each student's tries at one problem, and how much each fit is worth."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.leads.chance.keys import WIDEST, Floats, Keys
from grader.leads.chance.rarity import Rarity
from grader.leads.chance.tries import Try

Flags = NDArray[np.bool_]

# How close a copy may be: from four figures, through three, to an answer that the marking only just accepted.
WINDOWS = tuple(WIDEST / 1.5**step for step in range(11))
WHOLE = 0.7  # the share of copies that match on every part of a try
SLIGHT = 0.01  # a classmate with less than this share of the fit is dropped


@dataclass(frozen=True)
class Work:
    """The class's keys to a problem, and the tries of those students who are looked at."""

    keys: Keys
    tries: Mapping[int, Sequence[Try]]


class Matches:
    """A try's fit to a key, at one window, is 1 over the chance that an honest try is as close.

    Each try has an `owner`, and a `reach`: the `odds` of the closest match that it could have.

    The other arrays have an entry for each `student` and `classmate` whose key fits them. Both are rows of the keys.
    `odds` is 1 over the chance that their best try fits anyone in the class so well. `ratio` is the student's mean fit,
    over tries, windows and classmates, which by chance averages 1, and `share` is this classmate's part of that.
    """

    def __init__(self, work: Work) -> None:
        self.keys = keys = work.keys
        self.rarity = Rarity(keys)
        n = len(keys.students)
        self.classmates = max(n - 1, 1)
        owned = [(row, one) for row, student in enumerate(keys.students) for one in work.tries.get(student, ())]
        self.owner = np.array([row for row, _ in owned], dtype=np.intp)
        self._tries = [one for _, one in owned]
        cells = [one.get(name) for one in self._tries for name in keys.parts]
        shape = (len(owned), len(keys.parts))
        self._places = keys.place(np.array([cell.size if cell else math.nan for cell in cells]).reshape(shape))
        self._counted = np.array([cell and not cell.is_explained for cell in cells], dtype=bool).reshape(shape)
        self._counted &= np.isfinite(self._places)
        self.reach = self._fits(np.isfinite(self._places), self._counted, min(WINDOWS)) / self.classmates

        tries, classmates = keys.near(self._places)
        errors = np.abs(self._places[tries] - keys.places[classmates])
        near = ((errors <= WIDEST).sum(axis=1) > 1) & (self.owner[tries] != classmates)
        tries, classmates, errors = tries[near], classmates[near], errors[near]
        by_window = np.array([self._fits(errors <= window, self._counted[tries], window) for window in WINDOWS])
        closest, fits = by_window.max(axis=0), by_window.mean(axis=0) / np.bincount(self.owner)[self.owner[tries]]
        # The best try of each pair comes first, and speaks for it.
        order = np.argsort(-closest, kind="stable")[: np.count_nonzero(closest)]
        pairs = self.owner[tries] * n + classmates
        pairs, best, which = np.unique(pairs[order], return_index=True, return_inverse=True)
        fits = np.bincount(which, fits[order])
        students, classmates = np.divmod(pairs, n)
        totals = np.bincount(students, fits)[students]
        kept = fits >= SLIGHT * totals
        self.student, self.classmate, self._best = students[kept], classmates[kept], tries[order][best][kept]
        self.odds = closest[order][best][kept] / self.classmates
        self.share, self.ratio = (fits / totals)[kept], totals[kept] / self.classmates

    def answers(self, entry: int) -> Try:
        """Those that match."""
        agree = np.abs(self._places[self._best[entry]] - self.keys.places[self.classmate[entry]]) <= WIDEST
        names = [name for name, agrees in zip(self.keys.parts, agree, strict=True) if agrees]
        return {name: self._tries[self._best[entry]][name] for name in names}

    def _fits(self, agree: Flags, counted: Flags, window: float) -> Floats:
        """An answer with an explanation helps to make up two parts, and counts for nothing more."""
        width = len(self.keys.parts)
        matched = (agree & counted) @ (1 << np.arange(width)) * (agree.sum(axis=1) > 1)
        kinds, which = np.unique((counted.sum(axis=1) << width) + matched, return_inverse=True)
        each = [
            self._fit(tuple(column for column in range(width) if kind >> column & 1), kind >> width, window)
            for kind in kinds.tolist()
        ]
        return np.array(each, dtype=float)[which]

    def _fit(self, matched: tuple[int, ...], sent: int, window: float) -> float:
        """Each way of choosing the parts that match has a weight, and the weights add up to 1."""
        if not matched:
            return 0.0
        if len(matched) == sent:
            weight = WHOLE if sent > 1 else 1.0
        else:
            weight = (1 - WHOLE) / (sent - 1) / math.comb(sent, len(matched))
        return weight / self.rarity.share(matched, window)
