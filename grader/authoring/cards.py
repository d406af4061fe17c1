"""A template as a card: its facts, and a thumbnail of the figure that the worker draws."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from time import monotonic
from typing import Any, Literal

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grader.authoring import previews
from grader.authoring.models import Preview, TemplateVersion
from problems.skim import skim

SEED = 1
ASKING_SECONDS = 1
OVERDUE = timedelta(seconds=20)

_PART_TYPES = {"number": _("Numbers"), "formula": _("Formulas"), "choice": _("Choices")}


@dataclass(frozen=True)
class Card:
    version: TemplateVersion
    preview: Preview | None

    @property
    def part_types(self) -> list[str]:
        return [str(_PART_TYPES.get(kind, kind)) for kind in skim(self.version.source).part_types]

    @property
    def state(self) -> Literal["failed", "faulty", "waiting", "overdue", "drawn", "bare"]:
        if self.preview and self.preview.is_mishap:
            return "failed"
        if self.version.error or (self.preview and self.preview.error):
            return "faulty"
        if not self.preview or self.preview.pending_since:
            return "overdue" if self.preview and is_overdue(self.preview) else "waiting"
        return "drawn" if self.address else "bare"

    @cached_property
    def figure(self) -> str:
        """One SVG document, or nothing. Of several models side by side, it is the first."""
        found = re.search(r"<svg\b.*?</svg>", self._variant.get("figure_svg") or "", re.DOTALL)
        return found[0] if found else ""

    @property
    def is_tall(self) -> bool:
        """Such as a member above its charts. Only the top is then worth showing."""
        size = re.match(r'<svg [^>]*? width="(\d+)" height="(\d+)"', self.figure)
        return size is not None and int(size[2]) > 1.25 * int(size[1])

    @property
    def address(self) -> str:
        """Of the figure or, failing that, of the first image in the statement."""
        if self.figure:
            return reverse("version_figure", args=[self.version.pk])
        found = re.search(r'<img [^>]*?src="([^"]+)"', self._variant.get("statement_html", ""))
        return found[1] if found else ""

    @cached_property
    def _variant(self) -> Any:
        return json.loads(self.preview.data) if self.preview and self.preview.data else {}


def cards(versions: Iterable[TemplateVersion]) -> list[Card]:
    """Asks for each thumbnail. A broker that hangs would delay every one, so any left over wait for the next poll."""
    until = monotonic() + ASKING_SECONDS
    return [
        Card(version, None if version.error or monotonic() > until else previews.ask_version(version, SEED))
        for version in versions
    ]


def is_overdue(preview: Preview) -> bool:
    """Whether it has waited so long, with no worker on it, that there may be none."""
    now = timezone.now()
    in_hand = preview.claimed_until is not None and preview.claimed_until > now
    return preview.pending_since is not None and now - preview.pending_since > OVERDUE and not in_hand
