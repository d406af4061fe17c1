from math import pi

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre.geometry import Geometry
from shapely import Point, box, union_all

from solvers import ModelError, UsageError, beam, built_up, circle, fixed, force, rectangle, replay, symbols
from tests.solvers.structures import kN, m, mm, random_section


@pytest.mark.parametrize("seed", range(25))
def test_random_sections_agree_with_sectionproperties(seed):
    def region(b, h, x, y):
        return Point(x, y).buffer(b / 2, 64) if h is None else box(x - b / 2, y - h / 2, x + b / 2, y + h / 2)

    shapes, holes, ours = random_section(seed)
    solid = union_all([region(*s) for s in shapes]).difference(union_all([region(*s) for s in holes]))
    theirs = Section(Geometry(solid).create_mesh(mesh_sizes=0, coarse=True))
    theirs.calculate_geometric_properties()
    Ix, Iy, Ixy = theirs.get_ic()
    assert ours.area.to("mm^2") == pytest.approx(theirs.get_area(), rel=1e-4)
    assert (ours.centroid.x.to("mm"), ours.centroid.y.to("mm")) == pytest.approx(theirs.get_c(), abs=1e-3)
    assert (ours.Ix.to("mm^4"), ours.Iy.to("mm^4")) == pytest.approx((Ix, Iy), rel=1e-4)
    assert ours.Ixy.to("mm^4") == pytest.approx(Ixy, abs=1e-5 * Ix)
    assert (ours.Ix / ours.far_fibre).to("mm^3") == pytest.approx(min(theirs.get_z()[:2]), rel=1e-4)


TEE = built_up([rectangle(mm(30), mm(40), [0, mm(20)]), rectangle(mm(90), mm(20), [0, mm(50)])])
TUBE = built_up([circle(mm(60))], [circle(mm(40))])
STRESS = beam(m(1), [fixed(0)], [force(kN(3), m(1))], section=TEE).max_bending_stress


@pytest.mark.parametrize(
    ("result", "unit", "mistake", "expected"),
    [
        (TEE.Ix, "mm^4", None, 868_000),
        (TEE.Ix, "mm^4", "parallel-axis-omitted", (30 * 40**3 + 90 * 20**3) / 12),
        (TEE.Ix, "mm^4", "axes-swapped", (40 * 30**3 + 20 * 90**3) / 12),
        (TEE.Ix, "mm^4", "sides-swapped", (40 * 30**3 + 20 * 90**3) / 12 + 1200 * 18**2 + 1800 * 12**2),
        (TEE.centroid.y, "mm", "centroid-at-mid-depth", 30),
        (rectangle(mm(2), mm(3)).Ix, "mm^4", "about-edge", 18),
        (TUBE.Ix, "mm^4", None, pi * (60**4 - 40**4) / 64),
        (TUBE.Ix, "mm^4", "j-for-i", pi * (60**4 - 40**4) / 32),
        (TUBE.area, "mm^2", "diameter-for-radius", pi * (60**2 - 40**2)),
        (TUBE.area, "mm^2", "hole-added", pi * (30**2 + 20**2)),
        (TUBE.area, "mm^2", "hole-ignored", pi * 30**2),
        (STRESS, "MPa", None, 3e6 * 38 / 868_000),
        (STRESS, "MPa", "nearer-fibre", 3e6 * 22 / 868_000),
        (STRESS, "MPa", "depth-for-c", 3e6 * 60 / 868_000),
    ],
)
def test_closed_forms_and_mistakes(result, unit, mistake, expected):
    assert replay(result, mistake=mistake).to(unit) == pytest.approx(expected)


def test_a_hole_that_takes_off_a_face_moves_the_outer_fibre():
    section = built_up([rectangle(mm(10), mm(100))], [rectangle(mm(10), mm(40), [0, mm(30)])])
    assert section.far_fibre.to("mm") == pytest.approx(30)


@pytest.mark.parametrize(
    ("shapes", "holes", "words"),
    [
        ([rectangle(mm(10), mm(10)), rectangle(mm(10), mm(10), [mm(9), 0])], [], "overlap"),
        ([rectangle(mm(10), mm(10))], [circle(mm(4), [mm(4), 0])], "not wholly inside"),
        ([rectangle(mm(20), mm(20))], [circle(mm(4)), circle(mm(4), [mm(2), 0])], "Holes 1 and 2 overlap"),
        ([circle(mm(10))], [circle(mm(10))], "whole section"),
        ([], [], "at least one"),
    ],
)
def test_shapes_that_make_no_section_are_refused(shapes, holes, words):
    with pytest.raises(ModelError, match=words):
        built_up(shapes, holes)


def test_symbols_must_keep_a_hole_inside():
    D, d = symbols(D="mm", d="mm")
    with pytest.raises(UsageError, match="require"):
        built_up([circle(D)], [circle(d)])
    D, d = symbols(D="mm", d="mm", where=lambda D, d: [d < D])
    Ix = built_up([circle(D)], [circle(d)]).Ix.magnitude
    assert float(Ix.subs({s: {"D": 3, "d": 2}[s.name] for s in Ix.free_symbols})) == pytest.approx(pi * (81 - 16) / 64)
