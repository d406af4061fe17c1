"""A page of leads as staff read them: the answers beside both keys, the times, and the chance in words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils.formats import number_format
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.courses import roles
from grader.courses.cohorts import Cohort
from grader.homework.models import Exercise, Grade, Problem, Submission, Variant, Verdict
from grader.homework.sheet import letter
from grader.leads.chance.weighing import Lead, Match
from grader.leads.finding import Search

# Nothing rarer can be checked by simulation, or should weigh more with a reader.
RAREST = 1_000_000


@dataclass(frozen=True)
class Line:
    letter: str
    ask_html: str
    typed: str
    sent_at: datetime
    is_explained: bool
    own_html: str
    theirs_html: str


@dataclass(frozen=True)
class Comparison:
    problem: Problem
    match: Match
    exercise: int
    their_exercise: int
    lines: list[Line]
    solved_at: datetime | None  # when the classmate had answered all these parts rightly
    shown_at: datetime | None  # when the classmate saw the solution

    @property
    def sent_at(self) -> datetime:
        return max(line.sent_at for line in self.lines)

    @property
    def was_solved(self) -> bool:
        return self.solved_at is not None and self.solved_at <= self.sent_at

    @property
    def was_shown(self) -> bool:
        return self.shown_at is not None and self.shown_at <= self.sent_at


@dataclass(frozen=True)
class Entry:
    student: User
    classmate: User | None  # None where the reader may not see them
    chance: str
    comparisons: list[Comparison]


def entries(cohort: Cohort, search: Search, leads: Sequence[Lead]) -> list[Entry]:
    people = {one for lead in leads for one in (lead.student, lead.classmate)}
    users = User.objects.filter(pk__in=people)
    if cohort.is_limited:
        users = users.filter(pk__in=roles.in_care_of(cohort.staff).values("user"))
    named = {user.pk: user for user in users}
    matches = [(lead, match) for lead in leads for match in lead.matches]
    own = [search.dealt[match.problem, lead.student] for lead, match in matches]
    theirs = [search.dealt[match.problem, lead.classmate] for lead, match in matches]
    variants = Variant.objects.only("data").in_bulk({one.variant for one in own + theirs})
    submissions = Submission.objects.in_bulk({one.submission for _, match in matches for one in match.answers.values()})
    their_exercises = {one.exercise for one in theirs}
    shown = dict(Exercise.objects.filter(pk__in=their_exercises).values_list("pk", "solution_shown_at"))
    solved = _solved(their_exercises)

    def comparison(lead: Lead, match: Match) -> Comparison:
        mine, other = search.dealt[match.problem, lead.student], search.dealt[match.problem, lead.classmate]
        lines = []
        for index, (name, part) in enumerate(variants[mine.variant].content.parts.items()):
            if answer := match.answers.get(name):
                sent, key = submissions[answer.submission], variants[other.variant].content.parts[name]
                typed = (sent.answers[name], sent.received_at, answer.is_explained)
                lines.append(Line(letter(index), part.ask_html, *typed, part.answer_html, key.answer_html))
        times = [solved[other.exercise, name] for name in match.answers if (other.exercise, name) in solved]
        solved_at = max(times) if len(times) == len(match.answers) else None
        problem = search.problems[match.problem]
        return Comparison(problem, match, mine.exercise, other.exercise, lines, solved_at, shown[other.exercise])

    return [
        Entry(
            named[lead.student],
            named.get(lead.classmate),
            in_words(lead.chance),
            [comparison(lead, match) for match in lead.matches],
        )
        for lead in leads
    ]


def in_words(chance: float) -> str:
    """To one figure, rounded in the student's favour."""
    if chance * RAREST <= 1:
        return _("less than 1 in a million")
    odds = str(int(round(1 / chance, 6)))
    rounded = int(odds[0].ljust(len(odds), "0"))
    return _("at most about 1 in %(number)s") % {"number": number_format(rounded, force_grouping=True)}


def _solved(exercises: set[int]) -> dict[tuple[int, str], datetime]:
    """When each part was first marked right. A regrade does not take back what they had learnt."""
    grades = Grade.on_present_values().filter(exercise__in=exercises, verdict=Verdict.CORRECT)
    grades = grades.order_by("-submission__received_at")
    return {(pk, part): at for pk, part, at in grades.values_list("exercise", "part", "submission__received_at")}
