"""What each operation of the expression graph computes.

Stored variants name these operations, so once released a name keeps its meaning for good.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

from solvers.core.numerics import NOISE, crossings, solve_linear
from solvers.errors import ModelError

# A float in SI or, in a symbolic problem, an array of them: one for each sample point of the symbols.
Value: TypeAlias = Any

_TIE = 1e-9


def _add(*terms: float) -> float:
    total = math.fsum(terms)
    return 0.0 if abs(total) <= NOISE * max(map(abs, terms)) else total


def _add_arrays(*terms: Value) -> Value:
    total = sum(terms)
    size = np.max(np.abs(np.broadcast_arrays(*terms)), axis=0)
    return np.where(np.isfinite(total) & (np.abs(total) <= NOISE * size), 0.0, total)


def _circular(function: Callable[[float], float]) -> Callable[[float], float]:
    """Makes cos(90°) exactly zero, and so tan(90°) a division by zero."""
    return lambda x: 0.0 if abs(y := function(x)) <= 1e-15 * min(abs(x), 100) else y


def largest_index(values: Sequence[float]) -> int:
    """Of the largest in size, and of the first where several tie."""
    top = max(map(abs, values))
    return next((i for i, value in enumerate(values) if abs(value) >= top * (1 - _TIE)), 0)


def _at_largest(*values_then_places: float) -> float:
    half = len(values_then_places) // 2
    return values_then_places[half + largest_index(values_then_places[:half])]


def _solve(*augmented: float) -> tuple[float, ...]:
    size = math.isqrt(len(augmented))
    rows = [augmented[i : i + size + 1] for i in range(0, len(augmented), size + 1)]
    return tuple(solve_linear([row[:-1] for row in rows], [row[-1] for row in rows]))


def _root(ordinal: float, end: float, *coefficients: float) -> float:
    roots = crossings(coefficients, end)
    if ordinal >= len(roots):
        raise ValueError
    return roots[int(ordinal)]


_sin, _cos = _circular(math.sin), _circular(math.cos)

_FLOAT: dict[str, Callable[..., Value]] = {
    "add": _add,
    "neg": lambda x: 0.0 - x,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": math.pow,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "sec": lambda x: 1 / _cos(x),
    "csc": lambda x: 1 / _sin(x),
    "cot": lambda x: _cos(x) / _sin(x),
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh")},
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "floor": lambda x, size: math.floor(x / size + _TIE) * size,
    "ceil": lambda x, size: math.ceil(x / size - _TIE) * size,
    "round": lambda x, size: math.copysign(math.floor(abs(x / size) + 0.5 + _TIE), x) * size,
    "macaulay": lambda x, n: x**n if x > 0 else 0.0,
    "lt": lambda a, b: float(_add(a, -b) < 0),
    "le": lambda a, b: float(_add(a, -b) <= 0),
    "gt": lambda a, b: float(_add(a, -b) > 0),
    "ge": lambda a, b: float(_add(a, -b) >= 0),
    "eq": lambda a, b: float(_add(a, -b) == 0),
    "ne": lambda a, b: float(_add(a, -b) != 0),
    "and": lambda *tests: float(all(tests)),
    "or": lambda *tests: float(any(tests)),
    "not": lambda test: float(not test),
    "if": lambda test, then, otherwise: then if test else otherwise,
    "largest": lambda *values: values[largest_index(values)],
    "at_largest": _at_largest,
    "solve": _solve,
    "item": lambda values, index: values[int(index)],
    "root": _root,
    "step": lambda x: x,
}


def _comparison(test: Callable[[Value, float], Value]) -> Callable[[Value, Value], Value]:
    return lambda a, b: test(_add_arrays(a, -b), 0.0).astype(float)


# The common operations on whole arrays. The rest go point by point.
_ARRAY: dict[str, Callable[..., Value]] = {
    "add": _add_arrays,
    **{name: _FLOAT[name] for name in ("neg", "mul", "div", "abs", "step")},
    "pow": np.power,
    "sqrt": np.sqrt,
    **{name: _comparison(getattr(operator, name)) for name in ("lt", "le", "gt", "ge", "eq", "ne")},
    "and": lambda *tests: np.all(np.broadcast_arrays(*tests), axis=0).astype(float),
    "or": lambda *tests: np.any(np.broadcast_arrays(*tests), axis=0).astype(float),
}


def apply(op: str, values: Sequence[Value]) -> Value:
    """Raises ModelError where the result is undefined: for samples, where it is undefined at all of them."""
    if op == "item":
        return _FLOAT[op](*values)
    for value in values:
        if isinstance(value, np.ndarray):
            return _apply_to_samples(op, values)
    try:
        result = _FLOAT[op](*values)
    except ZeroDivisionError:
        raise ModelError("This divides by zero.") from None
    except OverflowError:
        result = math.inf
    except ValueError:
        raise ModelError(f"{'A power' if op == 'pow' else op} has no real value here.") from None
    if op != "solve" and not math.isfinite(result):
        raise ModelError("A value here is too large to compute with.")
    return result


def _apply_to_samples(op: str, values: Sequence[Value]) -> Value:
    with np.errstate(all="ignore"):
        if op in _ARRAY:
            result = _ARRAY[op](*values)
        else:
            blank = (math.nan,) * math.isqrt(len(values)) if op == "solve" else math.nan
            points = np.array(np.broadcast_arrays(*values)).T.tolist()
            result = np.array([_or_blank(_FLOAT[op], point, blank) for point in points]).T
    finite = np.isfinite(result)
    if not finite.any():
        raise ModelError("This is undefined whatever the symbols stand for: it may divide by zero.")
    return result if finite.all() else np.where(finite, result, np.nan)


def _or_blank(function: Callable[..., Value], point: list[float], blank: Value) -> Value:
    try:
        return function(*point)
    except (ArithmeticError, ValueError):
        return blank
