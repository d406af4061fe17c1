"""The sample course's homework: one assignment a week, which together cover every topic of the bank."""

from typing import NamedTuple


class Week(NamedTuple):
    subject: str
    problems: tuple[str, ...]


# The week that is under way. Those before it are closed, and those after it are drafts.
THIS_WEEK = 4
# Nobody has begun these, so that every account has something to try.
WARM_UP = ("beams/simple-span-reactions", "stress/hanger-rod", "stress/canopy-tie-formulas")
QUIZ = ("sections/plate-with-duct", "material/overloaded-tie")
# Every problem up to this week's is solved and marked for each student at the first start, so those weeks are short.
# None is symbolic, since loading SymPy would add seconds.
WEEKS = (
    Week(
        "Statics review",
        (
            "beams/overhang-shear-and-moment",
            "trusses/dock-canopy-joints",
            "sections/tee-properties",
        ),
    ),
    Week(
        "Stress and simple connections",
        (
            "stress/tow-bar-clevis",
            "stress/glued-scarf-joint",
        ),
    ),
    Week(
        "Strain and the properties of materials",
        (
            "material/unlabelled-bar-stock",
            "material/skin-panel",
        ),
    ),
    Week(
        "Axial load and temperature",
        (
            "axial/stepped-actuator-rod",
            "axial/hinged-platform-rods",
            "axial/heated-busbar",
        ),
    ),
    Week(
        "Torsion",
        (
            "torsion/hollow-drive-shaft",
            "torsion/line-shaft",
            "torsion/geared-winch",
            "torsion/shaft-held-at-both-ends",
            "connections/crane-bracket-bolts",
        ),
    ),
    Week(
        "Bending of beams",
        (
            "beams/hinged-girder",
            "bending/timber-joist",
            "bending/steel-plated-timber-beam",
            "beams/lightest-floor-beam",
        ),
    ),
    Week(
        "Shear in beams",
        (
            "shear/tee-lintel",
            "shear/nailed-box-beam",
            "shear/plate-girder-web",
            "shear/channel-purlin-shear-centre",
        ),
    ),
    Week(
        "Transformation of stress and strain",
        (
            "transformation/glued-seam",
            "transformation/fuselage-skin-by-mohr",
            "transformation/tank-wall-absolute-shear",
            "strain/principal-strains-by-mohr",
            "strain/rectangular-rosette",
        ),
    ),
    Week(
        "Pressure vessels, combined loads and failure",
        (
            "vessels/spiral-welded-receiver",
            "combined/timber-post",
            "combined/sign-post",
            "failure/crane-bracket",
            "failure/pump-casing",
        ),
    ),
    Week(
        "Deflection of beams",
        (
            "deflection/hoist-beam-integration",
            "deflection/floor-girder-macaulay",
            "deflection/footbridge-moment-area",
            "deflection/balcony-superposition",
            "deflection/cantilever-formulas",
        ),
    ),
    Week(
        "Strain energy and virtual work",
        (
            "energy/stepped-tie-energy",
            "energy/crate-dropped-on-beam",
            "trusses/pipe-bridge-sag",
            "deflection/overhang-castigliano",
            "energy/curved-lamp-arm",
        ),
    ),
    Week(
        "Frames, arches and cables",
        (
            "frames/pipe-bridge-diagrams",
            "frames/sliding-canopy-foot",
            "arches/footbridge-point-load",
            "cables/pipeline-crossing",
            "cables/stiffened-bridge",
        ),
    ),
    Week(
        "Indeterminate structures",
        (
            "deflection/propped-canopy-superposition",
            "beams/two-span-settlement",
            "trusses/cross-braced-bay",
            "frames/loading-bay-portal",
        ),
    ),
    Week(
        "Buckling of columns",
        (
            "columns/antenna-mast-on-springs",
            "columns/timber-shore",
            "columns/braced-warehouse-column",
            "columns/eccentric-pipe-column",
            "columns/lightest-column",
        ),
    ),
    Week(
        "Plastic bending and collapse",
        (
            "plastic/tee-shape-factor",
            "plastic/girder-with-yielded-flanges",
            "plastic/transfer-beam-ends",
            "plastic/two-span-floor-beam",
        ),
    ),
)
