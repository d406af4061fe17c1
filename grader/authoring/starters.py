"""Texts to begin a template from: one of plain formulas, and a simple built-in template for each topic."""

import re
from pathlib import Path

import problems

BLANK = "blank"
BY_TOPIC = (
    "stress/glued-scarf-joint",
    "material/unlabelled-bar-stock",
    "axial/stepped-actuator-rod",
    "torsion/hollow-drive-shaft",
    "sections/tee-properties",
    "bending/timber-joist",
    "shear/tee-lintel",
    "transformation/girder-web-principal-stresses",
    "strain/bracket-on-turned-axes",
    "vessels/spiral-welded-receiver",
    "combined/sign-post",
    "connections/punched-slot",
    "failure/crane-bracket",
    "beams/simple-span-reactions",
    "deflection/hoist-beam-integration",
    "energy/stepped-tie-energy",
    "trusses/dock-canopy-joints",
    "frames/three-hinged-barn",
    "arches/footbridge-point-load",
    "cables/pipeline-crossing",
    "columns/scaffold-standard",
    "plastic/tee-shape-factor",
)


def text(name: str) -> str | None:
    """Any built-in template will serve, by its name."""
    if name == BLANK:
        return Path(__file__).with_name("blank.yaml").read_text(encoding="utf-8")
    return _unwrapped(template.source) if (template := problems.bank().get(name)) else None


def _unwrapped(source: str) -> str:
    """A statement is wrapped for a wide window, and would be ragged in the editor, which wraps it again."""

    def joined(statement: re.Match[str]) -> str:
        return re.sub(r"(?m)(?<=.{80})\n  (?=[^\s|*+-])(?!\$\$|\d+\. )", " ", statement[0])

    return re.sub(r"(?m)^statement: \|(?:\n+  .*)+", joined, source)


def choices(chosen: str) -> list[tuple[str, str]]:
    """The name and label of each topic's starter, and of the one in use."""
    names = sorted({*BY_TOPIC, chosen} - {BLANK})
    return [(name, f"{name.partition('/')[0].capitalize()}: {problems.bank()[name].title}") for name in names]
