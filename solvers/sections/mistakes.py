"""The classic mistakes with cross-sections."""

from solvers.core.steps import Mistake
from solvers.transformation.mistakes import ANGLE_NOT_HALVED, THETA_FOR_DOUBLE, TURNED_BACKWARDS

# Second moments turn as stresses do, so this topic's page lists these too.
__all__ = ["ANGLE_NOT_HALVED", "THETA_FOR_DOUBLE", "TURNED_BACKWARDS"]

DIAMETER_FOR_RADIUS = Mistake("diameter-for-radius", "It looks as if you used a diameter where the radius belongs.")
AXES_SWAPPED = Mistake(
    "axes-swapped",
    "This looks like the second moment about the other axis. Cube the size at right angles to the axis.",
)
SIDES_SWAPPED = Mistake(
    "sides-swapped",
    "It looks as if you cubed the side of each rectangle that lies along the axis. Cube the other side.",
)
ABOUT_EDGE = Mistake(
    "about-edge", "It looks as if you used a rectangle's second moment about its edge. Take it about its own centroid."
)
POLAR_FOR_AXIAL = Mistake(
    "j-for-i", "It looks as if you used a circle's polar moment $J$, which is for torsion, in place of $I$."
)
PARALLEL_AXIS_OMITTED = Mistake(
    "parallel-axis-omitted",
    "It looks as if you left out the parallel-axis terms. A part whose centroid is off the axis adds $A d^2$.",
)
CENTROID_AT_MIDDLE = Mistake(
    "centroid-at-mid-depth",
    "It looks as if you put the centroid halfway across the section. It lies nearer to where most of the area is.",
)
HOLE_ADDED = Mistake(
    "hole-added",
    "It looks as if you added a hole instead of taking it away. Its area and its second moment count as negative.",
)
HOLE_IGNORED = Mistake(
    "hole-ignored", "It looks as if you treated the section as solid. Take away what the hole removes."
)
NEARER_FIBRE = Mistake(
    "nearer-fibre", "It looks as if you used the nearer face. The stress is largest furthest from the neutral axis."
)
DEPTH_FOR_FIBRE = Mistake(
    "depth-for-c", "It looks as if you used the whole depth for $c$, which is measured from the neutral axis."
)
AXIAL_FOR_POLAR = Mistake(
    "i-for-j", "It looks as if you used the second moment $I$ about a diameter. The polar moment $J$ is twice that."
)
WALL_TAKEN_ONCE = Mistake(
    "wall-taken-once", "It looks as if you took off one wall to get the inside size. There is a wall on each side."
)
TRIANGLE_CENTROID = Mistake(
    "triangle-centroid-from-apex",
    "It looks as if you measured a triangle's centroid from the wrong end. It is a third of the way from the base.",
)
TRIANGLE_ABOUT_BASE = Mistake(
    "triangle-about-base",
    "It looks as if you used a triangle's second moment about its base. About its own centroid it is $b h^3/36$.",
)
ABOUT_FLAT_SIDE = Mistake(
    "about-flat-side",
    "It looks as if you used a round part's second moment about its flat side. Move it to the part's own centroid.",
)
OWN_PRODUCT_OMITTED = Mistake(
    "own-product-omitted",
    "It looks as if you left out a part's own product of area. That is zero only if the part has an axis of symmetry.",
)
SHIFT_SUBTRACTED = Mistake(
    "parallel-axis-subtracted",
    "It looks as if you subtracted the parallel-axis term. Moving away from the centroid adds it.",
)
OTHER_FACE = Mistake(
    "other-face", "It looks as if you used the distance to the opposite face. Measure from the centroid to this one."
)
MINOR_AXIS = Mistake(
    "minor-principal-axis",
    "It looks as if you found the axis of the smaller principal moment. The other is at right angles to it.",
)
RATIO_FORGOTTEN = Mistake(
    "modular-ratio-forgotten",
    "It looks as if you treated the materials as equally stiff. Multiply each one's area by its modular ratio.",
)
RATIO_INVERTED = Mistake(
    "modular-ratio-inverted",
    "It looks as if you inverted the modular ratio. A stiffer material transforms into more area, not less.",
)
SHAPE_FALLS_SHORT = Mistake(
    "shape-falls-short", "It looks as if you took the nearest shape in the table. It must have at least what is needed."
)
SHAPE_NOT_LIGHTEST = Mistake(
    "shape-not-lightest",
    "It looks as if you took the shape with least to spare. Of all those that will do, take the one of least mass.",
)
SHAPE_OTHER_AXIS = Mistake(
    "shape-other-axis", "It looks as if you read the table for the other axis. The $x$ axis is a W shape's strong one."
)
SHAPE_CHECKED_ONCE = Mistake(
    "shape-checked-once", "It looks as if you chose a shape for one need alone. It must meet every one of them."
)
SHIFT_OMITTED = Mistake(
    "centroidal-for-other-axis",
    "It looks as if you stopped at the centroidal axes. Move to the axes asked for by the parallel-axis theorem.",
)
