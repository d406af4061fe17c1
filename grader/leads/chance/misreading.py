"""Whether an honest student could reach a classmate's key by misreading their own values."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

Given = Mapping[str, str]

MOST = 10_000.0  # no single problem is trusted further
MISREADERS = 0.2  # a generous share of students who misread a value of any one problem


@dataclass(frozen=True)
class Kinship:
    """How two students' values compare. Those that are the same for everyone are left out."""

    unlike: tuple[tuple[str, str, str], ...]  # the name, the student's value and the classmate's
    alike: int

    @property
    def swapped(self) -> int:
        """How many of the classmate's values are the student's own, under each other's names."""
        changes = {(own, theirs) for _, own, theirs in self.unlike}
        return 2 if any((theirs, own) in changes for own, theirs in changes) else 0

    @property
    def is_one_slip(self) -> bool:
        return len(self.unlike) <= max(1, self.swapped)

    def trust(self, freedom: int, class_size: int) -> float:
        """The most that the closeness of a match on `freedom` unrelated parts may count for."""
        if self.is_one_slip:
            return 1.0
        # The other value may have no bearing on the answers.
        if len(self.unlike) <= max(1, self.swapped) + 1:
            return 10.0
        # The parts may rest only on values that the two share and on one misread. That is a grid, and the class's
        # keys show no grid finer than one pair of them.
        if self.alike + max(1, self.swapped) >= freedom:
            return min(class_size / 2 / MISREADERS, MOST)
        return MOST


def varying(givens: Iterable[Given]) -> set[str]:
    seen: dict[str, str] = {}
    return {name for given in givens for name, text in given.items() if seen.setdefault(name, text) != text}


def kinship(own: Given, theirs: Given, names: set[str]) -> Kinship:
    shared = [name for name in own if name in names and name in theirs]
    unlike = tuple((name, own[name], theirs[name]) for name in shared if own[name] != theirs[name])
    return Kinship(unlike, len(shared) - len(unlike))
