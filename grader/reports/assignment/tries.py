"""One student's answers to one part, boiled down to what the report asks of them."""

import math
from dataclasses import dataclass
from typing import NamedTuple


class Wrong(NamedTuple):
    """A wrong answer that was not carried."""

    grade: int
    size: float | None
    mistake: str
    option: str  # how a choice was read


class Key(NamedTuple):
    """See problems.likeness.key_sizes."""

    type: str = "choice"
    size: float | None = None
    either_sign: bool = False

    def ratio(self, size: float | None) -> float | None:
        """How many times the key an answer is. Nothing is a multiple of zero."""
        if size is None or not self.size or not math.isfinite(ratio := size / self.size):
            return None
        return abs(ratio) if self.either_sign else ratio


@dataclass(slots=True)
class Tries:
    """From the first marked answer to the first right one."""

    student: int
    key: Key
    first_grade: int
    first_right: bool
    first_carried: bool
    attempts: int = 0
    solved: bool = False
    wrong: tuple[Wrong, ...] = ()  # the student's own
    doubtful: tuple[Wrong, ...] = ()  # given while an earlier value of theirs stood wrong, which may be the cause
    strength: float | None = None  # see `strengths`

    @property
    def met_the_key(self) -> bool:
        """Right without having been told that an answer of their own was wrong, which lets a student hunt for it."""
        return self.solved and not self.wrong


def strength(right: float, tried: float) -> float | None:
    """Both count in problems. Half a problem that is half right is added, so that one lucky answer proves little."""
    # Rounded, so that equal work ties whatever the order of its sum.
    return round((right + 0.25) / (tried + 0.5), 9) if tried > 1e-6 else None
