"""What a mistake's id means in each problem, and in which problems it could show.

A solver's id means the same everywhere. An author's means the same only where its sentence is the same.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from django.db.models import OuterRef, QuerySet, Subquery
from django.utils.html import escape
from django.utils.translation import gettext as _

from grader.homework.models import Problem, Variant
from grader.insights.phrasing import phrased
from problems import slips

_authors_own = lru_cache(maxsize=256)(slips.authors_own)


class Key(NamedTuple):
    mistake: str
    written: str = ""  # an author's sentence, as it stands in the template

    @property
    def is_general(self) -> bool:
        return self.mistake in slips.GENERAL and not self.written


@dataclass(frozen=True)
class Meaning:
    key: Key
    messages: Sequence[str]  # as HTML, in each part where it can show

    @property
    def is_personal(self) -> bool:
        """Whether the message holds the values of one student."""
        return "{{" in self.key.written

    @property
    def did(self) -> str:
        """HTML that follows a share of the class."""
        words = {"name": escape(self.key.mistake.replace("-", " ").replace("_", " "))}
        return self._general or self._own_words or _("made the mistake called “%(name)s”.") % words

    @property
    def advice(self) -> str:
        """As HTML, whatever else the student is told."""
        said = phrased(self.messages[0])
        return "" if self._general else self.messages[0] if said.did and not self._own_words else said.advice

    @property
    def others(self) -> list[str]:
        return [other for message in self.messages for other in phrased(message).others]

    @property
    def _own_words(self) -> str:
        is_fixed = not self.is_personal or "{{" not in (phrased(escape(self.key.written)).did or "{{")
        return phrased(self.messages[0]).did if is_fixed else ""

    @property
    def _general(self) -> str | None:
        known = {
            Key("sign"): _("had the right size but the wrong sign."),
            Key("power-of-ten"): _("were out by a power of ten."),
            Key("near-miss"): _("were close, but outside the tolerance."),
            Key("degrees-radians"): _("mixed up degrees and radians."),
        }
        return known.get(self.key)


def of(problems: Sequence[Problem], made: Mapping[tuple[int, str], int]) -> dict[int, dict[str, Meaning]]:
    """By problem and id. `made` has each problem and id that was recorded, with a variant on which it was.

    One variant speaks for its problem. Another is read only for a mistake that its own values let show.
    """
    first = Variant.objects.filter(problem=OuterRef("pk"), template=OuterRef("template")).order_by("pk")
    chosen = Problem.objects.filter(pk__in=[one.pk for one in problems]).values(one=Subquery(first.values("pk")[:1]))
    found: dict[int, dict[str, Meaning]] = {one.pk: {} for one in problems}
    for variant in _variants().filter(pk__in=chosen):
        for mistake, messages in slips.diagnosable(variant.content).items():
            found[variant.problem_id][mistake] = Meaning(_key(variant, mistake), messages)
    rest = {(problem, mistake): pk for (problem, mistake), pk in made.items() if mistake not in found[problem]}
    # Zero is no variant. It keeps the number of queries the same when nothing is left over.
    variants = {one.pk: one for one in _variants().filter(pk__in={0, *rest.values()})}
    for (problem, mistake), pk in rest.items():
        message = slips.message_html(variants[pk].content, mistake)
        found[problem][mistake] = Meaning(_key(variants[pk], mistake), [message])
    return found


def _variants() -> QuerySet[Variant]:
    return Variant.objects.select_related("template").only("problem", "data", "template__source")


def _key(variant: Variant, mistake: str) -> Key:
    source = variant.template.source
    # Few templates declare a mistake, and only those are worth parsing.
    written = _authors_own(source).get(mistake, "") if mistake in source and "mistakes" in source else ""
    return Key(mistake, " ".join(written.split()))
