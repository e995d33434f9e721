"""The pint registry, and what it knows of one unit name."""

from __future__ import annotations

from fractions import Fraction
from pathlib import Path
from typing import Any

import pint

from calcgraph.units.atoms import Atom, respell

REGISTRY: Any = pint.UnitRegistry(
    str(Path(__file__).with_name("definitions.txt")), preprocessors=[respell], system=None
)
_ENDING_IN_S = {"s", "ms", "us", "µs", "cfs", "days", "yrs", "hrs", "tons", "mins", "secs"}


def exact(factor: float) -> Fraction:
    """The decimal that a chain of float conversions was meant to give."""
    return Fraction(f"{factor:.15g}")


def defined_atom(name: str) -> Atom | None:
    # pint reads a final s as a plural, which would turn `mcs` into a volume.
    readings = REGISTRY.parse_unit_name(name)
    if not readings or (len(name) < 5 and name[-1] == "s" and name not in _ENDING_IN_S):
        return None
    full_name = REGISTRY.get_name(name)
    units = pint.util.UnitsContainer({full_name: 1})
    factor, _ = REGISTRY.get_root_units(units)
    dimension = REGISTRY.get_dimensionality(units)
    scale = Fraction(factor) if full_name == "degree" else exact(factor)
    if full_name == "rpm":
        scale = Fraction(1, 60)
    return Atom(scale, tuple((key, Fraction(power)) for key, power in dimension.items()))
