"""Whether a part's key may be wrong. benchmarks/flags.py measures these rules, and docs/reports.md states them."""

import math
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass, replace
from enum import StrEnum

from grader.reports.assignment import likes
from grader.reports.assignment.likes import Given, Group
from grader.reports.assignment.tries import Tries

FEWEST = 5  # students behind any finding
CLEAR = 2.5  # standard errors


class Kind(StrEnum):
    SHARED = "shared"  # many give one wrong value, or one wrong formula
    OPTION = "option"  # strong students favour one wrong option
    STRONG = "strong"  # strong students fail it
    SLIP = "slip"  # no flag: a common wrong answer that the template could diagnose


@dataclass
class Finding:
    kind: Kind
    group: Group
    among: int  # the students that the group was drawn from
    right: int  # those of them who met the key
    set_aside: int = 0  # students whose every wrong answer may have come of an earlier part

    @property
    def is_flag(self) -> bool:
        return self.kind != Kind.SLIP


def examine(everyone: Sequence[Tries]) -> Finding | None:
    witnesses = _witnesses(everyone)
    if found := _judge(witnesses) if len(witnesses) >= FEWEST else None:
        found.set_aside = len(everyone) - len(witnesses)
    return found


def _witnesses(everyone: Sequence[Tries]) -> list[Tries]:
    """Those whose answers say something of this part's key, and not only of an earlier part.

    A value that several students reach with no earlier slip needs none to explain it, whoever else gives it.
    """
    common = likes.largest(_answers(everyone))
    is_known = len(common) >= 3 and everyone[0].key.type != "choice"
    found = []
    for tries in everyone:
        if is_known and (alike := tuple(one for one in tries.doubtful if common.is_like(Given(tries, one)))):
            found.append(replace(tries, wrong=tries.wrong + alike))
        elif tries.solved or tries.wrong:
            found.append(tries)
    return found


def _judge(witnesses: Sequence[Tries]) -> Finding | None:
    # However hard a part is, a key that the better students reach by themselves is sound.
    backing = _edge(witnesses, {tries.student for tries in witnesses if tries.met_the_key})
    if witnesses[0].key.type == "choice":
        found = _favoured_option(witnesses, backing) or _rival(witnesses, backing, share=0.6, odds=4)
        return found or _strong_fail(witnesses, backing)
    undiagnosed = likes.largest(given for given in _answers(witnesses) if not given.answer.mistake)
    if _is_stuck(witnesses, undiagnosed, backing):
        return _finding(Kind.SHARED, undiagnosed, witnesses)
    if found := _rival(witnesses, backing, share=0.3, odds=3) or _strong_fail(witnesses, backing):
        return found
    is_common = len(undiagnosed) >= max(FEWEST, 0.15 * len(witnesses))
    return _finding(Kind.SLIP, undiagnosed, witnesses) if is_common else None


def _is_stuck(witnesses: Sequence[Tries], group: Group, backing: float) -> bool:
    """A slip is made by weaker students, who go on to mend it. The true answer to a wrong key is neither."""
    if group.unsolved < max(FEWEST, 0.25 * len(witnesses)):
        return False
    if 2 * group.unsolved > len(witnesses):
        return True  # whoever they are, the question is worth reading again
    # A key that is wrong for only some values has its backers too.
    return _edge(witnesses, group.students) >= min(max(backing - 1, 0), 1)


def _rival(witnesses: Sequence[Tries], backing: float, share: float, odds: int) -> Finding | None:
    """Diagnosed or not: a key with the wrong sign tells everyone to check their sign, and then they all get it."""
    found = _finding(Kind.SHARED, likes.largest(_answers(witnesses)), witnesses)
    is_many = len(found.group) >= max(FEWEST, share * found.among, odds * found.right)
    return found if is_many and (not found.right or _edge(witnesses, found.group.students) >= backing) else None


def _favoured_option(witnesses: Sequence[Tries], backing: float) -> Finding | None:
    strong = _strong(witnesses)
    found = _finding(Kind.OPTION, likes.largest(Given(one, one.wrong[0]) for one in strong if one.wrong), strong)
    return found if backing <= 0 and len(found.group) >= max(FEWEST, 0.6 * found.among, 2 * found.right) else None


def _strong_fail(witnesses: Sequence[Tries], backing: float) -> Finding | None:
    strong = _strong(witnesses)
    failed = Group([Given(tries, tries.wrong[0]) for tries in strong if not tries.solved])
    # Four in five, and clearly more than half, which in a small class asks for nearly all.
    is_most = backing <= CLEAR and len(failed) >= max(0.8 * len(strong), (len(strong) + CLEAR * len(strong) ** 0.5) / 2)
    is_backwards = backing < -CLEAR and 2 * len(failed) > len(strong)
    return _finding(Kind.STRONG, failed, strong) if len(failed) >= FEWEST and (is_most or is_backwards) else None


def _strong(witnesses: Sequence[Tries]) -> list[Tries]:
    """The best third by their other work, with any who tie, if they get at least half of that right at once."""
    known = sorted((tries.strength for tries in witnesses if tries.strength is not None), reverse=True)
    least = max(known[(len(known) - 1) // 3], 0.5) if known else math.inf
    return [tries for tries in witnesses if tries.strength is not None and tries.strength >= least]


def _edge(witnesses: Sequence[Tries], students: Set[int]) -> float:
    """By how many standard errors some students are stronger than the rest. Zero where there is no telling."""
    known = [(tries.strength, tries.student in students) for tries in witnesses if tries.strength is not None]
    n, members = len(known), [strength for strength, is_in in known if is_in]
    if not 0 < len(members) < n:
        return 0.0
    mean = math.fsum(strength for strength, _is_in in known) / n
    variance = math.fsum((strength - mean) ** 2 for strength, _is_in in known) / (n - 1)
    error = math.sqrt(variance * (1 / len(members) - 1 / n))
    return round((math.fsum(members) / len(members) - mean) / error, 6) if error > 1e-9 else 0.0


def _answers(witnesses: Iterable[Tries]) -> Iterable[Given]:
    return (Given(tries, answer) for tries in witnesses for answer in tries.wrong)


def _finding(kind: Kind, group: Group, among: Sequence[Tries]) -> Finding:
    return Finding(kind, group, len(among), sum(tries.met_the_key for tries in among))
