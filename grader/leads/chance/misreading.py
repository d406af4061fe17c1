"""Whether an honest student could reach a classmate's key by misreading their own values."""

from collections.abc import Mapping
from dataclasses import dataclass

Given = Mapping[str, str]

MOST = 10_000.0  # no single problem is trusted further


@dataclass(frozen=True)
class Kinship:
    """How two students' values differ."""

    unlike: tuple[tuple[str, str, str], ...]  # the name, the student's value and the classmate's

    @property
    def swapped(self) -> int:
        """How many of the classmate's values are the student's own, under each other's names."""
        changes = {(own, theirs) for _, own, theirs in self.unlike}
        return 2 if any((theirs, own) in changes for own, theirs in changes) else 0

    @property
    def is_one_slip(self) -> bool:
        return len(self.unlike) <= max(1, self.swapped)

    @property
    def trust(self) -> float:
        """The most that the closeness of a match may count for."""
        if self.is_one_slip:
            return 1.0
        # The other value may have no bearing on the answers.
        if len(self.unlike) <= max(1, self.swapped) + 1:
            return 10.0
        return MOST


def kinship(own: Given, theirs: Given) -> Kinship:
    return Kinship(tuple((name, text, theirs[name]) for name, text in own.items() if theirs.get(name, text) != text))
