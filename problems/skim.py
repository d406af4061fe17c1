"""What a template is about, read from its lines without parsing it. A search can afford this for a whole bank."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from problems.source.encoding import read_text
from solvers.catalogue import TOPICS

TEACHING_ORDER = tuple(TOPICS)

_BLOCK = re.compile(r"^(\w+) *:(.*(?:\n(?:[ #-].*)?$)*)", re.MULTILINE)
_ASK = re.compile(r"^( +)ask *:(.*(?:\n\1 .*)*)", re.MULTILINE)
_TYPE = re.compile(r"""[\n{,] *type *: *["']?([\w-]+)""")


@dataclass(frozen=True)
class Skim:
    """`wording` is the statement and what the parts ask. `part_types` names each kind once."""

    source: str
    title: str
    topics: tuple[str, ...]
    wording: str
    part_types: tuple[str, ...]


def skim(source: str) -> Skim:
    """Never raises. It is exact for the layout of the built-in templates, and a fair guess for any other."""
    blocks = dict(_BLOCK.findall(source))
    parts = blocks.get("parts", "")
    prose = " ".join([blocks.get("statement", ""), *(ask for _, ask in _ASK.findall(parts))])
    types = _TYPE.findall(parts)
    if len(re.findall(r"\bask *:", parts)) > len(types):
        types.insert(0, "number")
    return Skim(
        source=source,
        title=blocks.get("title", "").partition("\n")[0].strip(),
        topics=tuple(re.findall(r"\w[\w-]*", blocks.get("topics", "").partition("\n")[0])),
        wording=" ".join(re.sub(r"\{\{[^{}]*\}\}", " ", prose).split()),
        part_types=tuple(dict.fromkeys(types)),
    )


@cache
def built_in() -> Mapping[str, Skim]:
    """The templates of `bank()`, with their topics in the order in which a course meets them."""
    paths = sorted(Path(__file__).with_name("bank").glob("*/*.yaml"))
    paths.sort(key=lambda path: (*TEACHING_ORDER, path.parent.name).index(path.parent.name))
    return {f"{path.parent.name}/{path.stem}": skim(read_text(path)) for path in paths}
