"""A parsed template, and the bank of those that come with Freebody."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from problems.generation.draw import best_draw
from problems.generation.snapshot import snapshot
from problems.pages.images import Locate, near
from problems.source.encoding import read_text
from problems.source.outline import Outline
from problems.variant import Variant

_BANK = Path(__file__).with_name("bank")


class Template:
    """Made by `parse` or `load`. `varies` is False where every student gets the same problem."""

    def __init__(self, source: str, locate: Locate) -> None:
        self._outline = outline = Outline(source, locate)
        self.source = source
        self.title, self.topics = outline.title, outline.topics
        self.points = sum(question.points for question in outline.questions)
        self.varies = outline.draws

    def variant(self, seed: int, given: Mapping[str, str] | None = None) -> Variant:
        """Draws values, solves, and writes the solution. `given` keeps the values of an earlier variant."""
        return Variant(snapshot(best_draw(self._outline, seed, given or {})).data)


def parse(text: str, images: Mapping[str, str] | None = None) -> Template:
    """Raises TemplateError. Faults that show only with values, such as mixed dimensions, are raised by `variant`.

    `images` gives the address of each image that the text may show, by name.
    """
    return Template(text, (images or {}).get)


def load(path: str | os.PathLike[str]) -> Template:
    """Images are found beside the file, or in an `images` folder at or above it, and go into the variants."""
    return Template(read_text(Path(path)), near(Path(path)))


class _Bank(Mapping[str, Template]):
    """Reads each template when it is first wanted, since a command seldom needs more than a few."""

    def __init__(self) -> None:
        self._paths = {f"{path.parent.name}/{path.stem}": path for path in sorted(_BANK.glob("*/*.yaml"))}
        self._load = cache(load)

    def __getitem__(self, name: str) -> Template:
        return self._load(self._paths[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._paths)

    def __len__(self) -> int:
        return len(self._paths)


@cache
def bank() -> Mapping[str, Template]:
    """The built-in templates, by "topic/name"."""
    return _Bank()
