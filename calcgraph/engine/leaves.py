"""Turn a given value into a leaf, within its input's bounds."""

from __future__ import annotations

import operator
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from calcgraph.engine.definitions import Definition, Origin, table_name
from calcgraph.engine.names import Names
from calcgraph.errors import about, error
from calcgraph.files.catalogue import Entry
from calcgraph.files.schema import InputSpec
from calcgraph.files.series import read_table, unwrapped
from calcgraph.files.values import read_single
from calcgraph.formula.display import display
from calcgraph.formula.expressions import Data, Expr, Ref
from calcgraph.formula.table import NOT_GIVEN, Table
from calcgraph.formula.types import Type
from calcgraph.text import Span, place_of
from calcgraph.units import is_quantity

_BOUNDS = (
    ("min", operator.lt, "at least"),
    ("max", operator.gt, "at most"),
    ("above", operator.le, "above"),
    ("below", operator.ge, "below"),
)


def read_leaf(entry: Entry, given: Any, names: Names, *, stock: bool = False) -> float | Table:
    """A `stock` value stands in its own entry, beside the unit, so a bare number has that unit."""
    type_ = names.type_of(entry)
    bare_unit = type_.unit if stock else None
    if not type_.axes:
        figure, bare_unit = unwrapped(given, bare_unit)
        value = read_single(figure, type_, bare_unit)
        hold_within_bounds(entry, type_, value)
        return value
    table = read_table(given, type_, names.axis_types(entry), bare_unit)
    hold_within_bounds(entry, type_, table.values)
    return finished(entry, table, names, stock=stock)


def finished(entry: Entry, table: Table, names: Names, *, stock: bool = False) -> Table:
    """The table, with what its input says of elements left out."""
    spec = entry.spec
    partial = isinstance(spec, InputSpec) and spec.partial
    default = None
    if partial and not stock and isinstance(spec, InputSpec) and spec.default is not None:
        default = read_leaf(entry, spec.default, names, stock=True)
    assert not isinstance(default, float)
    return replace(table, partial=partial, default=default, stock=stock)


def hold_within_bounds(entry: Entry, type_: Type, values: Any) -> None:
    spec = entry.spec
    if not isinstance(spec, InputSpec):
        return
    for key, breaks, wording in _BOUNDS:
        if (text := getattr(spec, key)) is not None:
            with about(key, text):
                bound = read_single(text, type_, type_.unit)
            _refuse(values, breaks(values, bound), type_, f"{wording} {display(bound, type_, 15)}")
    if spec.whole:
        _refuse(values, np.abs(values - np.round(values)) > 1e-9, type_, "a whole number")


def _refuse(values: Any, broken: Any, type_: Type, requirement: str) -> None:
    if broken is not False and np.any(broken):
        first = float(np.asarray(values)[broken].flat[0])
        raise error(f"{display(first, type_, 15)} is out of bounds: it must be {requirement}")


def leaf_definitions(
    entry: Entry, value: float | Table | None, origin: Origin, names: Names
) -> list[Definition]:
    """A `value` of None is an input not given."""
    type_, axes = names.type_of(entry), names.declared_axes(entry)
    if not axes:
        return [
            Definition(entry.name, type_, origin, None, np.nan if value is None else value, entry)
        ]
    table = Definition(table_name(entry.name), type_, origin, value=value or NOT_GIVEN)
    expr = laid_out(table, Span.whole(entry.name), names)
    return [table, Definition(entry.name, type_, origin, expr, None, entry, axes)]


def laid_out(table: Definition, span: Span, names: Names) -> Expr:
    coordinates = [names.coordinates(axis, span) for axis in table.type.axes]
    return Data(table.type, span, (Ref(Type(), span, (), table.name, False), *coordinates))


def as_written(given: Any) -> str:
    """A short form of a given value, which shows the unit that it was given in."""
    if isinstance(given, Mapping) and ("value" in given or "values" in given):
        figure, unit = given.get("value", given.get("values")), given.get("unit", "")
        if isinstance(figure, str):
            return f"{figure} {unit}".strip()
        return f"a series in {unit}" if unit else "a series"
    if isinstance(given, str):
        return str(given.strip())
    if is_quantity(given):
        return f"a series in {given.units}" if np.ndim(given.magnitude) else str(given)
    return "a series" if isinstance(given, Mapping | list | tuple) or np.ndim(given) else str(given)


def stock_origin(kind: Any, entry: Entry, given: Any) -> Origin:
    return Origin(kind, place_of(given) or entry.name.place, as_written(given))
