"""Read a given series: a list, a mapping by label, an array, or `{unit, values}` around one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import timedelta
from decimal import Decimal
from typing import Any

import numpy as np

from calcgraph import limits
from calcgraph.errors import about, error, listed, suggest
from calcgraph.files.values import conversion, read_single
from calcgraph.formula.table import Array, Table
from calcgraph.formula.types import Type
from calcgraph.text import place_of
from calcgraph.units import Unit, from_quantity, is_quantity, parse_unit, rescale

AxisTypes = Sequence[tuple[str, Type]]
_WRAPPER_KEYS = ("unit", "value", "values")


def unwrapped(given: Any, bare_unit: Unit | None = None) -> tuple[Any, Unit | None]:
    """The figures inside `{unit: m, values: ...}`, and the unit of their bare numbers."""
    if not (isinstance(given, Mapping) and any(key in given for key in _WRAPPER_KEYS)):
        return given, bare_unit
    for key in given:
        if key not in _WRAPPER_KEYS:
            mend = suggest(str(key), _WRAPPER_KEYS, "Put the figures under 'values'.")
            raise error(f"unknown key '{key}'", key, mend)
    figures = [given[key] for key in ("value", "values") if given.get(key) is not None]
    if len(figures) != 1:
        raise error("give either 'value' or 'values'", place_of(given))
    if (unit := given.get("unit")) is not None:
        with about("unit", place_of(unit)):
            if not isinstance(unit, str):
                raise error("must be a single value")
            bare_unit = parse_unit(unit)
    return figures[0], bare_unit


def read_table(given: Any, type_: Type, axes: AxisTypes, bare_unit: Unit | None = None) -> Table:
    """`axes` are in the declared order, outermost first. Fewer dimensions apply along the rest."""
    given, bare_unit = unwrapped(given, bare_unit)
    values = _numeric_array(given, type_, bare_unit)
    keys: list[Array | None]
    if values is None:
        values, keys = _Nested(type_, axes, bare_unit).read(given)
    else:
        keys = [None] * values.ndim
        if values.ndim == 1 and axes:
            values, keys[0] = _by_index(given, values, axes[0][1])
    if values.ndim > len(axes):
        raise _too_deep(axes, given)
    values.flags.writeable = False
    return Table(values, tuple(name for name, _ in axes[: values.ndim]), tuple(keys))


def _by_index(given: Any, values: Array, axis: Type) -> tuple[Array, Array | None]:
    """A pandas Series goes by its index where that holds dates or labels, else by position."""
    index = getattr(given.magnitude if is_quantity(given) else given, "index", None)
    if index is None or not hasattr(index, "dtype") or index.dtype.kind in "iuf":
        return values, None
    if index.has_duplicates:
        raise error(f"{index[index.duplicated()][0]} stands twice in the index")
    if axis.kind == "date" and index.dtype.kind == "M":
        if index.hasnans:
            raise error("the index has a missing date")
        if index.tz is not None:
            # Standard time throughout keeps the steps true across daylight saving.
            first = index[0]
            index = index.tz_convert(None) + (first.utcoffset() - (first.dst() or timedelta(0)))
        return values, index.to_numpy("datetime64[ms]").astype("int64") / 86_400_000
    if axis.kind == "quantity":
        return values, None
    return values, np.array([read_single(each, axis) for each in index])


def _too_deep(axes: AxisTypes, given: Any) -> Exception:
    if not axes:
        return error("a single value is needed, not a series", place_of(given))
    return error(
        f"the series has more levels than its axes, {listed(name for name, _ in axes)}",
        place_of(given),
    )


def _numeric_array(given: Any, type_: Type, bare_unit: Unit | None) -> Array | None:
    """A copy of a NumPy array, pandas Series or array Quantity; None for anything else."""
    if type_.kind != "quantity":
        return None
    written = bare_unit
    if is_quantity(given):
        given, written = from_quantity(given)
    if not hasattr(given, "dtype") or not np.ndim(given):
        return None
    if np.asarray(given).dtype.kind not in "fiu":
        return None
    values: Array = np.array(given, dtype=float)
    if hasattr(given, "fill_value"):
        values[np.ma.getmaskarray(given)] = np.nan
    if np.isinf(values).any():
        raise error("the series holds an infinite value")
    sample = next((each for each in values.flat if each and each == each), 0.0)
    factor = conversion(written, type_.unit, Decimal(repr(float(sample))))
    return np.asarray(rescale(values, factor))


class _Nested:
    """Lists and mappings within each other. What one branch has and another lacks is NaN."""

    def __init__(self, type_: Type, axes: AxisTypes, bare_unit: Unit | None) -> None:
        self.type, self.axes, self.bare_unit = type_, axes, bare_unit
        self.positions: list[dict[float, int]] = []
        self.keyed: list[bool] = []
        self.cells: list[tuple[tuple[int, ...], float]] = []

    def read(self, given: Any) -> tuple[Array, list[Array | None]]:
        self.visit(given, ())
        if any(len(index) != len(self.positions) for index, _ in self.cells):
            raise error("the series mixes single values and lists at one level", place_of(given))
        shape = [len(each) for each in self.positions]
        if np.prod(shape, dtype=float) > limits.ARRAY_ELEMENTS:
            raise error(
                f"the series has more than {limits.ARRAY_ELEMENTS} elements", place_of(given)
            )
        values = np.full(shape, np.nan)
        for index, value in self.cells:
            values[index] = value
        keys = zip(self.positions, self.keyed, strict=True)
        return values, [np.array(list(each)) if keyed else None for each, keyed in keys]

    def visit(self, given: Any, index: tuple[int, ...]) -> None:
        if given is None:
            return
        magnitude = given.magnitude if is_quantity(given) else given
        keyed, depth = isinstance(given, Mapping), len(index)
        if not (keyed or isinstance(given, list | tuple | range) or np.ndim(magnitude)):
            self.cells.append((index, read_single(given, self.type, self.bare_unit)))
            return
        if depth == len(self.axes):
            raise _too_deep(self.axes, given)
        if depth == len(self.positions):
            self.positions.append({})
            self.keyed.append(keyed)
        if keyed != self.keyed[depth]:
            raise error("the series mixes lists and mappings at one level", place_of(given))
        positions, seen = self.positions[depth], set()
        for key, inner in given.items() if keyed else enumerate(given):
            coordinate = self.coordinate(key, depth) if keyed else key
            if coordinate in seen:
                raise error(f"{self.axes[depth][0]} {key} is given twice", place_of(key))
            seen.add(coordinate)
            self.visit(inner, (*index, positions.setdefault(coordinate, len(positions))))

    def coordinate(self, key: Any, depth: int) -> float:
        axis, type_ = self.axes[depth]
        with about(f"along {axis}"):
            return read_single(key, type_, type_.unit)
