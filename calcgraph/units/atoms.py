"""What one unit name means. Importing pint takes as long as a study, so the usual are on file."""

from __future__ import annotations

import json
import re
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calcgraph.errors import error, suggest

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_SIGNS = {"€": "EUR", "°C": "degC", "°": "deg", "‰": "permille", "·": "*", "×": "*"}
_MILLION_VOLUME = "write hm^3 for a million cubic metres"
_AMBIGUOUS = {"Mm": _MILLION_VOLUME, "kmc": "write hm^3 or m^3", "mt": "write m or t"}
# A test holds each entry against pint's reading of definitions.txt.
COMMON = json.loads(Path(__file__).with_name("common.json").read_bytes())


def respell(text: str) -> str:
    """Write `€`, `m³` and `m3` as the registry does."""
    for sign, name in _SIGNS.items():
        text = text.replace(sign, name)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    text = re.sub(r"\b([kM]?[SN]m)(?:\^|\*\*)3", r"\g<1>3", text)
    text = re.sub(r"\bkmq\b", "km^2", text)
    return re.sub(r"\b([mcdhkM]?m|ft)([23])\b", r"\1^\2", text)


class Atom(NamedTuple):
    """One unit name, such as `kWh`: its size in base units, and its dimension."""

    scale: Fraction
    dimension: tuple[tuple[str, Fraction], ...]


@cache
def atom(name: str) -> Atom:
    if name in COMMON:
        scale, dimension = COMMON[name]
        return Atom(Fraction(scale), tuple((key, Fraction(n)) for key, n in dimension.items()))
    if name in _AMBIGUOUS:
        raise error(
            f"the unit '{name}' can be read in two ways", mend=f"Please {_AMBIGUOUS[name]}."
        )
    from calcgraph.units.registry import defined_atom

    if found := defined_atom(name):
        return found
    raise error(
        f"unknown unit '{name}'",
        mend=suggest(name, COMMON, "Units are spelled like kWh, m^3/s or EUR/MWh."),
    )
