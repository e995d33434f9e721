"""Compute once what repeats in a fused total.

Steps repeat, since a gauge gives the same reading on many days. Scenarios repeat wherever they
differ only in inputs that the total does not read, as in a grid or a Sobol sample.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import starmap
from typing import Any

import numpy as np

from calcgraph.engine.compile.fusion import Hoisted
from calcgraph.engine.run.evaluator import same_value

_MOST_KNOWN = 20_000  # scenarios whose total is kept


class Repeats:
    """`values` are those of `hoists`, and `weight` is that of a sum."""

    def __init__(
        self, hoists: Sequence[Hoisted], values: Sequence[Any], axis: Any, weight: Any
    ) -> None:
        self._hoists, self._axis, self._weight = hoists, axis, weight
        self._fixed = {n: values[n] for n, hoist in enumerate(hoists) if not hoist.is_wide}
        self._distinct = {n: value[()] for n, value in self._fixed.items()}
        self._known: dict[bytes, float] = {}
        # The number of distinct steps, and the place among them of every step.
        self.steps, self._places = len(axis), np.arange(len(axis))
        stepwise = [n for n, hoist in enumerate(hoists) if hoist.form == "steps"]
        if stepwise and self._fixed.keys() >= set(stepwise):
            series = np.nan_to_num([values[n] for n in stepwise], nan=np.inf)
            order = np.lexsort(series[::-1])
            is_new = np.r_[True, (series[:, order[1:]] != series[:, order[:-1]]).any(axis=0)]
            self.steps, self._places[order] = int(is_new.sum()), np.cumsum(is_new) - 1
            self._distinct |= {n: values[n][order[is_new]] for n in stepwise}
        self.weights = None
        if weight is not None:
            self.weights = np.bincount(self._places, np.broadcast_to(weight, len(axis)))

    def hold_for(self, values: Sequence[Any], axis: Any, weight: Any) -> bool:
        """What no scenario sets may still follow an axis on which scenarios disagree."""
        pairs = [(values[n], value) for n, value in self._fixed.items()]
        return all(starmap(same_value, [(axis, self._axis), (weight, self._weight), *pairs]))

    def block(self, values: Sequence[Any], rows: Any) -> list[Any]:
        """The hoisted values, with some scenarios as rows and the distinct steps as columns."""
        return [
            (value[rows] if hoist.form == "steps" else value[rows, None])
            if hoist.is_wide
            else self._distinct[n]
            for n, (hoist, value) in enumerate(zip(self._hoists, values, strict=True))
        ]

    def spread(self, series: Any) -> Any:
        """From the distinct steps back to all of them."""
        return series.take(self._places, axis=1)

    def once_each(self, values: Sequence[Any], count: int, compute: Callable[[Any], Any]) -> Any:
        """A single total for every scenario. `compute` is asked for those not met before."""
        wide = [value for n, value in enumerate(values) if n not in self._fixed]
        if not wide or any(value.ndim > 1 for value in wide):
            return compute(np.arange(count))
        keys = [row.tobytes() for row in np.column_stack(wide)]
        if len(self._known) > _MOST_KNOWN:
            self._known = {}
        known = self._known  # which another thread may add to, but never empties
        if new := {key: row for row, key in enumerate(keys) if key not in known}:
            known.update(zip(new, compute(np.array([*new.values()])).tolist(), strict=True))
        return np.array([known[key] for key in keys])
