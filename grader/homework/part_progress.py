"""Where a student stands on one part: attempts, costs, the late penalty and any override."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from grader.homework.models import Grade, Override, Verdict
from grader.homework.terms import Terms


class Claim(NamedTuple):
    """The share of a part that an answer earned before any late penalty, and when."""

    score: float
    at: datetime
    cost: int = 0  # the per cent that attempts and hints took from it


def overruled(score: float, override: Override | None, theirs: Terms) -> float:
    if override is None or override.score is None:
        return score
    given = override.score * (100 - (theirs.penalty(override.earned_at) if override.earned_at else 0)) / 100
    return max(given, score) if override.is_floor else given


@dataclass
class PartProgress:
    points: float
    limit: int | None
    terms: Terms
    grades: list[Grade] = field(default_factory=list)
    hints: list[datetime] = field(default_factory=list)
    kept: list[Claim] = field(default_factory=list)
    override: Override | None = None

    @property
    def marked(self) -> list[Grade]:
        return [grade for grade in self.grades if grade.is_marked]

    @property
    def attempts_used(self) -> int:
        return sum(grade.uses_attempt for grade in self.grades)

    @property
    def attempts_left(self) -> int | None:
        return None if self.limit is None else max(self.limit - self.attempts_used, 0)

    @property
    def solved(self) -> bool:
        return any(grade.verdict == Verdict.CORRECT for grade in self.grades)

    @property
    def finished(self) -> bool:
        return self.solved or self.attempts_left == 0

    def cost(self, wrong_attempts: int, at: datetime) -> int:
        """The per cent that so many attempts take, with the hints seen by that moment."""
        rules = self.terms.assignment
        return min(rules.attempt_cost * wrong_attempts + rules.hint_cost * sum(seen <= at for seen in self.hints), 100)

    def claims(self) -> Iterator[Claim]:
        used = 0
        for grade in self.grades:
            used += grade.uses_attempt  # an answer sent again shares the cost of the latest attempt
            if score := grade.score_under(self.terms.assignment):
                at = grade.submission.received_at
                cost = self.cost(max(used - 1, 0), at)
                yield Claim(score * (100 - cost) / 100, at, cost)

    def net(self, claim: Claim) -> float:
        return claim.score * (100 - self.terms.penalty(claim.at)) / 100

    def best(self, claims: Iterable[Claim]) -> float:
        return max(map(self.net, claims), default=0)

    def own_score_by(self, moment: datetime | None) -> float:
        """What the marks give for the work that came in before then."""
        return self.best(claim for claim in (*self.claims(), *self.kept) if moment is None or claim.at < moment)

    @property
    def own_score(self) -> float:
        """What the marks give, but for any override."""
        return self.best([*self.claims(), *self.kept])

    @property
    def score(self) -> float:
        return overruled(self.own_score, self.override, self.terms)

    @property
    def is_overruled(self) -> bool:
        """Whether it is an override that gives its score."""
        return self.override is not None and (not self.override.is_floor or self.score > self.own_score)

    @property
    def counts_from(self) -> datetime | None:
        """When the work that gives its score came in."""
        if self.override and self.is_overruled:
            return self.override.earned_at
        best = max(sorted([*self.claims(), *self.kept], key=lambda claim: claim.at), key=self.net, default=None)
        return best.at if best else None

    @property
    def standing(self) -> Grade | None:
        """The answer that later parts follow through from: the right one, or else the latest that was readable."""
        marked = self.marked
        return next((grade for grade in marked if grade.verdict == Verdict.CORRECT), marked[-1] if marked else None)

    def has_tried(self, new: Grade) -> bool:
        """Whether an earlier answer was the same text, or another spelling that read just the same."""
        return any(
            old.typed.split() == new.typed.split() or old.reading_html == new.reading_html for old in self.marked
        )
