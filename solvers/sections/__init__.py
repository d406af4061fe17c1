"""Cross-sections: simple shapes, and sections built up from them."""

from solvers.sections.built import built_up
from solvers.sections.section import Section
from solvers.sections.shapes import circle, rectangle

__all__ = ["Section", "built_up", "circle", "rectangle"]
