"""Students' spellings of units, each against Pint's value for the quantity meant."""

import pint
import pytest

from problems.reading import read_number
from tests.problems.reading.asking import asking, typesets

PINT = pint.UnitRegistry()

# The part's unit, what is meant in Pint's words, and ways to type it.
SPELLINGS = [
    (
        "N",
        "7 kN",
        ["7kN", "7 KN", "7 kilonewtons", "7 Kilo-Newtons", "7 k N", "7 [kN]", "7 (kN)", "7*kN", "7 кН", "7 ｋＮ"],
    ),
    ("kN", "7 kN", ["7", "3 + 4 kN", "6 kN + 1000 N", "14 kN/2", "14 sin 30° kN", "28 kNm / 4 m", "70 MPa × 100 mm²"]),
    ("kN", "7 kip", ["7 k", "7 K", "7 kips", "7 KIP", "7000 lbs.", "7000#", "7000 pounds-force", "7000 lb_f"]),
    ("kg", "7 lb", ["7 lb", "7 pounds", "7 lbm"]),
    ("kg", "7 tonne", ["7 t", "7 tonnes", "7 Mg"]),
    (
        "J",
        "7 kN*m",
        ["7 kNm", "7 knm", "7 kN-m", "7 kN – m", "7 kN.m", "7 kN x m", "7 m·kN", "3.5 kN * 2 m", "(7 kN)(1 m)"],
    ),
    ("J", "7 N*m", ["7 nm", "7 newton metres", "7 Newton-meter", "7000 Nmm", r"7\,\mathrm{N}\cdot\mathrm{m}"]),
    ("J", "7 lbf*ft", ["7 lb-ft", "7 ft·lbf", "7 ftlb", "7 ft. lbs.", "7 foot-pounds", "84 in.-lb", "84 lb·in."]),
    ("J", "7 kip*ft", ["7 k-ft", "7 K-FT", "7 k'", "7 ft-kips", "7 kipft"]),
    ("N/m", "7 kN/m", ["7 kN per m", "7 kN / m", "7 kN m⁻¹", "7 kN m-1", "7 N/mm", "14 kN/2 m", "14/2 kN/m"]),
    (
        "Pa",
        "7 MPa",
        ["7 Mpa", "7 mPa", "7 ㎫", "7 МПа", "7 megapascals", "7 N/mm2", "7 N/(mm^2)", "7 N/mm/mm", "7 N·mm⁻²"],
    ),
    (
        "Pa",
        "7 psi",
        ["7 PSI", "7 p.s.i.", "7 lb/in.²", "7 lb/sq in", "7 pounds per square inch", "7 lb per in squared"],
    ),
    ("m^2", "7 in^2", ["7 sq in", "7 sq. in.", "7 in.2", "7 in**2", "7 in^{2}", "7 square inches", "(1 in)^2*7"]),
    ("N*m^2", "7 kN*m^2", ["7 kNm2", "7 kN-m²", "7e9 Nmm^2"]),
    ("N/m^3", "7 lbf/ft^3", ["7 pcf", "7 lb/cu ft", "7 lb/ft3"]),
    ("m/s^2", "7 m/s^2", ["7 ms^-2", "7 m/s/s", "7 m/sec2", "7 m/sec²"]),
    ("m", "0.75 in", ['3/4"', "3/4 in.", "¾”", "3/4''", "750 mils", "1/2 in + 1/4 in", "19.05 MM"]),
    ("m", "3.25 in", ["3 1/4 in", '3-1/4"', "3¼ inches"]),
    ("m", "74.5 in", ["6 ft 2 1/2 in", "6'2.5\"", "6′-2½″", "6' - 2 1/2\"", "6ft2.5in", "6 feet, 2.5 inches", "6'2.5"]),
    ("m", "-72.5 in", ["-6 ft 1/2 in", "-6'-0 1/2\"", "-6 ft-1/2 in"]),
    ("m", "7 um", ["7 µm", "7 μm", "7 microns", "7 micrometres"]),
    ("1/m", "0.005/m", ["1/200 m", "1/(200 m)", "0.005 1/m", "0.005/m", "0.005 per metre"]),
    (
        "1/K",
        "7e-6/K",
        ["7e-6 /°C", "7e-6/ºC", "7e-6 ℃⁻¹", "7e-6 K-1", "7 µε/°C", "7 µm/m·K", "7e-6 per degree Celsius"],
    ),
    ("1/K", "7e-6/delta_degF", ["7e-6 1/°F", "7e-6 in/in/°F", "7e-6 in./in.°F", "7(10^-6)/deg F", "7 ppm/F"]),
    ("1", "7e-6", ["7 µε", "7 ue", "7 microstrains", "7 µin/in", "7 µm/m", "7 mm / 1 km", "7e-6 rad", "7 µrad"]),
    ("rpm", "420 rpm", ["420 RPM", "420 r/min", "420 min⁻¹", "7 rev/s", "7 Hz", "14pi rad/s", "2520°/s"]),
    ("W", "7 hp", ["7 HP", "7 horsepower", "3850 ft-lb/s"]),
]


@pytest.mark.parametrize(("shown", "meant", "text"), [(*case[:2], text) for case in SPELLINGS for text in case[2]])
def test_a_quantity_as_engineers_write_it(shown, meant, text):
    expected = PINT.Quantity(meant).to_base_units().magnitude
    assert typesets(read_number(text, asking(shown))).value == pytest.approx(expected, rel=1e-12, abs=0)
