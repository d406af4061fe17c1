"""The record of what an import does: what is new, what changes, and what is at fault."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from grader.authoring.cleaning import Cleaned
from grader.authoring.models import Template, TemplateVersion
from grader.authoring.transfer.unpacking import File
from grader.refusals import BadInputError
from problems import TemplateError


@dataclass(frozen=True)
class Change:
    """`version` is not stored yet. `repeats` is the number of an earlier version that had the same text."""

    template: Template
    version: TemplateVersion
    only_images: bool = False
    repeats: int | None = None


@dataclass(frozen=True)
class NewImage:
    name: str
    content: bytes
    clean: Cleaned | None  # None where the site has this content already
    replaces: bool


@dataclass(frozen=True)
class Fault:
    """One that `can_wait` is in a text that can be stored, and mended in the editor."""

    path: str
    message: str
    line: int | None = None
    can_wait: bool = False


@dataclass
class Plan:
    """`basis` is the state of the bank that it was made for."""

    basis: object
    new: list[Change] = field(default_factory=list)
    updated: list[Change] = field(default_factory=list)
    unchanged: list[Template] = field(default_factory=list)
    images: list[NewImage] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    @property
    def changes_nothing(self) -> bool:
        return not (self.new or self.updated or self.images)

    def is_blocked(self, keep_faulty: bool) -> bool:
        return any(not (keep_faulty and fault.can_wait) for fault in self.faults)

    @contextmanager
    def blaming(self, file: File) -> Iterator[None]:
        """Note the fault and go on, so that one report names every file that needs mending."""
        try:
            yield
        except TemplateError as error:
            self.faults.append(Fault(file.path, error.message, error.line))
        except BadInputError as refusal:
            self.faults.append(Fault(file.path, str(refusal)))
