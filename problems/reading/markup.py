"""Turns pasted TeX into what could have been typed."""

from __future__ import annotations

import re

from problems.reading import functions
from solvers.notation import GREEK

_COMMANDS = {
    **dict.fromkeys(("left", "right", "big", "Big", "displaystyle"), ""),
    **{"times": "×", "cdot": "*", "div": "/", "circ": "°", "degree": "°", "approx": "=", "mu": "μ", "pm": "±"},
    **{"langle": "<", "rangle": ">", "lvert": "|", "rvert": "|", "quad": " ", "sqrt[3]": " cbrt"},
    **{name: " " + name for name in (*GREEK, *functions.SPELLINGS) if name != "mu"},
    **{"varepsilon": "ε", "varphi": "φ"},
}
_GROUP = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_FRACTION = re.compile(rf"\\[dt]?frac ?(?:{_GROUP}|(\d)) ?(?:{_GROUP}|(\d))")
_UPRIGHT = re.compile(rf"\\(?:text|textrm|mathrm|operatorname) ?{_GROUP}")


def without_tex(text: str) -> str:
    if len(text) > 2 and text[0] == text[-1] == "$":
        text = text.strip("$ ")
    if "\\" in text:
        text = re.sub(r"^\\[(\[](.*)\\[)\]]$", r"\1", text).replace("{,}", ",").replace("~", " ")
        text = re.sub(r"\\(sqrt ?\[3\]|sqrt ?\[|[A-Za-z]+)", lambda m: _COMMANDS.get(m[1], m[0]), text)
        text = _UPRIGHT.sub(r"\1", text)
        count = 1
        while count:
            text, count = _FRACTION.subn(_fraction, text)
        text = " ".join(re.sub(r"\\(?=[%{}])", "", re.sub(r"\\[,;:! ]", " ", text)).split())
    if "_" in text:
        text = re.sub(r"_ ?(?:\{ ?(\w+) ?\}|\((\w+) ?\)| (\w+))", lambda m: "_" + (m[1] or m[2] or m[3]), text)
    return re.sub(r"\^(?:°|\{[°o]\}|o(?![a-z_]))", "°", text) if "^" in text else text


def _fraction(match: re.Match[str]) -> str:
    above, below = match[1] or match[2] or "", match[3] or match[4] or ""
    # Whole numbers stay one numeral, so that a number before them makes a mixed number.
    return f" {above}⁄{below} " if above.isdigit() and below.isdigit() else f"(({above})/({below}))"
