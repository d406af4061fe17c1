"""Plain-float linear systems and polynomial roots. No BLAS, so that every machine gets the same digits."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

# A result this small beside what it was computed from is rounding error, and is made exactly zero.
NOISE = 1e-11

Matrix = Sequence[Sequence[float]]


def _balanced(matrix: Matrix) -> tuple[list[list[float]], list[float], list[float]]:
    """Rows and columns scaled to about one, since they mix dimensions, and the scales used."""
    row_scales = [max(map(abs, row), default=0.0) or 1.0 for row in matrix]
    rows = [[a / scale for a in row] for row, scale in zip(matrix, row_scales, strict=True)]
    column_scales = [max(map(abs, column)) or 1.0 for column in zip(*rows, strict=True)]
    return [[a / scale for a, scale in zip(row, column_scales, strict=True)] for row in rows], row_scales, column_scales


def solve_linear(matrix: Matrix, right: Sequence[float]) -> list[float]:
    rows, row_scales, column_scales = _balanced(matrix)
    size = len(rows)
    for row, b, scale in zip(rows, right, row_scales, strict=True):
        row.append(b / scale)
    for i in range(size):
        best = max(range(i, size), key=lambda k: abs(rows[k][i]))
        rows[i], rows[best] = rows[best], rows[i]
        for k in range(i + 1, size):
            if factor := rows[k][i] / rows[i][i]:
                rows[k] = [a - factor * b for a, b in zip(rows[k], rows[i], strict=True)]
    x = [0.0] * size
    for i in reversed(range(size)):
        x[i] = (rows[i][size] - sum(rows[i][k] * x[k] for k in range(i + 1, size))) / rows[i][i]
    noise = NOISE * max(map(abs, x))
    return [0.0 if abs(value) <= noise else value / scale for value, scale in zip(x, column_scales, strict=True)]


def independent_rows(matrix: Matrix) -> list[int]:
    """The indices of the rows that are no combination of earlier ones."""
    kept: list[int] = []
    pivots: list[tuple[int, list[float]]] = []
    for index, row in enumerate(_balanced(matrix)[0]):
        for column, pivot in pivots:
            if factor := row[column] / pivot[column]:
                row = [a - factor * b for a, b in zip(row, pivot, strict=True)]
        if max(map(abs, row), default=0.0) > 1e-13:
            kept.append(index)
            pivots.append((max(range(len(row)), key=[abs(a) for a in row].__getitem__), row))
    return kept


def polynomial(coefficients: Sequence[float], x: float) -> float:
    """The value at x, lowest power first."""
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def crossings(coefficients: Sequence[float], end: float) -> list[float]:
    """Where a polynomial changes sign strictly between 0 and `end`."""
    if not any(coefficients[1:]):
        return []
    slope = [n * c for n, c in enumerate(coefficients)][1:]
    noise = 100 * NOISE * polynomial([abs(c) for c in coefficients], end)
    # Between turning points it is monotonic, so each stretch holds one root at most.
    values = [(x, polynomial(coefficients, x)) for x in (0.0, *crossings(slope, end), end)]
    clear = [(x, y) for x, y in values if abs(y) > noise]
    return [_bisect(coefficients, a, b, ya < 0) for (a, ya), (b, yb) in pairwise(clear) if (ya < 0) != (yb < 0)]


def _bisect(coefficients: Sequence[float], low: float, high: float, rising: bool) -> float:
    while low < (middle := (low + high) / 2) < high:
        value = polynomial(coefficients, middle)
        if value == 0:
            break
        low, high = (middle, high) if (value < 0) == rising else (low, middle)
    return middle
