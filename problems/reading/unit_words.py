"""The words for units: symbols in any case, names, plurals, and two units run together."""

from __future__ import annotations

from functools import lru_cache

from solvers import dimensions
from solvers.units import TABLE, unit

Factors = tuple[tuple[str, int], ...]

# Each unit, in the strict spelling, and the other ways to write it.
_OTHER_SYMBOLS = {
    "um": "μm μ мкм",
    "mm": "мм 毫米",
    "cm": "см 厘米",
    "m": "м 米 mtr",
    "km": "км",
    "in": '" ins',
    "uin": "μin",
    "ft": "'",
    "yd": "yds",
    "N": "Н 牛",
    "kN": "кН 千牛",
    "MN": "МН",
    "kgf": "кгс kp",
    "lb": "lbf lbs lbsf #",
    "lbm": "lb lbs",
    "kip": "k kips klb klbf klbs kipf",
    "Pa": "Па 帕",
    "kPa": "кПа 千帕",
    "MPa": "МПа 兆帕",
    "GPa": "ГПа",
    "psi": "psig",
    "ksi": "kpsi",
    "Msi": "Mpsi",
    "lb/ft^3": "pcf",
    "lbm/ft^3": "pcf",
    "lb/in^3": "pci",
    "kip/ft^3": "kcf",
    "lb/in": "pli",
    "J": "Дж",
    "kJ": "кДж",
    "W": "Вт",
    "kW": "кВт",
    "hp": "bhp",
    "kg": "кг kgs",
    "Mg": "t",
    "s": "sec secs с",
    "us": "μs",
    "min": "mins мин",
    "h": "hr hrs",
    "mi/h": "mph",
    "ft/s": "fps",
    "km/h": "kph",
    "K": "°K degK",
    "degC": "°C C C° oC °С",
    "degF": "°F F F° oF",
    "rad": "rads рад",
    "urad": "μrad",
    "deg": "° degs град 度",
    "rev": "revs r об",
    "rev/s": "rps",
    "Hz": "cps Гц",
    "microstrain": "με μ με μe ue uε μstrain ustrain micro ppm",
    "mm/m": "‰ mε millistrain",
    "percent": "% pct",
    "1": "ε strain",
}
_NAMES = {
    "m": "meter metre",
    "um": "micron",
    "in": "inch inches",
    "uin": "microinch microinches",
    "mil": "mil thou",
    "ft": "foot feet",
    "yd": "yard",
    "mi": "mile",
    "N": "newton",
    "kgf": "kilogramforce",
    "lb": "pound poundforce poundsforce",
    "lbm": "pound poundmass poundsmass",
    "kip": "kilopound",
    "Pa": "pascal",
    "bar": "bar",
    "atm": "atmosphere",
    "J": "joule",
    "W": "watt",
    "hp": "horsepower",
    "g": "gram gramme",
    "Mg": "tonne",
    "slug": "slug",
    "s": "second",
    "min": "minute",
    "h": "hour",
    "K": "kelvin degreekelvin degreeskelvin",
    "degC": "celsius centigrade degreec degreesc degreecelsius degreescelsius degreescentigrade °celsius degcelsius",
    "degF": "fahrenheit degreef degreesf degreefahrenheit degreesfahrenheit °fahrenheit degfahrenheit",
    "rad": "radian",
    "deg": "degree",
    "rev": "revolution turn cycle",
    "rpm": "rpm",
    "Hz": "hertz",
    "microstrain": "microstrain",
}
_PREFIXES = {"nano": "n", "micro": "u", "milli": "m", "centi": "c", "deci": "d", "kilo": "k", "mega": "M", "giga": "G"}
# Rightly cased for one unit, but so often typed for another that the dimension should decide.
_ALSO_MISCASED = {"nm": "N*m", "K": "kip", "k": "K"}


def _vocabulary() -> tuple[dict[str, list[Factors]], dict[str, list[Factors]]]:
    pairs = [(name, name) for name in TABLE]
    pairs += [(word, strict) for strict, words in _OTHER_SYMBOLS.items() for word in words.split()]
    for strict, words in _NAMES.items():
        for prefix, letter in {"": "", **_PREFIXES}.items():
            if not prefix or (strict in ("m", "N", "Pa", "J", "W", "g", "s", "rad") and letter + strict in TABLE):
                pairs += [(prefix + word + plural, letter + strict) for word in words.split() for plural in ("", "s")]
    cased: dict[str, list[Factors]] = {}
    uncased: dict[str, list[Factors]] = {}
    for word, strict in pairs:
        factors = unit(strict).factors
        for meanings in (cased.setdefault(word, []), uncased.setdefault(word.lower(), [])):
            if factors not in meanings:
                meanings.append(factors)
    for word, strict in _ALSO_MISCASED.items():
        cased[word].append(unit(strict).factors)
    return cased, uncased


_CASED, _UNCASED = _vocabulary()
_LONGEST = 2 * max(map(len, _CASED))
_PAIRS = {("kg", "m"), ("N", "s"), ("Pa", "s"), ("kW", "h"), ("m", "s"), ("m", "K"), ("m", "degC")}


@lru_cache(maxsize=2048)
def meanings(word: str) -> tuple[Factors, ...]:
    """What the word may stand for. Case is forgiven only when the word means nothing as it is typed."""
    if len(word) > _LONGEST:
        return ()
    lower = word.lower()
    found = _CASED.get(word) or _run_together(word, _CASED)
    if not found:
        found = _UNCASED.get(lower, []) + (_run_together(lower, _UNCASED) if lower not in ("mn", "ms") else [])
    return tuple(dict.fromkeys(found))


def _run_together(word: str, vocabulary: dict[str, list[Factors]]) -> list[Factors]:
    return [
        left + right
        for cut in range(1, len(word))
        for left in vocabulary.get(word[:cut], ())
        for right in vocabulary.get(word[cut:], ())
        if len(left) == len(right) == 1 and _go_together(left[0][0], right[0][0])
    ]


def _go_together(left: str, right: str) -> bool:
    """Only pairs that engineers write, or mm would be an area and knm a kip-nanometre."""
    first, second = TABLE[left], TABLE[right]
    moment = {first.dimension, second.dimension} == {dimensions.FORCE, dimensions.LENGTH}
    usual = first.us == second.us and not {left, right}.isdisjoint({"m", "cm", "mm", "in", "ft"})
    return (moment and usual) or (left, right) in _PAIRS
