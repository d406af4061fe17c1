"""Splits a run of letters in a formula into declared symbols, functions and π."""

from __future__ import annotations

import re
import string
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from problems.reading import functions
from problems.reading.contract import Unreadable
from problems.reading.unit_words import meanings
from solvers.notation import GREEK

_MAX_SPLITS = 8
_GREEK = GREEK | {"eps": "ε", "varepsilon": "ε", "varphi": "φ", "vartheta": "θ", "lamda": "λ"}
# Greek and Cyrillic letters that look like Latin ones.
_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧАВЕКМНОРСТХІаеорсух", "ABEZHIKMNOPTYXABEKMHOPCTXIaeopcyx")
WORD = re.compile(r"[^\W\d_][\w\u0304\u0305']*")


class Piece(NamedTuple):
    """A "symbol", "function", "pi" or "digits". The longest spelling wins, unless it is loose: Ix may be I times x."""

    kind: str
    name: str
    loose: bool = False


Split = tuple[Piece, ...]


class Names:
    """The spellings of one part's symbols."""

    def __init__(self, symbols: tuple[str, ...]) -> None:
        self.symbols = symbols
        self._spellings: dict[str, list[Piece]] = {}
        for spelling, name in functions.SPELLINGS.items():
            # asin(x) may be a times sin(x), and lg may be two lengths.
            loose = spelling in functions.INVERSE or spelling in ("tg", "ctg", "lg", "sen")
            self._spellings[spelling] = [Piece("function", name, loose)]
            for recased in (spelling.capitalize(), spelling.upper()):
                self._spellings[recased] = [Piece("function", name, loose=True)]
        self._spellings |= {"pi": [Piece("pi", "")], "π": [Piece("pi", "")]}
        if "P" not in symbols:
            self._spellings |= {"Pi": [Piece("pi", "")], "PI": [Piece("pi", "")]}
        for name in symbols:
            for spelling, loose in _spellings(name).items():
                if spelling not in symbols:
                    self._spellings.setdefault(spelling, []).append(Piece("symbol", name, loose))
        self._spellings |= {name: [Piece("symbol", name)] for name in symbols}
        # Each reading of a text scans its words again.
        self.splits = lru_cache(maxsize=64)(self._splits)
        self._longest = max(map(len, self._spellings))
        self._spaced = [(pattern, name) for name in symbols if (pattern := self._spaced_out(name))]

    def _spaced_out(self, name: str) -> re.Pattern[str] | None:
        """`E I`, `E*I` and `IE` for a symbol named EI, and `Δ T` for dT, provided that they can mean nothing else."""
        if re.fullmatch("[A-Z]{2}", name) and not {*name, name[::-1]} & set(self.symbols):
            first, second = name[0], name[1]
            side_by_side = f"{first} ?[*×]? ?{second}|{second} ?[*×]? ?{first}"
            return re.compile(rf"(?<![_^])(?:{side_by_side}|(?<=/){first}/{second})(?! ?[\^_])")
        if (change := re.fullmatch("(?:d|[Dd]elta)_?([A-Z])", name)) and not {"Delta", "delta"} & set(self.symbols):
            return re.compile(rf"(?:Δ|[Dd]elta) {change[1]}")
        return None

    def joined(self, text: str) -> str:
        if not text.isascii():
            text = unicodedata.normalize("NFD", text).translate(_LATIN)
        for pattern, name in self._spaced:
            text = pattern.sub(name, text)
        return text

    def _splits(self, word: str) -> list[Split]:
        # from_here[i] holds the ways to read word[i:].
        from_here: dict[int, list[Split]] = {len(word): [()]}
        for start in reversed(range(len(word))):
            found = from_here[start] = []
            for end in range(min(len(word), start + self._longest), start, -1):
                pieces = self._spellings.get(word[start:end], ()) if from_here[end] else ()
                ways = [(piece, *rest) for piece in pieces for rest in self._after(piece, word, end, from_here)]
                found += ways
                if any(not way[0].loose for way in ways):
                    break
            if word[start] in string.digits:
                found += [(Piece("digits", word[start:]),)]
            if len(found) > _MAX_SPLITS:
                raise Unreadable(f"{word[:30]} can be read in too many ways. Put * between its symbols.")
        return from_here[0]

    @staticmethod
    def _after(piece: Piece, word: str, end: int, from_here: dict[int, list[Split]]) -> Iterable[Split]:
        # sin30 is a function and its argument, but L2 is neither L² nor 2L.
        return () if word[end : end + 1].isdigit() and piece.kind != "function" else from_here[end]

    def unknown(self, word: str) -> Unreadable:
        word = word[:30]
        raised = re.sub(r"(?<=[^\W\d_])(\d)", r"^\1", word)
        recased = set(word.lower()) <= set("".join(self.symbols).lower()) and not set(word) <= set(
            "".join(self.symbols)
        )
        if not self.symbols:
            advice = "This part has no symbols, so use numbers only."
        elif raised != word and all(self.splits(part) for part in re.split(r"\^\d+", raised) if part):
            advice = f"For a power, write {raised}."
        elif recased:
            advice = f"Capitals matter: use {', '.join(self.symbols)}."
        else:
            advice = f"Use only {', '.join(self.symbols)}" + (
                ", and no units." if len(word) > 1 and meanings(word) else "."
            )
        return Unreadable(f"{word} is not made of this problem's symbols. {advice}")


@lru_cache(maxsize=256)
def names_for(symbols: tuple[str, ...]) -> Names:
    return Names(symbols)


def _spellings(name: str) -> dict[str, bool]:
    """Other ways to write a symbol, and whether each is loose."""
    if change := re.fullmatch("(?:d|[Dd]elta)_?([A-Z])", name):
        heads, tail = ["Δ", "Delta", "delta", "d", "δ"], change[1]
    else:
        parts = re.fullmatch(r"([^_]+)_(.+)|(\D+)(\d+)|([A-Z])([a-z]{1,3})", name)
        head, tail = [part for part in parts.groups() if part] if parts else (name, "")
        letter = _GREEK.get(head, head)
        heads = [head, letter, *(word for word, greek in _GREEK.items() if greek == letter)]
    if not tail:
        return dict.fromkeys(heads, False)
    tails = {tail, tail.replace("_", ""), _GREEK.get(tail, tail)}
    spellings = {head + joint + typed: not joint for head in heads for typed in tails for joint in ("", "_")}
    recased = {f"{head}_{typed}": True for head in heads for typed in (tail.lower(), tail.upper())}
    recased |= {head + typed: True for head in heads if not head.isascii() for typed in (tail.lower(), tail.upper())}
    marks = {"bar": "\u0304\u0305", "prime": "'"}.get(tail, "")
    return recased | spellings | {head + mark: False for head in heads for mark in marks}
