"""One student's problem, as stored: it shows and marks without solving anything."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import Any

from problems.marking import Mark, Marker, Reading, reading
from problems.pages.solution import highlighted
from problems.parts import PARTS
from problems.parts.part import DecimalMark, Part
from solvers.core.frozen import FrozenGraph

FORMAT = 1


class Variant:
    """Made by `Template.variant` or `Variant.from_json`."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        if data.get("format") != FORMAT:
            raise ValueError(f"This Freebody reads stored variants of format {FORMAT}, not {data.get('format')}.")
        self._data = data
        self.title: str = data["title"]
        self.given: Mapping[str, str] = MappingProxyType(data["given"])
        self.statement_html: str = data["statement_html"]
        self.figure_svg: str | None = data["figure_svg"]
        self.solution_html: str = data["solution_html"]
        # A database may not keep the order of keys, so it is stored by itself.
        self.parts: Mapping[str, Part] = {
            id: PARTS[data["parts"][id]["type"]](id, data["parts"][id], data["symbols"]) for id in data["order"]
        }
        self._graph = FrozenGraph(**data["graph"])

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Variant:
        return cls(data)

    def to_json(self) -> dict[str, Any]:
        return copy.deepcopy(dict(self._data))

    def grade(
        self,
        answers: Mapping[str, str],
        *,
        earlier: Mapping[str, str] = MappingProxyType({}),
        decimal_mark: DecimalMark = None,
        carried: float = 0.8,
    ) -> dict[str, Mark]:
        """A mark for each part answered.

        `earlier` holds the latest readable answers of former submissions, for follow-through, which scores `carried`.
        """
        marker = Marker(self.parts, self._graph, answers, earlier, decimal_mark)
        return {id: marker.mark(id, carried) for id in answers}

    def read(self, part: str, text: str, *, decimal_mark: DecimalMark = None) -> Reading:
        return reading(self.parts[part], text, decimal_mark)

    def solution_for(self, mistakes: Iterable[tuple[str, str]]) -> str:
        """The solution, with a mark on the steps where these (part, mistake) pairs went wrong."""
        says = (self.parts[part]._say(mistake) for part, mistake in mistakes if part in self.parts)
        return highlighted(self.solution_html, [(say["steps"], say["html"]) for say in says if say["html"]])
