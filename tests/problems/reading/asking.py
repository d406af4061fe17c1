"""Short ways to put a text to the reader. Every reading is also typeset, so each test checks its TeX too."""

import numpy as np
from math_core import LatexToMathML

from problems.reading import Asked, read_formula, read_number
from solvers.units import ONE, unit

_MATHML = LatexToMathML()


def typesets(read):
    assert _MATHML.convert_with_local_state(read.tex, displaystyle=False).startswith("<math")
    return read


def asking(shown, **options):
    part = unit(shown)
    return Asked(part.dimension, None if part == ONE else part, angle=part.angle, **options)


def number(text, shown="1", **options):
    """The value in the part's unit."""
    return typesets(read_number(text, asking(shown, **options))).value / unit(shown).factor


def points_for(symbols):
    generator = np.random.default_rng(7)
    return {name: 10 ** generator.uniform(-1, 1, 64) for name in symbols}


def formula(text, like, symbols, plain=False, **options):
    """The reading of a formula with the dimension of the unit `like`, in plain numbers of that unit if `plain`."""
    part = unit(like)
    declared = {name: unit(spelling) for name, spelling in symbols.items()}
    asked = Asked(part.dimension, part if plain else None, angle=part.angle, symbols=declared, **options)
    return typesets(read_formula(text, asked, points_for(symbols)))
