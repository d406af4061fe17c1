"""The functions that an answer may call, and how students spell them."""

from __future__ import annotations

TRIGONOMETRIC = frozenset({"sin", "cos", "tan", "sec", "csc", "cot"})
INVERSE = frozenset({"asin", "acos", "atan"})
ROOTS = {"sqrt": 2, "cbrt": 3}
EXTREMES = frozenset({"min", "max"})
_OTHERS = frozenset({"abs", "exp", "ln", "log", "log10", "sinh", "cosh", "tanh"})

SPELLINGS: dict[str, str] = {
    **{name: name for name in (*TRIGONOMETRIC, *INVERSE, *ROOTS, *EXTREMES, *_OTHERS)},
    **{"arc" + name[1:]: name for name in INVERSE},
    **{"cosec": "csc", "tg": "tan", "ctg": "cot", "arctg": "atan", "sen": "sin", "lg": "log10", "log_10": "log10"},
}
