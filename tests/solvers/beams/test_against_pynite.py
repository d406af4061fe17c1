from itertools import pairwise

import pytest
from Pynite import FEModel3D

from tests.solvers.structures import E, I, m, random_beam


def solved_by_pynite(case):
    """One element for each half metre, so that every load and support is at a node."""
    model = FEModel3D()
    model.add_material("steel", E, 80e9, 0.3, 0)
    model.add_section("section", 0.01, I, I, I)
    grid = [i / 2 for i in range(2 * case.length + 1)]
    held = {x: (kind, drop) for kind, x, drop in case.supports}
    node = {x: f"N{i}" for i, x in enumerate(grid)}
    for x in grid:
        kind, drop = held.get(x, (None, 0))
        model.add_node(node[x], x, 0, 0)
        model.def_support(node[x], True, kind is not None, True, True, True, kind == "fixed")
        if drop:
            model.def_node_disp(node[x], "DY", -drop)
    for a, b in pairwise(grid):
        model.add_member(f"M{a}", node[a], node[b], "steel", "section")
        if b in case.hinges:
            model.def_releases(f"M{a}", Rzj=True)
        for w1, w2, start, end in case.spreads:
            if start <= a < end:
                wa, wb = (w1 + (w2 - w1) * (x - start) / (end - start) for x in (a, b))
                model.add_member_dist_load(f"M{a}", "Fy", -wa, -wb)
    for P, x in case.forces:
        model.add_node_load(node[x], "FY", -P)
    for M, x in case.couples:
        model.add_node_load(node[x], "MZ", M)
    model.analyze_linear(check_statics=False, sparse=False)
    return model, node


@pytest.mark.parametrize("seed", range(60))
def test_random_beams_agree(seed):
    case = random_beam(seed)
    ours, (theirs, node) = case.model(), solved_by_pynite(case)
    for kind, x, _ in case.supports:
        support = theirs.nodes[node[x]]
        assert ours.reaction(m(x)).to("N") == pytest.approx(support.RxnFY["Combo 1"], rel=1e-6, abs=0.01)
        if kind == "fixed":
            assert ours.fixing_moment(m(x)).to("N*m") == pytest.approx(support.RxnMZ["Combo 1"], rel=1e-6, abs=0.01)
    for x in [i / 2 for i in range(0, 2 * case.length, 3)]:
        joint, member = theirs.nodes[node[x]], theirs.members[f"M{x}"]
        assert ours.deflection(m(x)).to("m") == pytest.approx(joint.DY["Combo 1"], rel=1e-6, abs=1e-9)
        assert ours.slope(m(x), side="right").to("rad") == pytest.approx(joint.RZ["Combo 1"], rel=1e-6, abs=1e-9)
        assert ours.shear(m(x + 0.2)).to("N") == pytest.approx(member.shear("Fy", 0.2), rel=1e-6, abs=0.01)
        # PyNite's Mz is positive where the beam hogs.
        assert ours.moment(m(x + 0.2)).to("N*m") == pytest.approx(-member.moment("Mz", 0.2), rel=1e-6, abs=0.01)
    peaks = [abs(f("Mz")) for member in theirs.members.values() for f in (member.max_moment, member.min_moment)]
    assert abs(ours.max_moment.to("N*m")) == pytest.approx(max(peaks), rel=1e-6, abs=0.01)
