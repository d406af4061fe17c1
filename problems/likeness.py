"""How two variants relate: whether one's answers would pass for the other's, and which values an edit keeps."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Sequence
from typing import Any

from problems.language.calls import DRAWS
from problems.marking import Mark
from problems.parts.measured import MeasuredPart, mean_size
from problems.parts.number import NumberPart
from problems.template import Template
from problems.variant import Variant


def fingerprint(variant: Variant) -> str:
    """The same for two variants with the very same answers. Choices are too few to tell by."""
    answers = [part.answer for part in variant.parts.values() if part.type != "choice"]
    return _digest(answers or dict(variant.given))


def signature(variant: Variant) -> list[Any]:
    """JSON for `are_twins`: each number with the error that it allows, and a hash of each other answer."""
    found: list[Any] = []
    for part in variant.parts.values():
        if isinstance(part, NumberPart):
            value = float(part._reference())
            found.append([abs(value) if part._data["either_sign"] else value, part._tolerance.allows(abs(value))])
        elif part.type != "choice":
            found.append(_digest(part.answer)[:16])
    return found or [fingerprint(variant)]


def are_twins(one: Sequence[Any], other: Sequence[Any]) -> bool:
    """Whether, by their signatures, copying one variant's answers could earn full marks on the other."""
    return len(one) == len(other) and all(
        abs(a[0] - b[0]) <= max(a[1], b[1]) if isinstance(a, list) and isinstance(b, list) else a == b
        for a, b in zip(one, other, strict=True)
    )


def size(mark: Mark) -> float | None:
    """What was answered, in SI. For a formula, its mean over the points at which formulas are compared."""
    return mark._size


def key_sizes(variant: Variant) -> dict[str, list[Any]]:
    """JSON: for each number and formula part, its type, its key as `size` gives it, and if either sign is right."""
    return {
        name: [part.type, mean_size(part._reference()), part._data["either_sign"]]
        for name, part in variant.parts.items()
        if isinstance(part, MeasuredPart)
    }


def own_values(variant: Variant, old: Template, new: Template) -> dict[str, str]:
    """The givens to keep across an edit: those that are drawn. A constant follows the text, as it may be the fix."""
    definitions = (*old._outline.definitions.items(), *new._outline.definitions.items())
    drawn = {name for name, definition in definitions if definition.expression.functions & DRAWS}
    return {name: text for name, text in variant.given.items() if name in drawn}


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()
