"""A student's total so far: by points within a category, less its lowest, and by weight across categories."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from grader.gradebook.book import Cell
from grader.homework.models import Category


class Totals(NamedTuple):
    """Shares from 0 to 1, or None where nothing counts yet."""

    course: float | None
    by_category: list[float | None]


def of(cells: Sequence[Cell], categories: Sequence[Category]) -> Totals:
    """Also marks the cells that are dropped. With no categories, every assignment counts by its points."""
    for cell in cells:
        cell.is_dropped = False
    counted = [cell for cell in cells if cell.counts and cell.possible]
    if not categories:
        return Totals(_share(counted) if counted else None, [])
    groups: defaultdict[int | None, list[Cell]] = defaultdict(list)
    for cell in counted:
        groups[cell.column.assignment.category_id].append(cell)
    shares = [_less_lowest(groups[one.pk], one.drop_lowest) for one in categories]
    weighed = [(share, one.weight) for share, one in zip(shares, categories, strict=True) if share is not None]
    whole = sum(weight for _share_, weight in weighed)
    return Totals(sum(share * weight for share, weight in weighed) / whole if whole else None, shares)


def _share(cells: Sequence[Cell]) -> float:
    return sum(cell.earned or 0 for cell in cells) / sum(cell.possible for cell in cells)


def _less_lowest(cells: list[Cell], drop: int) -> float | None:
    """Drops whichever leave the best share, which with unequal points need not be the lowest. One always stays."""
    if not cells:
        return None
    drop, best = min(drop, len(cells) - 1), _share(cells)
    # Dinkelbach's method: rank by what each adds to the best share so far, until that share stops rising.
    while drop:
        cells = sorted(cells, key=lambda cell: (cell.earned or 0) - best * cell.possible)
        best, former = _share(cells[drop:]), best
        if best <= former + 1e-12:
            break
    for cell in cells[:drop]:
        cell.is_dropped = True
    return best
