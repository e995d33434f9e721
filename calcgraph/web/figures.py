"""What an edit can move: the results, the inputs that they need, and why any has no value."""

from __future__ import annotations

from typing import Any

import numpy as np

from calcgraph.engine.calculation import Calculation
from calcgraph.engine.results import as_json, in_declared_order
from calcgraph.web.form import Json

_MOST_ELEMENTS = 12  # a longer series is only counted; its explanation shows it


def figures(calculation: Calculation) -> Json:
    evaluator, slots = calculation.evaluator, calculation.program.slots
    outputs = calculation.outputs
    causes = calculation.causes(outputs)
    used = [each.name for each in calculation.used_by(outputs) if each.entry.role == "input"]  # type: ignore[union-attr]
    undefined = {}
    if any(each.kind == "undefined" for each in causes):
        for name in (each for each in outputs if slots[each] in evaluator.void):
            own = calculation.causes([name])
            if all(each.kind == "undefined" for each in own):
                undefined[name] = "; ".join(each.fault.cause for each in own)
    return {
        "outputs": outputs,
        "used": used,
        "values": {name: value_of(calculation, name) for name in (*outputs, *used)},
        "missing": [each.name for each in causes if each.kind == "missing" and each.certain],
        "perhaps": [each.name for each in causes if each.kind == "missing" and not each.certain],
        "failures": [str(each.fault) for each in causes if each.kind == "failed"],
        "undefined": undefined,
    }


def stock_values(calculation: Calculation) -> Json:
    """The inputs that are held and not computed, for fields that no result uses yet."""
    inputs = (name for name, entry in calculation.names.entries.items() if entry.role == "input")
    held = (name for name in inputs if calculation.holder(name).expr is None)
    return {name: value_of(calculation, name) for name in held}


def value_of(calculation: Calculation, name: str) -> Any:
    """None where there is none. A series has its `count`, and if short its `keys` and `values`."""
    evaluator, definition = calculation.evaluator, calculation.definitions[name]
    slot, type_ = calculation.program.slots[name], definition.type
    value = evaluator.value(name) if evaluator.stale[slot] else evaluator.values[slot]
    if not type_.axes:
        if type_.kind == "quantity":
            return value if value == value else None
        return as_json(value, type_)
    if slot in evaluator.void and np.isnan(value).all():
        return None
    found: Json = {"count": int(np.size(value))}
    if definition.has_formula and len(type_.axes) == 1 and found["count"] <= _MOST_ELEMENTS:
        axis = calculation.definitions[type_.axes[0]]
        found["keys"] = as_json(evaluator.value(axis.name), axis.type)
        found["values"] = as_json(in_declared_order(value, type_.axes, type_.axes), type_)
    elif found["count"] and not definition.has_formula:
        table = calculation.holder(name).value
        if not getattr(table, "axes", True):
            found["each"] = as_json(np.ravel(value)[0], type_)
    return found
