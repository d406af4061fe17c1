"""What a problem page shows of each part. While marks are hidden, nothing here depends on them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from string import ascii_lowercase

from django.utils import timezone
from django.utils.translation import gettext as _

import problems
from grader.homework import boxes, policy
from grader.homework.models import Grade, Verdict
from grader.homework.part_progress import PartProgress
from grader.homework.progress import Progress

# In place of a verdict that the student may not see yet.
SAVED = "saved"


@dataclass
class Row:
    letter: str
    part: problems.Part
    progress: PartProgress
    weight: float  # the assignment's points for each of the template's
    shows_marks: bool
    is_open: bool
    why_shut: str
    draft: str | None
    takes_override: bool  # not while the whole problem has a fixed score, or full credit

    @property
    def field(self) -> str:
        return boxes.PREFIX + self.part.id

    @property
    def points(self) -> float:
        return self.part.points * self.weight

    @property
    def earned(self) -> float | None:
        part = self.progress
        has_any = part.marked or part.kept or (part.override and self.takes_override)
        return (
            (part.score if self.takes_override else part.own_score) * self.points
            if self.shows_marks and has_any
            else None
        )

    @property
    def solved(self) -> bool:
        return self.shows_marks and self.progress.solved

    @property
    def grades(self) -> list[Grade]:
        return [self.shown(grade) for grade in self.progress.grades]

    def shown(self, grade: Grade) -> Grade:
        if self.shows_marks or not grade.is_marked:
            return grade
        facts = {name: getattr(grade, name) for name in ("submission", "part", "uses_attempt", "reading_html")}
        return Grade(verdict=SAVED, **facts)

    @property
    def history(self) -> list[Grade]:
        """The grades, less those that only repeat the one before: the form sends every box each time."""
        shown: list[Grade] = []
        for grade in self.grades:
            if not shown or (shown[-1].typed, shown[-1].verdict) != (grade.typed, grade.verdict):
                shown.append(grade)
        return shown

    @property
    def mark(self) -> Grade | None:
        """The grade to show beside the box: the latest, or for a closed part the one that stands."""
        grades = self.grades
        latest = grades[-1] if grades else None
        if self.is_open:
            return latest
        standing = self.progress.standing if self.shows_marks else next((g for g in grades[::-1] if g.is_marked), None)
        return standing or latest

    @property
    def did_better_before(self) -> bool:
        mark = self.mark
        return any(grade.score > mark.score for grade in self.grades) if mark else False

    @property
    def deductions(self) -> list[str]:
        """Why the points are not simply what the marks say."""
        part = self.progress
        best = max(part.claims(), key=part.net, default=None)
        if not self.shows_marks or (part.is_overruled and self.takes_override):
            return []
        if part.best(part.kept) > (part.net(best) if best else 0):
            return [_("The points earned before this problem was changed are kept.")]
        notes = []
        if best and best.cost:
            notes.append(_("Wrong attempts and hints cost %(n)d%%.") % {"n": best.cost})
        if best and (penalty := part.terms.penalty(best.at)):
            notes.append(_("Answering late cost %(n)d%%.") % {"n": penalty})
        return notes

    @property
    def refused(self) -> Grade | None:
        """The latest answer, if it came too late to be marked and is not the one on show."""
        latest = self.progress.grades[-1] if self.progress.grades else None
        if latest and latest.verdict == Verdict.CLOSED and self.mark and latest.typed != self.mark.typed:
            return latest
        return None

    @property
    def submitted(self) -> str:
        """The text that the server has already dealt with. An answer refused while the part was shut is not that."""
        mark = self.mark
        return mark.typed if mark and mark.verdict != Verdict.CLOSED else ""

    @property
    def text(self) -> str:
        if self.is_open and self.draft is not None:
            return self.draft
        return self.mark.typed if self.mark else ""

    @property
    def ticked(self) -> list[str]:
        return self.text.split("\n")

    @property
    def hints(self) -> tuple[str, ...]:
        return self.part.hints_html[: len(self.progress.hints)]

    @property
    def next_hint(self) -> int | None:
        return len(self.hints) + 1 if len(self.hints) < len(self.part.hints_html) else None


def letter(index: int) -> str:
    return ascii_lowercase[index] if index < len(ascii_lowercase) else str(index + 1)


def rows(progress: Progress, drafts: Mapping[str, str] | None = None, for_staff: bool = False) -> dict[str, Row]:
    now = timezone.now()
    shows_marks = for_staff or policy.marks_are_shown(progress.exercise, progress.terms, now)
    weight = progress.exercise.problem.points / (progress.total or 1)
    found = {}
    for index, (name, part) in enumerate(progress.parts.items()):
        is_done = shows_marks and part.solved
        why_shut = "" if is_done else _why_shut(progress, part, now)
        content, draft = progress.content.parts[name], (drafts or {}).get(name)
        is_open = not (is_done or why_shut)
        found[name] = Row(
            letter(index), content, part, weight, shows_marks, is_open, why_shut, draft, progress.parts_count
        )
    return found


def _why_shut(progress: Progress, part: PartProgress, now: datetime) -> str:
    if not policy.why_closed(progress, part, now):
        return ""
    if part.attempts_left == 0:
        return _("No attempts left")
    if progress.terms.is_closed:
        return _("Closed")
    if progress.exercise.solution_shown_at:
        return _("Closed, because you have seen the solution")
    return _("Closed, because you have finished this problem")
