"""The conventional marks: supports, couples and dimension lines."""

from __future__ import annotations

import math
from collections.abc import Sequence

from solvers.drawing.canvas import Box, Canvas, Point, Spot


def ground(canvas: Canvas, start: Point, end: Point) -> None:
    """A line, hatched on the right of someone who walks along it."""
    (x1, y1), (x2, y2) = start, end
    length = math.dist(start, end)
    ux, uy = (x2 - x1) / length, (y2 - y1) / length
    canvas.line([start, end])
    for along in range(5, int(length) + 1, 5):
        x, y = x1 + ux * along, y1 + uy * along
        canvas.line([(x, y), (x - 5 * (ux + uy), y + 5 * (ux - uy))], "thin")


def pin(canvas: Canvas, x: float, y: float) -> None:
    canvas.line([(x, y), (x + 10, y + 18), (x - 10, y + 18)], closed=True)
    ground(canvas, (x - 15, y + 18), (x + 15, y + 18))
    canvas.reserve(Box(x - 6, y, x + 6, y + 18))


def roller(canvas: Canvas, x: float, y: float) -> None:
    canvas.circle((x, y + 9), 8.5)
    ground(canvas, (x - 15, y + 18), (x + 15, y + 18))


def wall(canvas: Canvas, x: float, y: float, side: int) -> None:
    """Built in, with the wall on the left (-1), on the right (1), or as a clamp above and below (0)."""
    if side:
        ground(canvas, (x, y + 25 * side), (x, y - 25 * side))
    else:
        ground(canvas, (x - 12, y + 7), (x + 13, y + 7))
        ground(canvas, (x + 13, y - 7), (x - 12, y - 7))


def couple(canvas: Canvas, centre: Point, anticlockwise: bool, pen: str, opening: float = -90) -> None:
    """A curved arrow round a point. Its gap faces `opening`, in degrees anticlockwise from +x."""
    x, y = centre
    angles = [math.radians(opening + 70 + 220 * i / 16) for i in range(17)][:: 1 if anticlockwise else -1]
    points = [(x + 21 * math.cos(angle), y - 21 * math.sin(angle)) for angle in angles]
    canvas.line(points[:-1], pen)
    canvas.head(points[-1], math.atan2(points[-1][1] - points[-3][1], points[-1][0] - points[-3][0]), pen, 10)


def dimension_line(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line([start, end], "thin")
    angle = math.atan2(end[1] - start[1], end[0] - start[0])
    # With no room between them, the heads point inward from outside.
    turn = 0 if math.dist(start, end) >= 16 else math.pi
    canvas.head(end, angle + turn, "thin", 6)
    canvas.head(start, angle + math.pi + turn, "thin", 6)


def width_label(canvas: Canvas, wordings: Sequence[str], left: float, right: float, y: float, side: int) -> None:
    """Labels a horizontal dimension line, preferably above (-1) or below (1) it."""
    middle = (left + right) / 2
    if not canvas.try_label(wordings, [Spot(middle, y + 12 * side)]):
        spots = [Spot(right + 9, y, 1), Spot(left - 9, y, -1), Spot(middle, y - 16 * side), Spot(middle, y + 16 * side)]
        canvas.label(wordings, spots, (middle, y))


def height_label(canvas: Canvas, wordings: Sequence[str], top: float, bottom: float, x: float, side: int) -> None:
    """Labels a vertical dimension line, on its left (-1) or right (1)."""
    middle = (top + bottom) / 2
    canvas.label(wordings, [Spot(x + 8 * side, middle + dy, side) for dy in (0, -10, 10)], (x, middle))
