"""Choose among branches, element by element. A branch that no element takes is never run."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from calcgraph.formula.expressions import Interval, Row

Branch = Callable[[], Any]
Shape = tuple[int, ...]


def spread(value: Any, shape: Shape) -> Any:
    return value if np.shape(value) == shape else np.broadcast_to(value, shape)


def choose(condition: Any, then: Branch, otherwise: Branch, shape: Shape) -> Any:
    if condition.size and not any(condition.strides):  # one value, spread
        return spread(then() if condition.flat[0] else otherwise(), shape)
    taken = np.count_nonzero(condition)
    if taken == condition.size:
        return spread(then(), shape)
    return spread(np.where(condition, then(), otherwise()) if taken else otherwise(), shape)


def select(index: Any, branches: Sequence[Branch], shape: Shape) -> Any:
    """The branch at each `index`, and NaN where the index is NaN."""
    result: Any = np.nan
    for number, branch in enumerate(branches):
        taken = index == number
        if np.any(taken):
            result = np.where(taken, branch(), result)
    return spread(result, shape) if shape else float(result)


def choose_or_void(condition: Any, then: Branch, otherwise: Branch, shape: Shape) -> Any:
    holds = condition == 1
    if np.count_nonzero(holds) == np.count_nonzero(condition):  # which counts a NaN too
        return np.asarray(choose(holds, then, otherwise, shape), dtype=float)
    return select(condition, (otherwise, then), shape)


def pick(figures: Any, index: Any) -> Any:
    """`select` among constants. The last figure is a NaN, for the index that is one."""
    return figures[np.nan_to_num(index, nan=-1).astype(int)]


def find_row(rows: Sequence[Row], has_fallback: bool, *keys: Any) -> Any:
    found: Any = len(rows) if has_fallback else np.nan
    for number, row in enumerate(rows):
        inside = reduce(operator.and_, map(Interval.covers, row.intervals, keys))
        found = np.where(inside, number, found)
    return found + sum(0.0 * key for key in keys)
