"""A section made of simple shapes, worked by the parallel-axis theorem."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, partial

import shapely

from solvers.core.functions import FUNCTIONS
from solvers.core.linear import between, distance
from solvers.core.model import listed
from solvers.core.quantity import ZERO, Quantity, fitted, order, total
from solvers.core.steps import Note, Picture, Table, slip, step
from solvers.dimensions import LENGTH, SECOND_MOMENT
from solvers.errors import ModelError
from solvers.sections import geometry, mistakes
from solvers.sections.section import ACROSS, Axis, Section
from solvers.sections.shapes import Shape

MAX_SHAPES = 40


class BuiltUp(Section):
    def __init__(self, parts: Sequence[tuple[Shape, int]]) -> None:
        self._parts = parts
        shapes, holes = ([shape for shape, sign in parts if sign == wanted] for wanted in (1, -1))
        if not shapes:
            raise ModelError("A built-up section needs at least one shape.")
        sizes = [q for shape, _ in parts for axis in ACROSS for q in (shape.size(axis), shape.centre[axis])]
        geometry.check_every_sample(shapes, holes, max((len(q.value) for q in sizes if q.symbolic), default=0))
        self.region = geometry.material(shapes, holes)

    @property
    def parts(self) -> Sequence[tuple[Shape, int]]:
        return self._parts

    def _called(self, i: int) -> str:
        return f"part {i + 1}" + (", a hole" if self.parts[i][1] < 0 else "")

    def _signed(self, i: int, q: Quantity) -> Quantity:
        if self.parts[i][1] > 0:
            return q
        return -slip(q, {mistakes.HOLE_ADDED: -q, mistakes.HOLE_IGNORED: ZERO})

    @cached_property
    def _key(self) -> Picture:
        from solvers.sections.figure import draw_parts

        caption = "Split the section into simple parts, and measure from the axes shown."
        holes = " A hole is taken away." if any(sign < 0 for _, sign in self.parts) else ""
        return Picture(caption + holes, partial(draw_parts, self))

    @cached_property
    def _areas(self) -> list[Quantity]:
        return [
            step(f"A{_sub(i)}", shape.area_formula(_sub(i)), f"Area of {self._called(i)}", opening=[self._key])
            for i, (shape, _) in enumerate(self.parts)
        ]

    def _places(self, axis: Axis) -> list[Quantity]:
        word = "Height" if axis == "y" else "Position"
        return [
            step(f"{axis}{_sub(i)}", fitted(shape.centre[axis], LENGTH), f"{word} of the centre of {self._called(i)}")
            for i, (shape, _) in enumerate(self.parts)
        ]

    def _aligned(self, axis: Axis) -> bool:
        first = self.parts[0][0].centre[axis]
        return all(order(shape.centre[axis], first) == 0 for shape, _ in self.parts)

    def _edge(self, axis: Axis, side: int) -> Quantity:
        """The coordinate at which the material ends. It is a hole's edge where a hole takes off the whole face."""
        reach = shapely.bounds(self.region)[(axis == "y") + (2 if side > 0 else 0)]
        edges = [shape.edge(axis, side * sign) for shape, sign in self.parts]
        nearest = min(edges, key=lambda edge: abs(edge.at() - reach))
        rivals = [
            edge for edge, (_, sign) in zip(edges, self.parts, strict=True) if sign > 0 and order(edge, nearest) is None
        ]
        return FUNCTIONS["max" if side > 0 else "min"](nearest, *rivals) if rivals else nearest

    def find_area(self) -> Quantity:
        return step("A", total(self._signed(i, A) for i, A in enumerate(self._areas)), "Area of the whole section")

    def find_centroid(self, axis: Axis) -> Quantity:
        name = rf"\bar{{{axis}}}"
        if self._aligned(axis):
            line = "horizontal" if axis == "y" else "vertical"
            reason = f"All the parts are centred on one {line} line, so the centroid is on it"
            return step(name, fitted(self.parts[0][0].centre[axis], LENGTH), reason, before=[self._key])
        moments = [
            self._signed(i, A * at) for i, (A, at) in enumerate(zip(self._areas, self._places(axis), strict=True))
        ]
        middle = between(self._edge(axis, -1), self._edge(axis, 1), 0.5)
        reason = "Centroid: the first moment of area divided by the area"
        return step(
            name,
            total(moments) / self.area,
            reason,
            mistakes={mistakes.CENTROID_AT_MIDDLE: middle},
            opening=[Note(needs=[self.area])],
        )

    def _offsets(self, axis: Axis) -> list[Quantity]:
        centroid = getattr(self.centroid, axis)
        direction = "above" if axis == "y" else "to the right of"
        return [
            step(
                f"d_{{{axis}{i + 1}}}",
                at - centroid,
                f"How far the centre of part {i + 1} lies {direction} the centroid",
            )
            for i, at in enumerate(self._places(axis))
        ]

    def _second_moment(self, axis: Axis) -> tuple[Quantity, list[Table]]:
        own = [
            step(
                rf"\bar{{I}}_{{{axis}{i + 1}}}",
                shape.second_moment_formula(axis, mistakes.SIDES_SWAPPED, _sub(i)),
                f"Second moment of {self._called(i)}{',' * (sign < 0)} about its own centre",
                opening=[self._key],
            )
            for i, (shape, sign) in enumerate(self.parts)
        ]
        if self._aligned(ACROSS[axis]):
            return total(self._signed(i, I) for i, I in enumerate(own)), []
        rows, terms = [], []
        for i, (I, A, d) in enumerate(zip(own, self._areas, self._offsets(ACROSS[axis]), strict=True)):
            shift = A * d**2
            rows.append((f"{i + 1}" + " (hole)" * (self.parts[i][1] < 0), I, A, d, shift))
            terms += [self._signed(i, I), self._signed(i, slip(shift, {mistakes.PARALLEL_AXIS_OMITTED: ZERO}))]
        headings = ("Part", rf"$\bar{{I}}_{axis}$", "$A$", f"$d_{ACROSS[axis]}$", f"$A d_{ACROSS[axis]}^2$")
        return total(terms), [Table("The parallel-axis terms", headings, rows)]

    def find_second_moment(self, axis: Axis) -> Quantity:
        expression, tables = self._second_moment(axis)
        how = "by the parallel-axis theorem" if tables else "on which every part is centred"
        reason = f"Second moment of area about the centroidal ${axis}$ axis, {how}"
        other = self._second_moment(ACROSS[axis])[0]
        first = Note(needs=[getattr(self.centroid, ACROSS[axis])] if tables else [])
        return step(
            f"I_{axis}", expression, reason, opening=[first], before=tables, mistakes={mistakes.AXES_SWAPPED: other}
        )

    def find_product(self) -> Quantity:
        if self._aligned("x") or self._aligned("y"):
            return step("I_{xy}", fitted(ZERO, SECOND_MOMENT), "The product of area is zero about an axis of symmetry")
        parts = zip(self._areas, self._offsets("x"), self._offsets("y"), strict=True)
        terms = [self._signed(i, A * dx * dy) for i, (A, dx, dy) in enumerate(parts)]
        return step(
            "I_{xy}", total(terms), "Product of area. Each part is symmetric, so only its parallel-axis term counts"
        )

    def find_far_fibre(self) -> Quantity:
        y, top, bottom = self.centroid.y, self._edge("y", 1), self._edge("y", -1)
        wrong = {mistakes.DEPTH_FOR_FIBRE: distance(bottom, top)}
        if self._aligned("y") and order(top - y, y - bottom) == 0:
            half = distance(self.parts[0][0].centre["y"], top)
            return step("c", half, "Distance from the neutral axis to the outer fibre", mistakes=wrong)
        up = step(r"c_{\mathrm{top}}", top - y, "Distance from the neutral axis to the top face")
        down = step(r"c_{\mathrm{bottom}}", y - bottom, "Distance from the neutral axis to the bottom face")
        wrong[mistakes.NEARER_FIBRE] = FUNCTIONS["min"](up, down)
        return step("c", FUNCTIONS["max"](up, down), "The further face has the larger stress", mistakes=wrong)


def _sub(i: int) -> str:
    return f"_{{{i + 1}}}"


def built_up(shapes: Sequence[Section], holes: Sequence[Section] = ()) -> Section:
    """Shapes that act as one section. They may touch but not overlap, and each hole lies inside them."""
    example = "[rectangle(b, h, at=[x, y]), circle(d)]"
    solid, cut = (
        listed(shapes, Section, "shapes", example, MAX_SHAPES),
        listed(holes, Shape, "holes", example, MAX_SHAPES),
    )
    parts = [*(part for section in solid for part in section.parts), *((hole, -1) for hole in cut)]
    return BuiltUp(listed(parts, tuple, "shapes and holes", example, MAX_SHAPES))
