"""One student's wrong answers to one problem, as the sets that may have come from a classmate together."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple


class Answer(NamedTuple):
    """A wrong one. It is explained if the marking named its mistake, or it follows from an earlier answer."""

    submission: int
    part: str
    size: float
    is_explained: bool


Try = dict[str, Answer]


def tries_of(answers: Sequence[Answer]) -> list[Try]:
    """From answers in the order sent. Parts may come one at a time, or be put right before the next is sent."""
    # An answer that is sent again may be marked otherwise, but keeps the explanation that it once had.
    explained = {(one.part, one.size) for one in answers if one.is_explained}
    firsts: Try = {}
    states: list[Try] = [{}]
    for _, sent in groupby(answers, lambda one: one.submission):
        last = states[-1]
        new = {
            one.part: one._replace(is_explained=True) if (one.part, one.size) in explained else one
            for one in sent
            if one.part not in last or last[one.part].size != one.size
        }
        if new:
            states.append(last | new)
            firsts = new | firsts
    # A set that the next one only adds to is no try of its own.
    tries = [state for state, after in pairwise([*states, {}]) if not state.items() <= after.items()]
    if firsts not in tries:
        tries.append(firsts)
    return [one for one in tries if len(one) > 1 and not all(answer.is_explained for answer in one.values())]
