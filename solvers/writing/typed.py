"""A closed form as text that a student could type."""

from __future__ import annotations

from solvers.core.functions import INVERSE
from solvers.core.quantity import Literal, Quantity, Symbol

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def typed_number(number: float) -> str:
    """Full precision, and never three decimals, which could be taken for a group of thousands."""
    text = repr(float(f"{number:.15g}") + 0.0)
    digits, e, power = text.partition("e")
    return f"{digits}0{e}{power}" if digits[-4:-3] == "." else text


def typed(q: Quantity) -> str:
    return _typed(q)[0]


def _within(q: Quantity, least: int) -> str:
    text, binding = _typed(q)
    return text if binding >= least else f"({text})"


def _typed(q: Quantity) -> tuple[str, int]:
    if isinstance(q, Symbol):
        return q.identifier, _ATOM
    if isinstance(q, Literal):
        return typed_number(q.value).removesuffix(".0"), _ATOM if q.value >= 0 else _SUM
    match q.op, q.args:
        case "pi", _:
            return "π", _ATOM
        case "add", (first, *rest):
            signed = [f" - {_within(t.args[0], _PRODUCT)}" if t.op == "neg" else f" + {typed(t)}" for t in rest]
            return typed(first) + "".join(signed), _SUM
        case "neg", (a,):
            return "-" + _within(a, _PRODUCT), _SUM
        case "mul", (a, b):
            return f"{_within(a, _POWER if a.op == 'div' else _PRODUCT)}*{_within(b, _POWER)}", _PRODUCT
        case "div", (a, b):
            return f"{_within(a, _PRODUCT)}/{_within(b, _POWER)}", _PRODUCT
        case "pow", (a, b):
            return f"{_within(a, _ATOM)}^{_within(b, _ATOM)}", _POWER
        case "macaulay", (a, b):
            return f"<{typed(a)}>^{typed(b)}", _POWER
        case "atan2", (y, x):
            y_text, x_text = _within(y, _ATOM), _within(x, _ATOM)
            return f"2*atan({y_text}/(sqrt({x_text}^2 + {y_text}^2) + {x_text}))", _PRODUCT
    # Beside a symbol a, asin(x) could be a product.
    name = "arc" + q.op[1:] if q.op in INVERSE else q.op
    return f"{name}({', '.join(map(typed, q.args))})", _ATOM
