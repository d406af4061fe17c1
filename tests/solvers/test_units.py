import pint
import pytest

from solvers import dimensions
from solvers.errors import UsageError
from solvers.units import ONE, TABLE, Unit, unit

PINT = pint.UnitRegistry()
# Where Pint has another name for the unit, or gives this name to another unit.
IN_PINT = {
    "mil": "thou",
    "uin": "microinch",
    "lb": "lbf",
    "lbm": "lb",
    "Msi": "megapsi",
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "h": "hour",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "rev": "revolution",
    "Hz": "revolution/s",
    "microstrain": "um/m",
}


@pytest.mark.parametrize("name", TABLE)
def test_each_row_agrees_with_pint(name):
    force, length, time, temperature = unit(name).dimension.powers
    si = PINT.newton**force * PINT.meter**length * PINT.second**time * PINT.kelvin**temperature
    expected = PINT.Quantity(1, IN_PINT.get(name, name)).to(si).magnitude
    assert unit(name).factor == pytest.approx(expected, rel=1e-14, abs=0)


@pytest.mark.parametrize("name", TABLE)
def test_each_row_reads_back_from_both_its_spellings(name):
    compound = Unit((("kN", 1), (name, -2)))
    assert unit(compound.text) == unit(compound.pretty) == compound


@pytest.mark.parametrize(
    ("spellings", "text", "pretty", "dimension"),
    [
        (["kN*m", "kN·m", "kN.m", "kN-m", "kN m"], "kN*m", "kN·m", dimensions.MOMENT),
        (["N/mm^2", "N/mm2", "N/mm²", "N/mm**2", "N*mm^-2", "N*mm^(-2)"], "N/mm^2", "N/mm²", dimensions.STRESS),
        (["1/degC", "/°C", "degC⁻¹"], "1/degC", "1/°C", dimensions.NUMBER / dimensions.TEMPERATURE),
        (["lbf/(ft*in)", "lbs/ft/in"], "lb/(ft*in)", "lb/(ft·in)", dimensions.STRESS),
        (["µm", "μm"], "um", "µm", dimensions.LENGTH),
    ],
)
def test_strict_spellings(spellings, text, pretty, dimension):
    assert {(read.text, read.pretty, read.dimension) for read in map(unit, spellings)} == {(text, pretty, dimension)}


def test_one_is_the_plain_number():
    assert unit("1") == ONE
    assert (ONE.factor, ONE.dimension, ONE.tex) == (1, dimensions.NUMBER, "")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Mpa", "Did you mean MPa?"),
        ("kNm", "Did you mean kN*m?"),
        ("furlong", "not a known unit"),
        ("", "An empty text"),
        ("kN/m*s", "two ways"),
        ("m*m*m*m*m*m*m", "at most 6"),
    ],
)
def test_a_loose_spelling_is_refused_with_advice(text, says):
    with pytest.raises(UsageError) as refusal:
        unit(text)
    assert says in str(refusal.value)
