"""The simple shapes. Each is a section by itself, and can be a part or a hole of a built-up one."""

from __future__ import annotations

import math
from collections.abc import Sequence

from solvers.core.linear import collected
from solvers.core.model import positive
from solvers.core.quantity import ZERO, Operand, Quantity, expect, fitted, pi
from solvers.core.steps import Mistake, slip, step
from solvers.dimensions import LENGTH, SECOND_MOMENT
from solvers.drawing.canvas import Point
from solvers.errors import UsageError
from solvers.sections import mistakes
from solvers.sections.section import ACROSS, Axis, Section


class Shape(Section):
    """A shape with two axes of symmetry, placed by its centre."""

    kind: str

    def __init__(self, at: Sequence[Operand]) -> None:
        if not isinstance(at, list | tuple) or len(at) != 2:
            raise UsageError("at must be the centre of the shape, as a list [x, y].")
        self.centre = {
            axis: expect(q, LENGTH, f"The {axis} of a shape's centre") for axis, q in zip(ACROSS, at, strict=True)
        }

    def size(self, axis: Axis) -> Quantity:
        """The overall size along an axis, as its author gave it."""
        raise NotImplementedError

    def outline(self, sample: int = 0) -> list[Point]:
        raise NotImplementedError

    def area_formula(self, suffix: str = "") -> Quantity:
        """`suffix` numbers any step that it needs, where the shape is one of several."""
        raise NotImplementedError

    def second_moment_formula(self, axis: Axis, swapped: Mistake, suffix: str = "") -> Quantity:
        """About its own centre. `swapped` is what to call the mistake of cubing the wrong side."""
        raise NotImplementedError

    def edge(self, axis: Axis, side: int) -> Quantity:
        return collected((1, self.centre[axis]), (side / 2, self.size(axis)))

    @property
    def parts(self) -> Sequence[tuple[Shape, int]]:
        return [(self, 1)]

    def find_area(self) -> Quantity:
        return step("A", self.area_formula(), f"Area of the {self.kind}")

    def find_centroid(self, axis: Axis) -> Quantity:
        reason = f"By symmetry, the centroid of a {self.kind} is its centre"
        return step(rf"\bar{{{axis}}}", fitted(self.centre[axis], LENGTH), reason)

    def find_second_moment(self, axis: Axis) -> Quantity:
        formula = self.second_moment_formula(axis, mistakes.AXES_SWAPPED)
        return step(
            f"I_{axis}", formula, f"Second moment of area of the {self.kind} about its centroidal ${axis}$ axis"
        )

    def find_product(self) -> Quantity:
        return step("I_{xy}", fitted(ZERO, SECOND_MOMENT), "The product of area is zero about an axis of symmetry")

    def half_depth(self) -> Quantity:
        raise NotImplementedError

    def find_far_fibre(self) -> Quantity:
        wrong = {mistakes.DEPTH_FOR_FIBRE: self.size("y")}
        return step("c", self.half_depth(), "Distance from the neutral axis to the outer fibre", mistakes=wrong)


class Rectangle(Shape):
    kind = "rectangle"

    def __init__(self, b: Operand, h: Operand, at: Sequence[Operand]) -> None:
        super().__init__(at)
        self.b, self.h = positive(b, LENGTH, "A rectangle's width"), positive(h, LENGTH, "A rectangle's height")

    def size(self, axis: Axis) -> Quantity:
        return self.b if axis == "x" else self.h

    def outline(self, sample: int = 0) -> list[Point]:
        x, y, b, h = (q.at(sample) for q in (self.centre["x"], self.centre["y"], self.b, self.h))
        return [(x + i * b / 2, y + j * h / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]

    def area_formula(self, suffix: str = "") -> Quantity:
        return self.b * self.h

    def second_moment_formula(self, axis: Axis, swapped: Mistake, suffix: str = "") -> Quantity:
        b, h = self.size(axis), self.size(ACROSS[axis])
        return slip(b * h**3 / 12, {swapped: h * b**3 / 12, mistakes.ABOUT_EDGE: b * h**3 / 3})

    def half_depth(self) -> Quantity:
        return self.h / 2


class Circle(Shape):
    kind = "circle"

    def __init__(self, d: Operand, at: Sequence[Operand]) -> None:
        super().__init__(at)
        self.d = positive(d, LENGTH, "A circle's diameter")

    def radius(self, suffix: str = "") -> Quantity:
        return step(f"r{suffix}", self.d / 2, "Radius of the circle", mistakes={mistakes.DIAMETER_FOR_RADIUS: self.d})

    def size(self, axis: Axis) -> Quantity:
        return self.d

    def outline(self, sample: int = 0) -> list[Point]:
        x, y, r = self.centre["x"].at(sample), self.centre["y"].at(sample), self.d.at(sample) / 2
        return [(x + r * math.cos(i * math.pi / 48), y + r * math.sin(i * math.pi / 48)) for i in range(96)]

    def area_formula(self, suffix: str = "") -> Quantity:
        return pi * self.radius(suffix) ** 2

    def second_moment_formula(self, axis: Axis, swapped: Mistake, suffix: str = "") -> Quantity:
        r = self.radius(suffix)
        return slip(pi * r**4 / 4, {mistakes.POLAR_FOR_AXIAL: pi * r**4 / 2})

    def half_depth(self) -> Quantity:
        return self.radius()


def rectangle(b: Operand, h: Operand, at: Sequence[Operand] = (0, 0)) -> Section:
    """A rectangle `b` wide along x and `h` high along y, with its centre at `at`."""
    return Rectangle(b, h, at)


def circle(d: Operand, at: Sequence[Operand] = (0, 0)) -> Section:
    """A circle of diameter `d`, with its centre at `at`."""
    return Circle(d, at)
