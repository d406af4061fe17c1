"""The little TeX that labels use, as runs of text: SVG and plain messages cannot hold MathML."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from solvers.notation import GREEK
from solvers.units import superscript

_SIGNS = {
    **GREEK,
    **{"varepsilon": "ε", "varphi": "φ", "times": " × ", "cdot": "·", "sum": "Σ", "circ": "°", "pm": "±"},
    **{
        "le": " ≤ ",
        "ge": " ≥ ",
        "leq": " ≤ ",
        "geq": " ≥ ",
        "ne": " ≠ ",
        "approx": " ≈ ",
        "langle": "⟨",
        "rangle": "⟩",
    },
    **{
        ",": "\u2009",
        " ": " ",
        ";": " ",
        "quad": " ",
        "left": "",
        "right": "",
        "!": "",
        "displaystyle": "",
        "lvert": "|",
        "rvert": "|",
    },
}
_UPRIGHT = ("text", "mathrm", "operatorname")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MAX_DEPTH = 40


class Run(NamedTuple):
    text: str
    italic: bool
    level: int  # -1 in a subscript, 1 in a superscript


@lru_cache(maxsize=2048)
def runs(tex: str) -> tuple[Run, ...]:
    tokens = _TOKEN.findall(tex)[::-1]
    letters: list[Run] = []

    def argument(font: str, level: int, depth: int) -> None:
        """One token, or one group in braces."""
        while tokens and tokens[-1] == " " and font != "text":
            tokens.pop()
        if not tokens or tokens[-1] == "}" or depth > _MAX_DEPTH:
            del tokens[-1:]
            return
        token = tokens.pop()
        command = token[1:] if token.startswith("\\") else None
        if token == "{":
            while tokens and tokens[-1] != "}":
                if tokens[-1] == " " and font != "text":
                    tokens.pop()
                else:
                    argument(font, level, depth + 1)
            del tokens[-1:]
        elif token in "_^" and font != "text":
            argument(font, level or (1 if token == "^" else -1), depth + 1)
        elif command in _UPRIGHT:
            argument(command, level, depth + 1)
        elif command == "bar":
            argument(font, level, depth + 1)
            letters.append(Run("\u0304", not font, level))
        elif command in ("sqrt", "frac", "tfrac", "dfrac"):
            if command != "sqrt":
                bracketed(font, level, depth)
            letters.append(Run("√" if command == "sqrt" else "/", False, level))
            bracketed(font, level, depth)
        elif command is not None:
            text = _SIGNS.get(command, command)
            letters.append(Run(text, not font and command.islower() and text in "".join(GREEK.values()) + "ε", level))
        elif font == "text":
            letters.append(Run(token, False, level))
        else:
            sign = {"-": "−", "'": "′"}.get(token, token)
            before = letters[-1].text if letters else "("
            binary = sign in "=<>" or (sign in "+−" and not level and before[-1:] not in ("(", " ", "|", "⟨"))
            letters.append(Run(f" {sign} " if binary else sign, not font and sign.isalpha(), level))

    def bracketed(font: str, level: int, depth: int) -> None:
        start = len(letters)
        argument(font, level, depth + 1)
        if not re.fullmatch(r"[\d.]+|.", "".join(run.text for run in letters[start:])):
            letters.insert(start, Run("(", False, level))
            letters.append(Run(")", False, level))

    while tokens:
        argument("", 0, 0)
    grouped = groupby((run for run in letters if run.text), key=lambda run: (run.italic, run.level))
    return tuple(Run("".join(run.text for run in group), *style) for style, group in grouped)


def plain(tex: str) -> str:
    words = []
    for level, group in groupby(runs(tex), key=lambda run: run.level):
        text = "".join(run.text for run in group).replace("\u2009", " ")
        if level > 0 and re.fullmatch(r"−?\d{1,4}", text):
            words.append(superscript(int(text.replace("−", "-"))))
        else:
            words.append({-1: "_", 0: "", 1: "" if text == "°" else "^"}[level] + text)
    return "".join(words)


def plain_prose(text: str) -> str:
    """Text with $TeX$ in it."""
    return re.sub(r"\$([^$]+)\$", lambda match: plain(match[1]), text)
