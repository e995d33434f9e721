"""The pint registry, and what it knows of one unit name."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import pint

from calcgraph.errors import error, suggest

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = {"€": "EUR", "°C": "degC", "°": "deg", "‰": "permille", "·": "*", "×": "*"}
_COMMON = (
    "m mm cm km s min h day week month year l kg t kt N Pa kPa MPa bar J kJ MJ GJ W kW MW GW Wh "
    "kWh MWh GWh kcal tep toe EUR cEUR kEUR MEUR Sm3 Nm3 mc ha V kV K degC deg rad rpm ft"
)
_MILLION_VOLUME = "write hm^3 for a million cubic metres"
_AMBIGUOUS = {"Mm": _MILLION_VOLUME, "kmc": "write hm^3 or m^3", "mt": "write m or t"}


def respell(text: str) -> str:
    """Write `€`, `m³` and `m3` as the registry does."""
    for sign, name in _SIGNS.items():
        text = text.replace(sign, name)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    text = re.sub(r"\b([kM]?[SN]m)(?:\^|\*\*)3", r"\g<1>3", text)
    text = re.sub(r"\bkmq\b", "km^2", text)
    return re.sub(r"\b([mcdhkM]?m|ft)([23])\b", r"\1^\2", text)


REGISTRY: Any = pint.UnitRegistry(
    str(Path(__file__).with_name("definitions.txt")), preprocessors=[respell], system=None
)


class Atom(NamedTuple):
    """One unit name, such as `kWh`: its size in base units, and its dimension."""

    scale: Fraction
    dimension: tuple[tuple[str, Fraction], ...]


def exact(factor: float) -> Fraction:
    """The decimal that a chain of float conversions was meant to give."""
    return Fraction(f"{factor:.15g}")


@cache
def atom(name: str) -> Atom:
    if name in _AMBIGUOUS:
        raise error(
            f"the unit '{name}' can be read in two ways", mend=f"Please {_AMBIGUOUS[name]}."
        )
    # pint reads a final s as a plural, which would turn `mcs` into a volume.
    readings = REGISTRY.parse_unit_name(name)
    if not readings or (len(name) < 5 and name[-1] == "s" and name not in _ENDING_IN_S):
        raise error(
            f"unknown unit '{name}'",
            mend=suggest(name, _COMMON.split(), "Units are spelled like kWh, m^3/s or EUR/MWh."),
        )
    full_name = REGISTRY.get_name(name)
    units = pint.util.UnitsContainer({full_name: 1})
    factor, _ = REGISTRY.get_root_units(units)
    dimension = REGISTRY.get_dimensionality(units)
    scale = Fraction(factor) if full_name == "degree" else exact(factor)
    if full_name == "rpm":
        scale = Fraction(1, 60)
    return Atom(scale, tuple((key, Fraction(power)) for key, power in dimension.items()))


_ENDING_IN_S = {"s", "ms", "us", "µs", "cfs", "days", "yrs", "hrs", "tons", "mins", "secs"}
