"""Assignments of bank problems, a week of a course each, for the simulation of leads."""

# The method was tuned on these, with seeds up to 30.
TUNED_ON = {
    "statics": (
        "beams/simple-span-reactions",
        "beams/overhang-shear-and-moment",
        "beams/hinged-girder",
        "trusses/dock-canopy-joints",
    ),
    "stress": (
        "stress/hanger-rod",
        "stress/tow-bar-clevis",
        "stress/glued-scarf-joint",
        "connections/bolted-tie-splice",
        "stress/canopy-tie-formulas",
    ),
    "transformation": (
        "transformation/glued-seam",
        "transformation/fuselage-skin-by-mohr",
        "transformation/tank-wall-absolute-shear",
        "strain/principal-strains-by-mohr",
        "strain/rectangular-rosette",
    ),
}
# Never tune on these: they give the figures that are reported.
HELD_OUT = {
    "materials": (
        "material/coupon-on-graph-paper",
        "material/unlabelled-bar-stock",
        "material/overloaded-tie",
        "material/skin-panel",
    ),
    "bending": (
        "sections/tee-properties",
        "sections/plate-with-duct",
        "bending/timber-joist",
        "bending/steel-plated-timber-beam",
        "beams/lightest-floor-beam",
    ),
    "combined": (
        "vessels/spiral-welded-receiver",
        "combined/timber-post",
        "combined/sign-post",
        "failure/crane-bracket",
        "failure/pump-casing",
    ),
}
# Each part allows five attempts, but for these.
UNLIMITED = ("statics",)
