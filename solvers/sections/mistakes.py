"""The classic mistakes with cross-sections."""

from solvers.core.steps import Mistake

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
HOLE_ADDED = Mistake("hole-added", "It looks as if you added a hole. Its area and its second moment count as negative.")
HOLE_IGNORED = Mistake(
    "hole-ignored", "It looks as if you treated the section as solid. Take away what the hole removes."
)
NEARER_FIBRE = Mistake(
    "nearer-fibre", "It looks as if you used the nearer face. The stress is largest furthest from the neutral axis."
)
DEPTH_FOR_FIBRE = Mistake(
    "depth-for-c", "It looks as if you used the whole depth for $c$, which is measured from the neutral axis."
)
