"""Units and numbers as people write them. pint is used here and nowhere else."""

import sys
from typing import Any

from calcgraph.units.numbers import format_number, parse_number, split_quantity
from calcgraph.units.unit import PURE, Unit, parse_unit, rescale

__all__ = [
    "PURE",
    "Unit",
    "format_number",
    "from_quantity",
    "is_quantity",
    "parse_number",
    "parse_unit",
    "rescale",
    "split_quantity",
    "to_quantity",
]


def is_quantity(value: object) -> bool:
    """A command that meets no Quantity never imports pint, here or below."""
    plain = getattr(sys.modules.get("pint.facets.plain.quantity"), "PlainQuantity", ())
    return isinstance(value, plain)


def to_quantity(magnitude: Any, unit: Unit) -> Any:
    from calcgraph.units import quantities

    return quantities.to_quantity(magnitude, unit)


def from_quantity(quantity: Any) -> tuple[Any, Unit]:
    from calcgraph.units import quantities

    return quantities.from_quantity(quantity)
