"""Mechanics of materials that shows its work. Only the names in `__all__` are promised to stay."""

from solvers.beams import beam, couple, fixed, force, linear, pin, point, roller, uniform
from solvers.core.graph import replay
from solvers.core.quantity import Quantity, pi, quantity
from solvers.core.sampling import symbols
from solvers.core.steps import Mistake, step
from solvers.errors import ModelError, UsageError
from solvers.sections import built_up, circle, rectangle

__all__ = [
    "Mistake",
    "ModelError",
    "Quantity",
    "UsageError",
    "beam",
    "built_up",
    "circle",
    "couple",
    "fixed",
    "force",
    "linear",
    "pi",
    "pin",
    "point",
    "quantity",
    "rectangle",
    "replay",
    "roller",
    "step",
    "symbols",
    "uniform",
]
