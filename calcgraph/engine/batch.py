"""Run many scenarios at once: the same formulas, with a leading axis on all that varies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from calcgraph.engine.calculation import Calculation
from calcgraph.engine.causes import raise_for
from calcgraph.engine.diagnosis import diagnose
from calcgraph.engine.evaluator import Evaluator
from calcgraph.engine.leaves import finished, hold_within_bounds
from calcgraph.engine.linker import VARIED
from calcgraph.engine.program import Program
from calcgraph.engine.runtime.axes import SCENARIO, AxisVaries
from calcgraph.errors import Faults, about, error, listed
from calcgraph.files.series import read_table
from calcgraph.formula.table import Array, Table
from calcgraph.formula.types import NUMBER

_FIRST_CHUNK = 64  # scenarios, run to learn how much memory each one takes
_LARGEST_CHUNK = 16_000
_CHUNK_BYTES = 64_000_000

Index = np.ndarray[Any, np.dtype[np.intp]]


class Batch:
    def __init__(self, base: Calculation, values: Mapping[str, Any]) -> None:
        settings = base.settings_for(values)
        self.tables, self.size = _read(base, {name: each.value for name, each in settings.items()})
        if not all(base.is_leaf(name) for name in settings):
            varied = {name: replace(each, value=VARIED) for name, each in settings.items()}
            base = Calculation(base.case, base.settings | varied, Faults(), base)
        self.base = base
        self.program = Program(base.program.steps, [base.holder(name).name for name in settings])
        self.evaluator = Evaluator(self.program)
        self.evaluator.take_over(base.evaluator)
        slots = self.program.slots
        self.leaves = {name: slots[base.holder(name).name] for name in settings}
        self.reached = self.evaluator.dependants(self.leaves.values())
        self.wide = [slot for slot in self.reached if self.program.is_wide(slot)]

    def run(self, outputs: Sequence[str]) -> dict[str, Array]:
        """Scenarios first, then each output's axes. A shorter axis is filled up with NaN."""
        parts: dict[str, list[tuple[Index, Any]]] = {name: [] for name in outputs}
        pending, chunk = [np.arange(self.size)], _FIRST_CHUNK
        while pending:
            group = pending.pop()
            if len(group) > chunk:
                pending.append(group[chunk:])
            scenarios = group[:chunk]
            try:
                self._compute(scenarios, outputs)
            except AxisVaries as signal:
                _, kinds = np.unique(signal.ends, axis=0, return_inverse=True)
                pending += [scenarios[kinds.ravel() == kind] for kind in range(kinds.max() + 1)]
                continue
            for name in parts:
                value = self.evaluator.value(name)
                parts[name].append((scenarios, value if name in self.program.wide else [value]))
            chunk = self._chunk_size(len(scenarios))
        return {name: _gathered(found, self.size) for name, found in parts.items()}

    def _compute(self, scenarios: Index, outputs: Sequence[str]) -> None:
        evaluator = self.evaluator
        evaluator.restart(self.wide, self.reached)
        evaluator.values[0] = scenarios
        for name, slot in self.leaves.items():
            table = self.tables[name]
            rows = table.values[scenarios]
            is_series = bool(self.base.definitions[name].type.axes)
            evaluator.values[slot] = None
            evaluator.assign(slot, replace(table, values=rows) if is_series else rows)
        evaluator.refresh(self.program.slots[name] for name in outputs)
        raise_for(diagnose(evaluator, outputs), listed(outputs), self.base.place)

    def _chunk_size(self, just_run: int) -> int:
        used = sum(getattr(self.evaluator.values[slot], "nbytes", 0) for slot in self.wide)
        return int(np.clip(_CHUNK_BYTES * just_run // (used or 1), 1, _LARGEST_CHUNK))


def _read(base: Calculation, values: Mapping[str, Any]) -> tuple[dict[str, Table], int]:
    tables, faults = {}, Faults()
    for name, given in values.items():
        entry, type_ = base.names.entries[name], base.definitions[name].type
        with faults.gathering(), about(name):
            table = read_table(given, type_, [(SCENARIO, NUMBER), *base.names.axis_types(entry)])
            if table.keys and table.keys[0] is not None:
                raise error("a batch takes a list or an array, with one item for each scenario")
            if table.values.ndim < 2 and np.isnan(table.values).any():
                raise error(f"scenario {np.argmax(np.isnan(table.values))} has no value")
            hold_within_bounds(entry, type_, table.values, lambda index: f"scenario {index[0]}")
            tables[name] = finished(entry, table, base.names)
    faults.raise_any()
    sizes = {name: len(table.values) for name, table in tables.items() if table.axes}
    if len(set(sizes.values())) != 1 or not all(sizes.values()):
        found = listed(f"{name} has {size}" for name, size in sizes.items()) or "none is an array"
        raise error(f"a batch needs arrays of one length, above zero: {found}")
    size = next(iter(sizes.values()))
    for name, table in tables.items():
        if not table.axes:
            values_ = np.broadcast_to(table.values, size)
            tables[name] = replace(table, values=values_, axes=(SCENARIO,), keys=(None,))
    return tables, size


def _gathered(parts: Sequence[tuple[Index, Any]], size: int) -> Array:
    shapes = np.array([np.shape(values)[1:] for _, values in parts], dtype=int)
    result = np.full((size, *shapes.max(axis=0)), np.nan)
    for (scenarios, values), shape in zip(parts, shapes, strict=True):
        index: Any = (scenarios, *map(slice, shape))
        result[index] = values
    if np.isinf(result).any():
        raise error(
            f"scenario {np.argwhere(np.isinf(result))[0, 0]}: a result is too large to hold"
        )
    return result
