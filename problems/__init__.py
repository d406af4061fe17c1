"""Templates, variants and marking. Only the names in `__all__` are promised to stay."""

from problems.errors import TemplateError
from problems.marking import Mark, Reading
from problems.pages.documents import STATIC_DIR, answer_guide_html
from problems.parts.part import Part
from problems.reading import MAX_LENGTH as MAX_ANSWER_LENGTH
from problems.template import Template, bank, load, parse
from problems.variant import Variant

__all__ = [
    "MAX_ANSWER_LENGTH",
    "STATIC_DIR",
    "Mark",
    "Part",
    "Reading",
    "Template",
    "TemplateError",
    "Variant",
    "answer_guide_html",
    "bank",
    "load",
    "parse",
]
