"""Functions along an axis. It is the last dimension of each series; `axis` is its coordinates."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from calcgraph.engine.runtime.single import SLACK


def _void(series: Any) -> Any:
    """NaN where a series has a NaN, and zero elsewhere."""
    return np.where(np.isnan(series).any(axis=-1), np.nan, 0.0)


def _unless_empty(function: Callable[[Any], Any]) -> Callable[[Any, Any], Any]:
    return lambda series, axis: (
        function(series) if len(axis) else np.full(series.shape[:-1], np.nan)
    )


def _taken(series: Any, index: Any) -> Any:
    """series[index] along the last dimension, with the other dimensions broadcast."""
    if series.ndim == 1:
        return series[index]
    shape = np.broadcast_shapes(series.shape[:-1], np.shape(index))
    whole = np.broadcast_to(series, (*shape, series.shape[-1]))
    return np.take_along_axis(whole, np.broadcast_to(index, shape)[..., None], -1)[..., 0]


def _nothing(*shapes: tuple[int, ...]) -> Any:
    return np.full(np.broadcast_shapes(*shapes), np.nan)


def sort(series: Any, axis: Any) -> Any:
    return np.sort(series, axis=-1) + _void(series)[..., None]


def quantile(series: Any, share: Any, *others: Any) -> Any:
    """Linear between the sorted values, as a spreadsheet's PERCENTILE is.

    With weights, each value stands at the middle of its own, and one of no weight is left out.
    """
    *weighted, axis = others
    if not len(axis):
        return _nothing(series.shape[:-1], np.shape(share))
    series, weights = np.broadcast_arrays(series, weighted[0] if weighted else 1.0)
    void = _void(series) + np.where((weights >= 0).all(-1) & weights.any(-1), 0.0, np.nan)
    order = np.argsort(np.where(weights > 0, series, np.inf), axis=-1, kind="stable")
    ordered, weights = np.take_along_axis(series, order, -1), np.take_along_axis(weights, order, -1)
    counted = weights > 0
    ordered = np.maximum.accumulate(np.where(counted, ordered, -np.inf), axis=-1)
    middles = weights.cumsum(axis=-1) - weights / 2
    middles = np.maximum.accumulate(np.where(counted, middles, 0.0), axis=-1)
    share = np.where(np.abs(share - 0.5) <= 0.5 + SLACK, np.clip(share, 0, 1), np.nan)
    rank = middles[..., 0] * (1 - share) + middles[..., -1] * share
    return interp(np.clip(rank, middles[..., 0], middles[..., -1]), middles, ordered, axis) + void


def sum_by(series: Any, keys: Any, groups: Any, axis: Any) -> Any:
    """`groups` are the coordinates of the result's new axis, shaped to show where that stands."""
    places, size = position(keys, groups.ravel()), groups.size
    shape = np.broadcast_shapes(series.shape, places.shape, (1,) * (groups.ndim + 1))
    rows = int(np.prod(shape[:-1]))
    bins = np.arange(rows).reshape(*shape[:-1], 1) * size + np.maximum(places, 0)
    totals = np.bincount(
        np.broadcast_to(bins, shape).ravel(), np.broadcast_to(series, shape).ravel(), rows * size
    )[: rows * size].reshape(*shape[:-1], size)
    totals = totals + np.where((places < 0).any(axis=-1), np.nan, 0.0)[..., None]
    return np.swapaxes(totals, -1, -1 - groups.ndim)[..., 0]


def interp(x: Any, xs: Any, ys: Any, axis: Any) -> Any:
    """Linear, within the table only. `xs` may rise or fall, but not both."""
    if not len(axis):
        return _nothing(np.shape(x), xs.shape[:-1], ys.shape[:-1])
    direction = np.where(xs[..., -1] < xs[..., 0], -1.0, 1.0)
    x, xs = x * direction, xs * direction[..., None]
    low, high = xs[..., 0], xs[..., -1]
    slack = SLACK * (high - low)
    valid = (np.diff(xs, axis=-1) >= 0).all(axis=-1) & (x >= low - slack) & (x <= high + slack)
    x = np.clip(x, low, high)
    reached = _reached(xs, x)
    left = np.maximum(reached - 1, 0)
    right = np.minimum(left + 1, len(axis) - 1)
    x_left, y_left = _taken(xs, left), _taken(ys, left)
    width = _taken(xs, right) - x_left
    share = (x - x_left) / np.where(width > 0, width, 1.0)
    return np.where(valid, y_left + share * (_taken(ys, right) - y_left) + _void(ys), np.nan)


def table(xs: Any, ys: Any) -> tuple[list[float], list[float]]:
    """One table as `interp_one` reads it. A faulty one covers no value."""
    if len(xs) and xs[-1] < xs[0]:
        xs, ys = xs[::-1], ys[::-1]
    is_sound = len(xs) and (np.diff(xs) >= 0).all() and not np.isnan(ys).any()
    return (xs.tolist(), ys.tolist()) if is_sound else ([np.nan], [np.nan])


def _reached(xs: Any, x: Any) -> Any:
    """How many of the rising `xs` are at most `x`: a binary search in every table at once."""
    if xs.ndim == 1:
        return np.searchsorted(xs, x, "right")
    length = xs.shape[-1]
    count = np.zeros(np.broadcast_shapes(xs.shape[:-1], np.shape(x)), dtype=int)
    for power in reversed(range(length.bit_length())):
        trial = count + 2**power
        fits = (trial <= length) & (_taken(xs, np.minimum(trial, length) - 1) <= x)
        count = np.where(fits, trial, count)
    return count


def trapezoid(ys: Any, xs: Any, axis: Any) -> Any:
    return np.trapezoid(ys, xs, axis=-1) + _void(ys)


def position(key: Any, axis: Any) -> Any:
    """Where each key stands on the axis; -1 where it does not."""
    if not len(axis):
        return np.full(np.shape(key), -1)
    slack = 1e-6 * (np.diff(axis).min() if len(axis) > 1 else 1e-3)
    order = None if slack > 0 else np.argsort(axis)  # most axes rise already
    if order is not None:
        axis = axis[order]
        slack = 1e-6 * np.diff(axis).min()
    nearest = np.minimum(np.searchsorted(axis, key - slack), len(axis) - 1)
    found = nearest if order is None else order[nearest]
    return np.where(np.abs(axis[nearest] - key) <= slack, found, -1)


def at(series: Any, key: Any, axis: Any) -> Any:
    if not len(axis):
        return _nothing(series.shape[:-1], np.shape(key))
    index = position(key, axis)
    return np.where(index >= 0, _taken(series, np.maximum(index, 0)), np.nan)


def shifted(series: Any, start: Any, dimension: int) -> Any:
    """`series` one step later along `dimension`, with `start` in the first place."""
    shape = np.broadcast_shapes(series.shape, np.shape(start))
    result = np.array(np.broadcast_to(start, shape), dtype=float)
    earlier = np.moveaxis(np.broadcast_to(series, shape), dimension, 0)
    np.moveaxis(result, dimension, 0)[1:] = earlier[:-1]
    return result


ALONG_AN_AXIS: dict[str, Callable[..., Any]] = {
    "sum": lambda series, axis: series.sum(axis=-1),
    "count": lambda series, axis: series.sum(axis=-1, dtype=float),
    "product": lambda series, axis: series.prod(axis=-1),
    "any": lambda series, axis: series.any(axis=-1) + _void(series),
    "all": lambda series, axis: series.all(axis=-1) + _void(series),
    "mean": _unless_empty(lambda series: series.mean(axis=-1)),
    "least": _unless_empty(lambda series: series.min(axis=-1)),
    "greatest": _unless_empty(lambda series: series.max(axis=-1)),
    "first": _unless_empty(lambda series: series[..., 0]),
    "last": _unless_empty(lambda series: series[..., -1]),
    "cumsum": lambda series, axis: series.cumsum(axis=-1),
    "cumprod": lambda series, axis: series.cumprod(axis=-1),
    "reverse": lambda series, axis: series[..., ::-1],
    "sort": sort,
    "quantile": quantile,
    "sum_by": sum_by,
    "interp": interp,
    "trapezoid": trapezoid,
    "at": at,
}
