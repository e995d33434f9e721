"""Units and numbers as people write them. pint is used here and nowhere else."""

from calcgraph.units.numbers import format_number, parse_number, split_quantity
from calcgraph.units.quantities import Quantity, from_quantity, is_quantity, to_quantity
from calcgraph.units.unit import PURE, Unit, parse_unit, rescale

__all__ = [
    "PURE",
    "Quantity",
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
