"""What the worker has made of a text, in the form that the editor shows."""

import json
import re
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

import problems
from grader.authoring import previews
from grader.authoring.editor.desk import ANSWER_PREFIX, Desk
from grader.authoring.models import Preview
from grader.refusals import RefusedError, TooFastError

_VERDICTS = {
    "correct": gettext_lazy("Correct"),
    "carried": gettext_lazy("Follows from an earlier answer"),
    "incorrect": gettext_lazy("Incorrect"),
    "invalid": gettext_lazy("Not understood"),
}


@dataclass(frozen=True)
class Outcome:
    """`queued` means that no worker has taken it up, and `faulty` that the text is to blame."""

    state: Literal["queued", "running", "ready", "faulty", "mishap", "throttled"]
    html: str = ""
    message: str = ""
    line: int | None = None
    findings: list[dict[str, Any]] = field(default_factory=list)

    @property
    def is_pending(self) -> bool:
        return self.state in ("queued", "running")


def outcome(desk: Desk, answers: Mapping[str, str], is_check: bool = False, retry: bool = False) -> Outcome:
    try:
        preview = desk.ask(is_check, retry)
    except RefusedError as refusal:
        return Outcome("throttled" if isinstance(refusal, TooFastError) else "faulty", message=str(refusal))
    if preview.pending_since:
        return Outcome("running" if previews.in_hand(preview).exists() else "queued")
    if preview.is_mishap:
        return Outcome("mishap", message=preview.error)
    if preview.error:
        return Outcome("faulty", message=preview.error, line=preview.error_line)
    return _checked(preview) if is_check else _drawn(preview, answers)


def awaited(desk: Desk, answers: Mapping[str, str], is_check: bool, seconds: float) -> Outcome:
    """For a browser with no script, which cannot ask again by itself."""
    found, deadline = outcome(desk, answers, is_check, retry=True), time.monotonic() + seconds
    while found.is_pending and time.monotonic() < deadline:
        time.sleep(0.1)
        found = outcome(desk, answers, is_check)
    return found


def _checked(preview: Preview) -> Outcome:
    report = json.loads(preview.data)
    for finding in report["findings"]:
        finding["seed"] = seed[1] if (seed := re.match(r"With seed (\d+):", finding["message"])) else ""
    errors = sum(finding["is_error"] for finding in report["findings"])
    context = {
        **report,
        "ranges": list(report["ranges"].items()),
        "errors": errors,
        "warnings": len(report["findings"]) - errors,
    }
    return Outcome("ready", render_to_string("authoring/editor/_report.html", context), findings=report["findings"])


def _drawn(preview: Preview, answers: Mapping[str, str]) -> Outcome:
    variant = preview.content
    marks = variant.grade({id: text for id, text in answers.items() if id in variant.parts})
    context = {
        "variant": variant,
        "rows": list(_rows(variant, json.loads(preview.data)["parts"], answers, marks)),
        "solution": variant.solution_for((id, mark.mistake) for id, mark in marks.items() if mark.mistake),
    }
    return Outcome("ready", render_to_string("authoring/editor/_variant.html", context))


def _rows(
    variant: problems.Variant, stored: Mapping[str, Any], answers: Mapping[str, str], marks: Mapping[str, problems.Mark]
) -> Iterator[dict[str, Any]]:
    for index, (id, part) in enumerate(variant.parts.items()):
        mark, says = marks.get(id), stored[id]["diagnoses"]
        yield {
            "part": part,
            "letter": chr(ord("a") + index),
            "field": ANSWER_PREFIX + id,
            "text": answers.get(id, ""),
            "ticked": answers.get(id, "").splitlines(),
            "mark": mark,
            "verdict": mark and _VERDICTS[mark.verdict],
            "earned": mark
            and _("%(score)g of %(points)g") % {"score": mark.score * part.points, "points": part.points},
            "mistakes": [
                {"text": _short(variant, id, name, text), "say": says[name]["html"]}
                for name, text in stored[id]["mistakes"].items()
                if name in says
            ],
        }


def _short(variant: problems.Variant, part: str, mistake: str, text: str) -> str:
    """A mistake's answer is stored at full precision. Four figures read better, if they are still diagnosed."""
    if variant.parts[part].type != "number":
        return text
    short = re.sub(r"^-?\d[\d.]*(e[-+]?\d+)?", lambda number: f"{float(f'{float(number[0]):.4g}'):g}", text)
    return short if variant.grade({part: short})[part].mistake == mistake else text
