"""Straight beams under transverse loads, on any supports."""

from solvers.beams.loads import couple, force, linear, uniform
from solvers.beams.model import Beam, beam
from solvers.beams.supports import fixed, pin, point, roller

__all__ = ["Beam", "beam", "couple", "fixed", "force", "linear", "pin", "point", "roller", "uniform"]
