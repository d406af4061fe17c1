"""Checks that shapes really make a section, and finds where its material ends."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import shapely

from solvers.errors import ModelError, UsageError
from solvers.sections.shapes import Shape

# Circles are polygons here, so ones that just touch may seem to overlap by about this much.
_SLIVER = 2e-4


def material(shapes: Sequence[Shape], holes: Sequence[Shape], sample: int = 0) -> shapely.Geometry:
    """The region that is left, refusing overlaps and holes that stick out: either would be counted wrongly."""
    solid, cut = ([shapely.Polygon(shape.outline(sample)) for shape in group] for group in (shapes, holes))
    for what, polygons in (("Shapes", solid), ("Holes", cut)):
        for (i, a), (j, b) in combinations(enumerate(polygons, 1), 2):
            if a.intersection(b).area > _SLIVER * min(a.area, b.area):
                raise ModelError(
                    f"{what} {i} and {j} overlap, so some area would count twice. at= is a shape's centre."
                )
    whole = shapely.union_all(solid)
    for i, hole in enumerate(cut, 1):
        if hole.difference(whole).area > _SLIVER * hole.area:
            raise ModelError(f"Hole {i} is not wholly inside the section. at= is a hole's centre.")
    # Rounding leaves hairlines between shapes that touch, and beside a hole that reaches an edge.
    hair = 1e-9 * whole.area**0.5
    left = whole.buffer(hair, join_style="mitre").difference(shapely.union_all(cut))
    left = left.buffer(-3 * hair, join_style="mitre").buffer(2 * hair, join_style="mitre")
    if left.is_empty:
        raise ModelError("The holes take away the whole section.")
    return left


def check_every_sample(shapes: Sequence[Shape], holes: Sequence[Shape], samples: int) -> None:
    for sample in range(samples):
        try:
            material(shapes, holes, sample)
        except ModelError as error:
            raise UsageError(f"For some values of the symbols: {error} Rule those out under require.") from None
