"""The fixed points at which symbols are sampled, to order positions and to compare formulas."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import combinations

import numpy as np

from solvers import units
from solvers.core.operations import Value
from solvers.core.quantity import Quantity, Symbol
from solvers.errors import ModelError
from solvers.notation import name_tex
from solvers.units import Unit

POINTS = 64
_POOL = 4096
_ROUNDS = 8

Bounds = Callable[[Mapping[str, Symbol]], Iterable[Quantity]]


def symbols(*, where: Callable[..., Iterable[Quantity]] | None = None, **declared: str) -> tuple[Quantity, ...]:
    """Positive symbols, each with a unit of its dimension: `symbols(a="m", L="m", where=lambda a, L: [a < L])`."""
    parsed = {name: units.unit(text) for name, text in declared.items()}
    return tuple(sample(parsed, lambda found: where(**found) if where else ()).values())


def sample(declared: Mapping[str, Unit], bounds: Bounds, landmarks: Sequence[Quantity] = ()) -> dict[str, Symbol]:
    """Symbols whose samples meet the bounds. Some fall near each landmark, where a formula may change its form."""

    def as_symbols(points: Value) -> dict[str, Symbol]:
        return {
            name: Symbol(name, name_tex(name), declared[name], row) for name, row in zip(declared, points, strict=True)
        }

    kept = np.empty((len(declared), 0))
    for attempt in range(_ROUNDS):
        if kept.size:
            # The allowed region is small, so look again round what was found in it.
            seeds = kept[:, np.arange(_POOL) % kept.shape[1]]
            reach = 10 ** -(2 * _uniform(f"reach {attempt}"))
            pool = seeds * np.array([10 ** (reach * (_uniform(f"{name} {attempt}") - 0.5)) for name in declared])
        else:
            pool = np.array([_spread(name, attempt, unit, landmarks) for name, unit in declared.items()])
        allowed = np.ones(_POOL, dtype=bool)
        for test in bounds(as_symbols(pool)):
            allowed &= np.asarray(test.value) > 0
        kept = np.hstack([kept, pool[:, allowed]])
        if kept.shape[1] >= 4 * POINTS:
            return as_symbols(_tidied(kept[:, _chosen(kept, list(declared.values()))]))
    raise ModelError("No values of the symbols meet these conditions. To tie a symbol to others, define it under let.")


@lru_cache(maxsize=256)
def _uniform(stream: str) -> Value:
    # Python promises that random() repeats for a seed in every version; NumPy does not.
    generator = random.Random(stream)
    return np.array([generator.random() for _ in range(_POOL)])


def _spread(name: str, attempt: int, unit: Unit, landmarks: Sequence[Quantity]) -> Value:
    """Four interleaved scales. Near one in SI, the terms of any dimensionally sound formula are of like size."""
    u = _uniform(f"{name} {attempt}")
    near = [abs(q.value) for q in landmarks if q.dimension == unit.dimension and not q.symbolic and q.value]
    if near:
        fourth = np.array(near)[np.arange(_POOL) // 4 % len(near)] * (0.05 + 1.5 * u)
    elif unit == units.ONE and not attempt:
        # A plain number may be an exponent, where a large one would overflow.
        fourth = 10 ** (2 * u - 1)
    else:
        fourth = unit.factor * 10 ** (5 * u - 2)
    return np.choose(
        np.arange(_POOL) % 4, [10 ** (u - 0.5), unit.factor * 10 ** (2 * u - 0.7), 10 ** (3 * u - 1.5), fourth]
    )


def _chosen(points: Value, declared: list[Unit]) -> list[int]:
    """One point to draw by, then the far ends of each symbol and ratio so that late brackets open, then any others."""
    alike = [(i, j) for i, j in combinations(range(len(declared)), 2) if declared[i].dimension == declared[j].dimension]
    margin = points.shape[1] // 100
    ends = []
    for measure in (*points, *(points[i] / points[j] for i, j in alike)):
        ranked = np.argsort(measure, kind="stable")
        ends += [int(ranked[margin]), int(ranked[-1 - margin])]
    first = int(np.argmax(_proportion(points, declared)))
    return list(dict.fromkeys([first, *ends[: POINTS // 2], *range(POINTS)]))[:POINTS]


def _proportion(points: Value, declared: list[Unit]) -> Value:
    """Highest where like symbols are well apart, yet not evenly spaced, which would suggest a symmetry."""
    score = np.ones(points.shape[1])
    for dimension in {unit.dimension for unit in declared}:
        rows = np.sort(points[[unit.dimension == dimension for unit in declared]], axis=0)
        if len(rows) > 1:
            gaps = np.diff(rows, axis=0, prepend=0) / rows[-1]
            gaps[0] *= 1.5
            score *= gaps.min(axis=0)
    return score


def _tidied(points: Value) -> Value:
    """Ten figures: short to store, and the same on machines whose powers differ in the last digit."""
    return np.array([[float(f"{x:.10g}") for x in row] for row in points])
