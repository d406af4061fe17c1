"""Computes a tree, carrying along a bound on the floating-point error. Callers set NumPy's error state."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from problems.reading.tree import Node

# A value and its noise: NumPy scalars in a number, arrays in a formula.
Noisy = tuple[Any, Any]

ROUNDING = 2.0**-53
_PI: Noisy = np.float64(np.pi), np.pi * ROUNDING
_UNITY: Noisy = np.float64(1), 0.0
_UNDEFINED = np.float64(np.nan)
_SMOOTH: dict[str, Callable[[Any], Any]] = {
    "sin": np.sin,
    "cos": np.cos,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
}
_RATIOS = {"tan": ("sin", "cos"), "cot": ("cos", "sin"), "sec": ("", "cos"), "csc": ("", "sin")}
_DOMAINS = {"sqrt": (0, np.inf), "asin": (-1, 1), "acos": (-1, 1)}


def evaluate(node: Node, symbols: Mapping[str, Noisy]) -> Noisy:
    kind = node.kind
    if kind == "numeral":
        exact = node.value < 2**53 and node.text.isdigit()
        return np.float64(node.value), 0.0 if exact else 2 * ROUNDING * node.value
    if kind == "unit":
        return scale(node.unit.factor)
    if kind == "symbol":
        return symbols[node.text]
    if kind == "pi":
        return _PI
    args = [evaluate(arg, symbols) for arg in node.args]
    if kind == "negative":
        return -args[0][0], args[0][1]
    if kind == "call":
        return _call(node.text, args)
    return reduce(_OPERATIONS[kind], args)


def scale(factor: float) -> Noisy:
    return np.float64(factor), 0.0 if factor == 1 else 3 * ROUNDING * factor


def agree(a: Noisy, b: Noisy) -> bool:
    close = abs(a[0] - b[0]) <= a[1] + b[1]
    return bool(np.all(close | (np.isnan(a[0]) & np.isnan(b[0]))))


def _add(a: Noisy, b: Noisy) -> Noisy:
    value = a[0] + b[0]
    return value, a[1] + b[1] + ROUNDING * abs(value)


def multiply(a: Noisy, b: Noisy) -> Noisy:
    value = a[0] * b[0]
    return value, (abs(a[0]) + a[1]) * b[1] + abs(b[0]) * a[1] + ROUNDING * abs(value)


def _divide(a: Noisy, b: Noisy) -> Noisy:
    # A divisor that is zero but for rounding is zero: tan(pi/2) has no value.
    margin = abs(b[0]) - b[1]
    value = _where(margin > 0, a[0] / b[0], _UNDEFINED)
    size = abs(value)
    return value, (a[1] + size * b[1]) / margin + ROUNDING * size


def _through(function: Callable[[Any], Any], a: Noisy) -> Noisy:
    """The function's value, and how far the argument's noise can move it."""
    value = function(a[0])
    moved = np.fmax(abs(function(a[0] + a[1]) - value), abs(function(a[0] - a[1]) - value))
    return value, moved + 4 * ROUNDING * abs(value)


def _power(base: Noisy, exponent: Noisy) -> Noisy:
    if not isinstance(exponent[0], np.ndarray):
        whole = np.rint(exponent[0])
        if abs(exponent[0] - whole) <= exponent[1] < 1e-9:
            raised = _through(lambda x: x ** abs(whole), base)
            return _divide(_UNITY, raised) if whole < 0 else raised
        base = _within(base, 0, np.inf)
    value, noise = _through(lambda x: x ** exponent[0], base)
    return value, noise + abs(value * np.log(np.where(base[0] == 0, 1, abs(base[0])))) * exponent[1]


def _macaulay(base: Noisy, exponent: Noisy) -> Noisy:
    value, noise = _power(base, exponent)
    # A negative power stands for a point load, which is zero everywhere but at its point.
    shut = (base[0] < 0) | (exponent[0] < 0)
    return _where(shut, np.float64(0), value), _where(shut, 0.0, noise)


def _where(condition: Any, then: Any, otherwise: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, then, otherwise)
    return then if condition else otherwise


def _within(a: Noisy, low: float, high: float) -> Noisy:
    """The value, moved to the edge of a domain that it misses only by rounding."""
    inside = np.minimum(np.maximum(a[0], low), high)
    return _where(abs(inside - a[0]) <= a[1], inside, a[0]), a[1]


def _call(name: str, args: list[Noisy]) -> Noisy:
    if name in ("min", "max"):
        values, noises = zip(*args, strict=True)
        return reduce(np.minimum if name == "min" else np.maximum, values), reduce(np.maximum, noises)
    if name == "abs":
        return abs(args[0][0]), args[0][1]
    if name in _RATIOS:
        above, below = _RATIOS[name]
        return _divide(_call(above, args) if above else _UNITY, _call(below, args))
    return _through(_SMOOTH[name], _within(args[0], *_DOMAINS[name]) if name in _DOMAINS else args[0])


_OPERATIONS: dict[str, Callable[[Noisy, Noisy], Noisy]] = {
    "sum": _add,
    "product": multiply,
    "quotient": _divide,
    "power": _power,
    "macaulay": _macaulay,
}
