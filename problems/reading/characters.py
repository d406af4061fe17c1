"""Reduces what keyboards, phones and pasting produce to one small alphabet."""

from __future__ import annotations

import re
import unicodedata

from problems.reading.contract import Unreadable

# These go first, as Unicode's own folding would turn º into o and ˚ into a blank.
_LOOKALIKES = {
    "-": "‐‑‒–—―−⁃➖﹘﹣－ー˗־⸺⸻",
    "+": "➕",
    "*": "·⋅∙•∗⁎・･‧⦁●⋆",
    "×": "✕✖⨯⨉",
    "/": "÷∕➗⧸",
    "^": "ˆ‸",
    "°": "º˚∘ᵒ⸰",
    "'": "‘’′ʹʼ´`",
    '"': "“”″ʺ„",
    "<": "⟨〈〈‹❬❮",
    ">": "⟩〉〉›❭❯",
    "|": "∣│ǀ",
    "(": "〖",
    ")": "〗",
    "=": "≈≃≅≒∼~≐",
    ".": "٫。⎖",
    ",": "،、",
    "%": "٪",
    "e": "ᴇ⏨",
    "Δ": "∆△",
    "ε": "ɛ",
    " ": "\t\r\n\u2028\u2029",
}
_TRANSLATION = {ord(odd): plain for plain, odds in _LOOKALIKES.items() for odd in odds}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = "₀₁₂₃₄₅₆₇₈₉"
_SMALL_FRACTION = re.compile(f"([{_RAISED}]+)[⁄/]([{_LOWERED}]+)")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_SUPERSCRIPT = re.compile(f"\\^?((?:[⁺⁻⁽⁾ⁿˣ{_RAISED}]|(?<=[{_RAISED}])[˙ᐟ](?=[{_RAISED}]))+)")
# Phones offer ⁰ where ° is hard to find. Only in × 10⁰ does it raise a number to a power.
_ZERO_FOR_DEGREE = re.compile(f"((?:[×*xX]|[0-9] ?[( ]) ?10)⁰|([0-9])⁰(?![{_RAISED}˙])")
_SUBSCRIPT = re.compile(f"_?([{_LOWERED}ₐ-ₜᵢ-ᵪⱼ]+)")
_RAISED_MARKS = str.maketrans("˙ᐟ⁻", "./-")
_INVISIBLE = re.compile("[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2063\u2066-\u2069\ufe0e\ufe0f\ufeff]")


def plain_characters(text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        text = _folded(text)
    return " ".join(text.split()).replace("**", "^").replace("''", '"').replace("~", "=")


def _folded(text: str) -> str:
    text = _INVISIBLE.sub("", text).translate(_TRANSLATION)
    # The blanks keep 2½ from becoming 21⁄2.
    text = _SMALL_FRACTION.sub(lambda m: f" {unicodedata.normalize('NFKC', m[1] + '⁄' + m[2])} ", text)
    text = _VULGAR_FRACTION.sub(r" \g<0> ", text)
    text = _ZERO_FOR_DEGREE.sub(lambda m: m[0] if m[1] else m[2] + "°", text)
    text = _SUPERSCRIPT.sub(lambda m: f"^({m[1].translate(_RAISED_MARKS)})", text)
    text = _SUBSCRIPT.sub(r"_\1", text)
    text = unicodedata.normalize("NFKC", text)
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(character, character)) for character in text.translate(_TRANSLATION))
    if not text.isprintable():
        raise Unreadable("The answer holds a hidden character, perhaps from pasting. Clear the box and type it again.")
    return text
