"""Cuts an answer into tokens. Words are units in a number, and symbols in a formula."""

from __future__ import annotations

import re
from dataclasses import dataclass

from problems.reading import functions
from problems.reading.contract import Asked, Unreadable
from problems.reading.forks import Forks
from problems.reading.names import WORD, Names
from problems.reading.numerals import scan_numeral
from problems.reading.tree import Node
from problems.reading.unit_phrases import scan_unit
from solvers.units import Unit

_MARKS = "+-*×/^()[]{}<>|,;"
_ROOT_SIGNS = {"√": "sqrt", "∛": "cbrt"}
_LETTERS = re.compile(r"log_?10|[^\W\d_]+")
_ANGLE = re.compile(r"°|%|(?:deg(?:rees?)?|rad(?:ians?)?)\b")
_EULER = re.compile(r"e ?\^")
_MISTYPED_EXPONENT = re.compile(r"[eE] ?\^ ?\(?([+-]?\d+)\)?(?![\w.(])")
_TIMES_TEN = re.compile(r"[xXх] ?10 ?\^")
# A pasted 10³ or 10⁻⁶ often arrives flat, and 10e3 after a times sign is nearly always meant as 10³.
_FLAT_POWER = re.compile(r"10(?:(-\d\d?|[2-9]|1[0-2])|[eE]\+?(-?\d\d?))(?![\d^]|[.,]\d)")
# British books write Macaulay brackets square, and some write them curly.
_LIKE_MACAULAY = re.compile(r"[\[{] ?([^\W\d]\w* ?-[^\[\]{}]{1,30})[\]}]")


@dataclass(slots=True)
class Token:
    """`kind` is "numeral", "name", "function", "euler", "unit", "end", or the mark itself."""

    kind: str
    text: str
    spaced: bool = False
    node: Node | None = None
    units: tuple[Unit, ...] = ()


class Scanner:
    def __init__(self, text: str, asked: Asked, forks: Forks, names: Names | None = None) -> None:
        self._text, self._asked, self._forks, self._names = text, asked, forks, names
        self._tokens: list[Token] = []
        self._at = 0
        # For each open bracket, whether it holds a list of arguments.
        self._lists = [False]

    def tokens(self) -> list[Token]:
        text = self._text
        while self._at < len(text):
            if text[self._at] == " ":
                self._at += 1
            elif self._names or not self._unit():
                self._next(text[self._at])
        return self._tokens

    def _add(self, kind: str, end: int, text: str = "", node: Node | None = None, units: tuple[Unit, ...] = ()) -> None:
        spaced = self._text[self._at - 1 : self._at] == " "
        self._tokens.append(Token(kind, text or self._text[self._at : end], spaced, node, units))
        self._at = end

    @property
    def _last(self) -> str:
        return self._tokens[-1].kind if self._tokens else ""

    def _next(self, character: str) -> None:
        text, at = self._text, self._at
        begins_decimals = character in ".," and "0" <= text[at + 1 : at + 2] <= "9"
        if "0" <= character <= "9" or (begins_decimals and self._last in ("", *"+-*×/^([{<")):
            self._numeral()
        elif character in _MARKS:
            if character in "([{":
                self._check_not_macaulay()
                self._lists.append(self._last == "function" and self._tokens[-1].text in functions.EXTREMES)
            elif character in ")]}" and len(self._lists) > 1:
                self._lists.pop()
            self._add(character, at + 1)
        elif begins_decimals and (text[at - 1] in " |;,√" or self._last == "function"):
            self._numeral()
        elif character in _ROOT_SIGNS:
            self._add("function", at + 1, _ROOT_SIGNS[character])
        elif character == "." and self._names and WORD.match(text, at + 1) and self._last in ("name", ")"):
            self._add("*", at + 1)
        elif self._names:
            self._formula_word(self._names)
        else:
            self._number_word()

    def _check_not_macaulay(self) -> None:
        doubtful = self._asked.macaulay and "<" not in self._text and self._last not in ("function", "^")
        if doubtful and (found := _LIKE_MACAULAY.match(self._text, self._at)):
            inside = found[1].strip()
            raise Unreadable(f"Write <{inside}> for a Macaulay bracket, or ({inside}) for an ordinary one.")

    def _numeral(self) -> None:
        flat = self._flat_power()
        if flat and self._forks.either():
            power = flat[1] or flat[2]
            self._add("numeral", flat.end(), node=Node("numeral", text=f"10^{power}", value=float(f"1e{power}")))
            return
        raised = self._last == "^" or (self._last in ("-", "+") and [t.kind for t in self._tokens[-2:-1]] == ["^"])
        place = "exponent" if raised else "list" if self._lists[-1] and ";" not in self._text else ""
        node, end = scan_numeral(self._text, self._at, self._asked, self._forks, place)
        self._add("numeral", end, node=node)
        slip = _MISTYPED_EXPONENT.match(self._text, end)
        if slip and slip[0][0] not in self._asked.symbols:
            raise Unreadable(f"For a power of ten write e{slip[1]}, with no ^. Otherwise write exp({slip[1]}).")

    def _flat_power(self) -> re.Match[str] | None:
        """A power of ten that may have been flattened: 2 × 103, 2*10-3 or 2(103). But 2*103 is arithmetic."""
        flat = _FLAT_POWER.match(self._text, self._at)
        if not flat or self._last == "×":
            return flat
        if len(self._tokens) < 2 or self._tokens[-2].kind != "numeral":
            return None
        bracketed = self._last == "(" and self._text.startswith(")", flat.end())
        return flat if bracketed or (self._last == "*" and "-" in flat[0]) else None

    def _unit(self) -> bool:
        character = self._text[self._at]
        if character in "+-*×^)" or (character in "0123456789./" and not self._may_divide(character)):
            return False
        found = scan_unit(self._text[self._at :])
        if found:
            self._add("unit", self._at + found[1], units=found[0])
        return found is not None

    def _may_divide(self, character: str) -> bool:
        """Whether a unit such as /°C or 1/m could start here."""
        return character in "1/" and self._last in ("numeral", "name", ")", "]", "}")

    def _number_word(self) -> None:
        match = self._match(_LETTERS)
        word = match[0].lower()
        if word in functions.SPELLINGS:
            self._add("function", match.end(), functions.SPELLINGS[word])
        elif word == "and" and self._last == "unit":
            self._add(",", match.end())
        elif word[:2] == "pi" or word[0] == "π":
            if word not in ("pi", "π") and word[0] != "π" and not scan_unit(match[0][2:]):
                raise _unknown_word(match[0])
            self._add("name", self._at + (1 if word[0] == "π" else 2), node=Node("pi"))
        elif word == "zero":
            self._add("numeral", match.end(), node=Node("numeral", text="0"))
        elif _EULER.match(self._text, self._at):
            self._add("euler", match.end())
        else:
            raise _unknown_word(match[0])

    def _formula_word(self, names: Names) -> None:
        text, at = self._text, self._at
        angle = _ANGLE.match(text, at)
        if angle and self._tokens and not names.splits(angle[0]) and (found := scan_unit(angle[0])):
            self._add("unit", angle.end(), units=found[0])
            return
        if self._last == "numeral" and _TIMES_TEN.match(text, at):
            if text[at] in names.symbols and not self._forks.either():
                self._add("name", at + 1, node=Node("symbol", text=text[at]))
            else:
                self._add("×", at + 1, "×")
            return
        match = self._match(WORD)
        word, splits = match[0], names.splits(match[0])
        if not splits and word[-1] == "e" and _EULER.match(text, match.end() - 1):
            word = word[:-1]
            splits = names.splits(word) if word else []
            if not word:
                self._add("euler", at + 1)
                return
        if not splits:
            raise names.unknown(word)
        end = at + len(word)
        for piece in self._forks.pick(splits):
            if piece.kind == "digits":
                # They begin a number, which may run on past the word, so scan again from there.
                self._at = at + len(word) - len(piece.name)
            elif piece.kind == "function":
                self._add("function", end, piece.name)
            else:
                self._add("name", end, word, Node("pi") if piece.kind == "pi" else Node("symbol", text=piece.name))

    def _match(self, pattern: re.Pattern[str]) -> re.Match[str]:
        match = pattern.match(self._text, self._at)
        if match:
            return match
        character = self._text[self._at]
        if character == ".":
            raise Unreadable("A full stop is out of place. Write decimals like 0.25, and use * to multiply.")
        raise Unreadable(f"The character {character} cannot be read here. Use numbers, + - * / ^ and brackets.")


def _unknown_word(word: str) -> Unreadable:
    if word.lower() in ("ton", "tons"):
        return Unreadable("A ton has several sizes. Use kN, kip, lb, kg or tonne.")
    return Unreadable(f"{word[:30]} is not a known unit or function. Type a number and its unit, with no symbols.")
