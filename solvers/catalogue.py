"""Every function that a template may call to build a model."""

from collections.abc import Callable

from solvers.beams import beam, couple, fixed, force, linear, pin, point, roller, uniform
from solvers.sections import built_up, circle, rectangle

BUILDERS: dict[str, Callable[..., object]] = {
    function.__name__: function
    for function in (beam, pin, roller, fixed, point, force, couple, uniform, linear, rectangle, circle, built_up)
}
