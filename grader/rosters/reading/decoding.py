"""From bytes to text. Unicode says what it is; an older encoding is told by whether its words look real."""

import codecs
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from grader.rosters.reading import headers, limits
from grader.rosters.reading.faults import UnreadableError
from grader.rosters.reading.faults import gettext as _

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it begins with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
WESTERN = "cp1252"
# The ranges of two-byte codes that hold everyday characters. Text in another encoding soon strays outside them.
_EVERYDAY = {
    "gb18030": (0xB0A1, 0xD7F9),
    "cp950": (0xA440, 0xC67E),
    "cp932": (0x8140, 0x9872),
    "cp949": (0xB0A1, 0xC8FE),
}
_PUNCTUATION = "\xa0\u3000‘’´“”„«»–—…·•€°ºª§№（），、・"
_WORD = re.compile(rf"[^\x00-\x40\x5b-\x60\x7b-\x7f{_PUNCTUATION}]+")


def encodings() -> dict[str, str]:
    """What spreadsheet programs write when they are not asked for Unicode."""
    return {
        WESTERN: _("Western European (Windows)"),
        "mac_roman": _("Western European (Mac)"),
        "cp850": _("Western European (DOS)"),
        "cp1250": _("Central European"),
        "cp1254": _("Turkish"),
        "cp1257": _("Baltic"),
        "cp1251": _("Cyrillic"),
        "cp1253": _("Greek"),
        "cp1255": _("Hebrew"),
        "cp1256": _("Arabic"),
        "cp874": _("Thai"),
        "gb18030": _("Simplified Chinese"),
        "cp950": _("Traditional Chinese"),
        "cp932": _("Japanese"),
        "cp949": _("Korean"),
    }


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str = ""  # empty for Unicode
    sure: bool = True


def decode(data: bytes, encoding: str = "") -> Decoded:
    if wide := _wide_encoding(data):
        try:
            return Decoded(data.decode(wide))
        except UnicodeDecodeError:
            raise UnreadableError(_("This UTF-16 file is damaged or cut short. Export it again.")) from None
    data = data.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return Decoded(data.decode())
    if encoding:
        text = _decoded(data, encoding)
        return Decoded(text, encoding, "\ufffd" not in text)
    return _guess(data)


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, the zero halves of separators, digits and Latin letters all fall on one side.
    start = data[:4000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 10 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _decoded(data: bytes, encoding: str) -> str:
    if encoding != WESTERN or data.count(b"\n") + data.count(b"\r") > 10 * limits.ROWS:
        return data.decode(encoding, "replace")
    # Rows added to a UTF-8 export by an older program leave a file in two encodings.
    lines = []
    for line in data.splitlines(keepends=True):
        try:
            lines.append(line.decode())
        except UnicodeDecodeError:
            lines.append(line.decode(WESTERN, "replace"))
    return "".join(lines)


def _guess(data: bytes) -> Decoded:
    sample = b"\n".join([line[:300] for line in data[:500_000].splitlines() if not line.isascii()][:200])
    texts = {encoding: _decoded(sample, encoding) for encoding in encodings()}
    oddness = {encoding: _oddness(text, encoding) for encoding, text in texts.items()}
    # Statistics misread a short Western list, so they get a say only once that reading has failed.
    known = {encoding: headers.count(re.split(r"[,;\t\n]", text)[:100]) for encoding, text in texts.items()}
    if oddness[WESTERN] <= 0.05 and known[WESTERN] == max(known.values()):
        return Decoded(_decoded(data, WESTERN), WESTERN)
    likely = [encoding for encoding in texts if known[encoding] == max(known.values())]
    least = min(oddness[encoding] for encoding in likely)
    likely = [encoding for encoding in likely if oddness[encoding] <= least + 0.05]
    sure = least <= 0.1 and len({texts[encoding] for encoding in likely}) == 1
    best = likely[0] if sure else _by_statistics(sample, likely)
    return Decoded(_decoded(data, best), best, sure)


def _by_statistics(sample: bytes, candidates: list[str]) -> str:
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=candidates).best()
    return match.encoding if match and match.encoding in candidates else candidates[0]


def _oddness(text: str, encoding: str) -> float:
    """The share of the words outside ASCII that no language would write."""
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    broken = len(re.findall("[a-z][–—…•„“”][a-z]", text))
    return (broken + sum(_is_odd(word, encoding) for word in words)) / max(broken + len(words), 1)


def _is_odd(word: str, encoding: str) -> bool:
    if any(unicodedata.category(letter)[0] not in "LM" for letter in word):
        return True
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    if encoding in _EVERYDAY:
        low, high = _EVERYDAY[encoding]
        rare = sum(not low <= int.from_bytes(letter.encode(encoding)) <= high for letter in word)
        return "LATIN" in scripts or rare > len(word) / 3
    if len(scripts) > 1 or re.search("[ךםןףץς].", word) or unicodedata.category(word[0])[0] == "M":
        return True
    if scripts == {"LATIN"} and (re.search(r"[^\0-\x7f]{4}|^[^\0-\x7f]{2,}$", word) or re.search("[ƒˆµ]", word)):
        return True
    stem = re.sub("^(?:Ma?c|De|Di|La|Le)", "", word)
    return any(one.islower() and other.isupper() and not other.isascii() for one, other in pairwise(stem))
