"""The units that the subject uses, with exact factors, and the strict way to spell a compound one."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from solvers import dimensions as d
from solvers.dimensions import Dimension
from solvers.errors import UsageError


@dataclass(frozen=True)
class NamedUnit:
    """One row of the table. Its size in SI is `ratio` times π to the power `pi`."""

    symbol: str
    dimension: Dimension
    ratio: Fraction
    pi: int = 0
    angle: bool = False
    us: bool = False


def _rows(dimension: Dimension, us: bool = False, **ratios: Fraction | int | str) -> dict[str, NamedUnit]:
    return {name: NamedUnit(name, dimension, Fraction(ratio), us=us) for name, ratio in ratios.items()}


_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_POUND_MASS = Fraction("0.45359237")
_POUND = _POUND_MASS * Fraction("9.80665")
_PSI = _POUND / _INCH**2
_PSF = _POUND / _FOOT**2

TABLE: dict[str, NamedUnit] = {
    **_rows(d.LENGTH, nm="1e-9", mm="1e-3", cm="1e-2", dm="1e-1", m=1, km=1000),
    "um": NamedUnit("µm", d.LENGTH, Fraction("1e-6")),
    "in": NamedUnit("in", d.LENGTH, _INCH, us=True),
    "uin": NamedUnit("µin", d.LENGTH, _INCH / 10**6, us=True),
    **_rows(d.LENGTH, us=True, mil=_INCH / 1000, ft=_FOOT, yd=3 * _FOOT, mi=5280 * _FOOT),
    **_rows(d.FORCE, mN="1e-3", N=1, daN=10, kN=1000, MN=10**6, GN=10**9, kgf="9.80665"),
    **_rows(d.FORCE, us=True, lb=_POUND, kip=1000 * _POUND),
    **_rows(d.STRESS, Pa=1, kPa=1000, MPa=10**6, GPa=10**9, bar=10**5, atm=101325),
    **_rows(d.STRESS, us=True, psi=_PSI, ksi=1000 * _PSI, Msi=10**6 * _PSI, psf=_PSF, ksf=1000 * _PSF),
    **_rows(d.INTENSITY, us=True, plf=_POUND / _FOOT, klf=1000 * _POUND / _FOOT),
    **_rows(d.MOMENT, mJ="1e-3", J=1, kJ=1000, MJ=10**6),
    **_rows(d.POWER, W=1, kW=1000, MW=10**6),
    **_rows(d.POWER, us=True, hp=550 * _POUND * _FOOT),
    **_rows(d.MASS, mg="1e-6", g="1e-3", kg=1, Mg=1000),
    **_rows(d.MASS, us=True, lbm=_POUND_MASS, slug=_POUND / _FOOT),
    **_rows(d.TIME, ms="1e-3", s=1, min=60, h=3600),
    "us": NamedUnit("µs", d.TIME, Fraction("1e-6")),
    # Temperatures are always differences.
    "K": NamedUnit("K", d.TEMPERATURE, Fraction(1)),
    "degC": NamedUnit("°C", d.TEMPERATURE, Fraction(1)),
    "degF": NamedUnit("°F", d.TEMPERATURE, Fraction(5, 9), us=True),
    "rad": NamedUnit("rad", d.NUMBER, Fraction(1), angle=True),
    "mrad": NamedUnit("mrad", d.NUMBER, Fraction("1e-3"), angle=True),
    "urad": NamedUnit("µrad", d.NUMBER, Fraction("1e-6"), angle=True),
    "deg": NamedUnit("°", d.NUMBER, Fraction(1, 180), pi=1, angle=True),
    "rev": NamedUnit("rev", d.NUMBER, Fraction(2), pi=1, angle=True),
    # Both count turns, so that power is torque times speed in any unit.
    "rpm": NamedUnit("rpm", d.ANGULAR_SPEED, Fraction(1, 30), pi=1, angle=True),
    "Hz": NamedUnit("Hz", d.ANGULAR_SPEED, Fraction(2), pi=1, angle=True),
    "microstrain": NamedUnit("µε", d.NUMBER, Fraction("1e-6")),
    "percent": NamedUnit("%", d.NUMBER, Fraction("1e-2")),
}

_SPELLINGS = {row.symbol: name for name, row in TABLE.items()} | {"lbf": "lb", "kips": "kip", "lbs": "lb"}
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FROM_SUPERSCRIPT = {raised: plain for plain, raised in _SUPERSCRIPT.items()}


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPT)


@dataclass(frozen=True)
class Unit:
    """A product of powers of the table's units, in the order written. With no factors it is the plain number 1."""

    factors: tuple[tuple[str, int], ...] = ()

    @cached_property
    def dimension(self) -> Dimension:
        return math.prod((TABLE[name].dimension ** n for name, n in self.factors), start=d.NUMBER)

    @cached_property
    def ratio(self) -> Fraction:
        return math.prod((TABLE[name].ratio ** n for name, n in self.factors), start=Fraction(1))

    @cached_property
    def pi(self) -> int:
        return sum(TABLE[name].pi * n for name, n in self.factors)

    @cached_property
    def factor(self) -> float:
        """The size of this unit in SI."""
        return float(self.ratio) * math.pi**self.pi

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(name for name, _ in self.factors)

    @property
    def angle(self) -> bool:
        return any(TABLE[name].angle for name in self.names)

    @cached_property
    def text(self) -> str:
        """The plain spelling, which `unit` reads back: `kN*m^2`."""
        return self._joined([name + (f"^{abs(n)}" if abs(n) != 1 else "") for name, n in self.factors], "*") or "1"

    @cached_property
    def pretty(self) -> str:
        """The spelling for people: `kN·m²`."""
        words = [TABLE[name].symbol + (superscript(abs(n)) if abs(n) != 1 else "") for name, n in self.factors]
        return self._joined(words, "·")

    @property
    def tex(self) -> str:
        return r"\text{" + self.pretty.replace("%", r"\%") + "}" if self.factors else ""

    def _joined(self, words: list[str], times: str) -> str:
        above = [word for word, (_, n) in zip(words, self.factors, strict=True) if n > 0]
        below = [word for word, (_, n) in zip(words, self.factors, strict=True) if n < 0]
        if not below:
            return times.join(above)
        return (times.join(above) or "1") + "/" + (below[0] if len(below) == 1 else f"({times.join(below)})")


ONE = Unit()
_MAX_FACTORS = 6
_FACTOR = re.compile(r"([^\s*·⋅./()^\d-]+)(?:\^?([1-9])|\^(-[1-9])|\^\((-?[1-9])\))?")


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read `kN*m`, `N/mm^2`, `1/degC` or `kN/(m*s)`. Students' looser spellings are the answer reader's job."""
    plain = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(_FROM_SUPERSCRIPT), text.strip())
    above, *below = (side.strip() for side in plain.replace("**", "^").replace("μ", "µ").split("/"))
    factors = [] if above == "1" or (below and not above) else _product(above, text)
    for side in below:
        bracketed = side.startswith("(") and side.endswith(")")
        divisors = _product(side[1:-1] if bracketed else side, text)
        if len(divisors) > 1 and not bracketed:
            raise UsageError(f"The unit {text} can be read in two ways. Put brackets round all that follows the /.")
        factors += [(name, -n) for name, n in divisors]
    if len(factors) > _MAX_FACTORS:
        raise UsageError(f"A unit may have at most {_MAX_FACTORS} factors.")
    return Unit(tuple(factors))


def _product(side: str, whole: str) -> list[tuple[str, int]]:
    factors = []
    for word in re.split(r"\s*[*·⋅.]\s*|(?<![\^(])-|\s+", side.strip()):
        match = _FACTOR.fullmatch(word)
        name = _SPELLINGS.get(match[1], match[1]) if match else ""
        if not match or name not in TABLE:
            raise UsageError(f"{whole[:40] or 'An empty text'} is not a known unit. {_advice(name)}")
        factors.append((name, int(match[2] or match[3] or match[4] or 1)))
    return factors


def _advice(word: str) -> str:
    cased = [name for name in TABLE if name.lower() == word.lower()]
    joined = [f"{word[:i]}*{word[i:]}" for i in range(1, min(len(word), 6)) if {word[:i], word[i:]} <= TABLE.keys()]
    if guesses := cased or joined:
        return f"Did you mean {' or '.join(guesses)}?"
    return "Write units like kN*m, N/mm^2, kip/ft or 1/degC."
