"""Which mistakes a problem can diagnose, and in what words, for reports on a whole class."""

from __future__ import annotations

from collections.abc import Iterator

from problems.errors import TemplateError
from problems.parts.measured import MeasuredPart, mean_size
from problems.parts.part import Part
from problems.source.outline import Outline
from problems.variant import Variant
from solvers.core.frozen import load

# Told from the size of any wrong answer, so they say how it is wrong and not why.
GENERAL = ("sign", "power-of-ten", "near-miss")


def diagnosable(variant: Variant) -> dict[str, list[str]]:
    """The ids that marking can record, each with the HTML of its message in every part where it can."""
    found: dict[str, list[str]] = {}
    for part in variant.parts.values():
        for name in _recorded(part):
            found.setdefault(name, []).append(part._say(name)["html"])
    return found


def message_html(variant: Variant, mistake: str) -> str:
    """Also for a mistake that another nearly hides. Empty if the variant does not know it."""
    return next(filter(None, (part._say(mistake)["html"] for part in variant.parts.values())), "")


def authors_own(source: str) -> dict[str, str]:
    """The mistakes that a template's text declares, each with its `say` as written."""
    try:
        questions = Outline(source, lambda image: image).questions
    except TemplateError:  # stored variants outlive what a later release can read
        return {}
    return {name: one.say.text.value for question in reversed(questions) for name, one in question.mistakes.items()}


def _recorded(part: Part) -> Iterator[str]:
    """Of mistakes that give one answer only the first is recorded, and a solver's gives way to `sign`."""
    listed = part._data["mistake_values"]
    if not isinstance(part, MeasuredPart):
        yield from {tuple(indices): name for name, indices in reversed(listed)}.values()
        return
    taken = {_rounded(mean_size(-part._values[0]))}
    for name, value in listed:
        size = _rounded(mean_size(load(value)))
        if name in part._data["own_mistakes"] or size not in taken:
            yield name
        taken.add(size)
    yield from ("degrees-radians",) if part._is_angle else ()
    yield from (name for name in GENERAL if name != "sign" or not part._data["either_sign"])


def _rounded(size: float | None) -> str:
    return f"{size or 0:.6g}"
