"""Whole documents: a preview of one variant, and the guide to typing answers."""

from __future__ import annotations

import base64
from functools import cache
from html import escape
from pathlib import Path

from markdown_it import MarkdownIt

from problems.variant import Variant

_PACKAGE = Path(__file__).parents[1]
STATIC_DIR = _PACKAGE / "static"

_PAGE = """
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; color: #1d2329;
  font: 1.06rem/1.55 Charter, Georgia, serif; }
h1 { font-size: 1.6rem; line-height: 1.2; }
h2 { margin-top: 2.5rem; font-size: 1.25rem; }
.asked > li { margin: 0.5rem 0; }
.aside { color: #55606b; font-size: 0.92em; }
"""


def preview_html(variant: Variant) -> str:
    """The problem and its solution as one page that needs no other file."""
    folder, font = STATIC_DIR / "problems", "stix-two-math.woff2"
    embedded = "data:font/woff2;base64," + base64.b64encode((folder / font).read_bytes()).decode()
    style = _PAGE + (folder / "problem.css").read_text(encoding="utf-8").replace(font, embedded)
    asked = []
    for part in variant.parts.values():
        unit = f" ({part.unit_html})" if part.unit_html else ""
        options = "".join(f"<li>{option.html}</li>" for option in part.options)
        asides = [part.note_html] * bool(part.note_html) + [f"Hint: {hint}" for hint in part.hints_html]
        notes = "".join(f'<div class="aside">{aside}</div>' for aside in asides)
        asked.append(f"<li>{part.ask_html}{unit}{f'<ul>{options}</ul>' if options else ''}{notes}</li>")
    figure = f'<figure class="problem-figure">{variant.figure_svg}</figure>' if variant.figure_svg else ""
    title = escape(variant.title)
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><title>{title}</title>'
        f"<style>{style}</style></head><body><main><h1>{title}</h1>{variant.statement_html}{figure}"
        f'<ol class="asked" type="a">{"".join(asked)}</ol>'
        f"<h2>Worked solution</h2>{variant.solution_html}</main></body></html>\n"
    )


@cache
def answer_guide_html() -> str:
    # A wheel carries a copy of the page; a checkout has it under docs.
    path = _PACKAGE / "answers.md"
    if not path.exists():
        path = _PACKAGE.parent / "docs" / "answers.md"
    return str(MarkdownIt("commonmark", {"html": False}).enable("table").render(path.read_text(encoding="utf-8")))
