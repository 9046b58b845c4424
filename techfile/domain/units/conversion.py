"""Converts the units that users write to techfile's fixed ones."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.translation import tr, translatable
from techfile.domain.units.rounding import round_number

ATMOSPHERE_BAR = 1.013
GRAVITY = 9.81
_POUND_KG = 0.45359237
_INCH_MM = 25.4
_FOOT_M = 0.3048
_POUND_FORCE_N = _POUND_KG * 9.80665
_PSI_MPA = _POUND_FORCE_N / _INCH_MM**2
_IGNORED_SIGNS = re.compile(r"[\s.()\[\]_^·*-]")


class Conversion(NamedTuple):
    factor: float
    offset: float = 0.0

    def apply(self, number: float) -> float:
        return round_number(number * self.factor + self.offset)


@lru_cache(maxsize=1024)
def unit_key(spelling: str) -> str:
    """One key for `bar (g)`, `BARG` and `bar.g`, or for `m³` and `M3`."""
    plain = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°")).casefold()
    return _IGNORED_SIGNS.sub("", plain)


def _scaled(factors: dict[str, float]) -> dict[str, Conversion]:
    """Conversions by a factor alone. Each key of `factors` holds the spellings of one unit, parted by spaces."""
    return {unit_key(name): Conversion(factor) for names, factor in factors.items() for name in names.split()}


def _pressures() -> dict[str, Conversion]:
    # not translated: spellings of units, which are read in every language
    plain = _scaled(
        {
            "bar bars": 1,
            "mbar hPa": 1e-3,
            "Pa": 1e-5,
            "kPa kN/m2": 1e-2,
            "MPa N/mm2": 10,
            "psi": _PSI_MPA * 10,
            "kg/cm2 kgf/cm2 kp/cm2": 0.980665,
        }
    )
    gauge = {key + mark: unit for key, unit in plain.items() for mark in ("", "g", "gauge", "ü", "e", "y")}
    absolute = {
        key + mark: Conversion(unit.factor, -ATMOSPHERE_BAR)
        for key, unit in plain.items()
        for mark in ("a", "abs", "absolute")
    }
    return gauge | absolute


def _temperatures() -> dict[str, Conversion]:
    scales = {
        ("c", "celsius"): Conversion(1),
        ("f", "fahrenheit"): Conversion(5 / 9, -160 / 9),
        ("k", "kelvin"): Conversion(1, -273.15),
    }
    degrees = ("", "°", "o", "deg", "degree", "degrees", "grad")
    return {degree + name: scale for names, scale in scales.items() for name in names for degree in degrees}


# For each fixed unit, the conversion from each of its spellings.
# not translated: spellings of units, which are read in every language
_CONVERSIONS: dict[str, dict[str, Conversion]] = {
    "bar": _pressures(),
    "C": _temperatures(),
    "L": _scaled(
        {
            "L lt ltr ltrs litre litres liter liters litra litraa dm3": 1,
            "mL cm3 cc": 1e-3,
            "mm3": 1e-6,
            "hL": 100,
            "m3 cbm cum": 1000,
            "in3 cuin": _INCH_MM**3 * 1e-6,
            "ft3 cuft": _FOOT_M**3 * 1000,
            "USgal galUS USgallons": 3.785411784,
            "UKgal galUK impgal": 4.54609,
        }
    ),
    "kg": _scaled({"kg kgs": 1, "g": 1e-3, "t tonne tonnes": 1000, "lb lbs": _POUND_KG}),
    "mm": _scaled({"mm": 1, "cm": 10, "m": 1000, 'in inch inches "': _INCH_MM, "ft feet foot '": _FOOT_M * 1000}),
    "m2": _scaled({"m2 sqm": 1, "cm2": 1e-4, "mm2": 1e-6, "ft2 sqft": _FOOT_M**2, "in2 sqin": _INCH_MM**2 * 1e-6}),
    "N": _scaled(
        {
            "N": 1,
            "lb lbs": _POUND_FORCE_N,
            "daN": 10,
            "kN": 1e3,
            "lbf": _POUND_FORCE_N,
            "kip kips": _POUND_FORCE_N * 1000,
        }
    ),
    "N.m": _scaled({"N.m": 1, "N.mm": 1e-3, "kN.m": 1e3, "lbf.ft ft.lbf": _POUND_FORCE_N * _FOOT_M}),
    "MPa": _scaled({"MPa N/mm2": 1, "kPa": 1e-3, "GPa": 1e3, "bar": 0.1, "psi": _PSI_MPA, "ksi": _PSI_MPA * 1000}),
    "m/s": _scaled({"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "fpm ft/min": _FOOT_M / 60, "ft/s": _FOOT_M}),
    "mm2": _scaled({"mm2": 1, "cm2": 1e2, "in2": _INCH_MM**2}),
    "mm3": _scaled({"mm3": 1, "cm3": 1e3, "in3": _INCH_MM**3}),
    "mm4": _scaled({"mm4": 1, "cm4": 1e4, "in4": _INCH_MM**4}),
    "deg": _scaled({"deg ° degrees": 1}),
    "V": _scaled({"V VAC VDC": 1, "kV": 1000}),
    "N.mm": _scaled({"N.mm": 1, "N.m": 1e3, "kN.m": 1e6}),
    "N/mm": _scaled({"N/mm kN/m": 1, "N/m": 1e-3, "kN/mm": 1e3}),
    "W": _scaled({"W": 1, "kW": 1e3, "hp": 550 * _POUND_FORCE_N * _FOOT_M}),
    "kW": _scaled({"kW": 1, "W": 1e-3, "hp": 0.55 * _POUND_FORCE_N * _FOOT_M}),
    "J": _scaled({"J": 1, "kJ": 1e3}),
    "rpm": _scaled({"rpm r/min /min 1/min U/min": 1, "r/s /s 1/s": 60}),
    "s": _scaled({"s sec": 1, "ms": 1e-3, "min": 60, "h": 3600}),
    "h": _scaled({"h hr hours": 1, "min": 1 / 60}),
    "years": _scaled({"years year yr a": 1, "months month": 1 / 12}),
    "1/year": _scaled({"1/year /year 1/a /a peryear ayear": 1, "/day perday aday": 365}),
    "1/K": _scaled({"1/K /K /C /°C": 1, "µm/m/K µm/mK um/m/K um/mK ppm/K": 1e-6}),
    "m/s2": _scaled({"m/s2": 1, "mm/s2": 1e-3, "ft/s2": _FOOT_M}),
    "kg/h": _scaled({"kg/h": 1, "kg/min": 60, "kg/s": 3600, "t/h": 1000, "lb/h lb/hr": _POUND_KG}),
    "kg/kmol": _scaled({"kg/kmol g/mol": 1}),
    "kg/m3": _scaled({"kg/m3": 1, "kg/L kg/dm3 g/cm3": 1000}),
    "Pa.s": _scaled({"Pa.s": 1, "mPa.s cP": 1e-3}),
}
# For a load that may be given as the force with which it weighs.
WEIGHT = "kg or N"  # not translated: a key
_CONVERSIONS[WEIGHT] = _CONVERSIONS["kg"] | _scaled({"N": 1 / GRAVITY, "kN": 1000 / GRAVITY})
# For a plain number of at most 1.
FRACTION = "a fraction"  # not translated: a key
_CONVERSIONS[FRACTION] = _scaled({"%": 0.01})
_REMEDIES = {
    FRACTION: translatable("Use a plain number or %."),
    "N.m": translatable("Use N.m, N.mm or kN.m."),
    "W": translatable("Use W, kW or hp."),
    "kW": translatable("Use W, kW or hp."),
    "years": translatable("Use years or months."),
    "1/K": translatable("Use 1/K, like 12e-6 1/K."),
    WEIGHT: translatable("Use kg, t, lb or kN."),
    "bar": translatable("Use bar, bar(a), kPa, MPa or psi."),
    "C": translatable("Use °C, °F or K."),
    "L": translatable("Use L, m3, ft3, US gal or UK gal."),
    "kg": translatable("Use kg, t or lb."),
    "mm": translatable("Use mm, m, in or ft."),
    "m2": translatable("Use m2 or ft2."),
    "N": translatable("Use N, kN or lbf."),
    "MPa": translatable("Use MPa, GPa or ksi."),
    "m/s": translatable("Use m/s or fpm."),
}
_PRINTED = {
    "C": "°C",
    "m2": "m²",
    "mm2": "mm²",
    "mm3": "mm³",
    "mm4": "mm⁴",
    "deg": "°",
    "N.mm": "N·mm",
    "N.m": "N·m",
    "bar.L": "bar·L",
    "m/s2": "m/s²",
    "kg/m3": "kg/m³",
    "m3/kg": "m³/kg",
    "Pa.s": "Pa·s",
    "kg/h.mm2": "kg/(h·mm²)",
}
# The units that are English words. A translation must be one of the spellings above, so that it can be typed in again.
_WORDS = (translatable("years"), translatable("1/year"), translatable("rpm"))


def find_conversion(spelling: str, unit: str) -> Conversion | None:
    """How to get from `spelling` to the fixed `unit`. A unit with no table here converts only from itself."""
    key = unit_key(spelling)
    if unit in _CONVERSIONS:
        return _CONVERSIONS[unit].get(key)
    return Conversion(1) if key == unit_key(unit) else None


def conversion(spelling: str, unit: str) -> Conversion:
    """Like `find_conversion`, but raises BadValueError where there is none."""
    found = find_conversion(spelling, unit)
    if found is None:
        raise BadValueError(
            tr("{unit} is not a unit of this quantity. {remedy}", unit=quoted(spelling), remedy=_remedy(unit))
        )
    return found


def _remedy(unit: str) -> str:
    if unit in _REMEDIES:
        return tr(_REMEDIES[unit])
    return tr("Use {unit}.", unit=unit) if unit else tr("Write a plain number.")


def show_unit(unit: str, in_english: bool = False) -> str:
    """A fixed unit as it is printed: m² for m2."""
    if unit in _WORDS and not in_english:
        return tr(unit)
    return _PRINTED.get(unit, unit)
