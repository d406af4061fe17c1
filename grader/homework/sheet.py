"""What a problem page shows of each part."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from django.utils import timezone

from grader.homework import boxes, releasing
from grader.homework.models import Grade, Verdict
from grader.homework.progress import PartProgress, Progress


@dataclass
class Row:
    letter: str
    progress: PartProgress
    is_open: bool
    hints_shown: int
    draft: str | None

    @property
    def field(self) -> str:
        return boxes.PREFIX + self.progress.part.id

    @property
    def history(self) -> list[Grade]:
        """The grades, less those that only repeat the one before: the form sends every box each time."""
        shown: list[Grade] = []
        for grade in self.progress.grades:
            if not shown or (shown[-1].typed, shown[-1].verdict) != (grade.typed, grade.verdict):
                shown.append(grade)
        return shown

    @property
    def mark(self) -> Grade | None:
        """The grade to show beside the box: the latest, or for a closed part the one that stands."""
        latest = self.progress.grades[-1] if self.progress.grades else None
        return latest if self.is_open else self.progress.standing or latest

    @property
    def did_better_before(self) -> bool:
        return any(grade.score > self.mark.score for grade in self.progress.grades) if self.mark else False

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
        return self.mark.typed if self.mark and self.mark.verdict != Verdict.CLOSED else ""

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
        return self.progress.part.hints_html[: self.hints_shown]

    @property
    def next_hint(self) -> int | None:
        return self.hints_shown + 1 if self.hints_shown < len(self.progress.part.hints_html) else None


def rows(progress: Progress, drafts: Mapping[str, str] | None = None) -> dict[str, Row]:
    now, shown = timezone.now(), releasing.hints_shown(progress.exercise)
    return {
        name: Row(
            letter=ascii_lowercase[index] if index < len(ascii_lowercase) else str(index + 1),
            progress=part,
            is_open=not part.finished and not progress.why_closed(part, now),
            hints_shown=shown[name],
            draft=(drafts or {}).get(name),
        )
        for index, (name, part) in enumerate(progress.parts.items())
    }
