"""Functions along an axis. It is the last dimension of each series; `axis` is its coordinates."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

_SLACK = 1e-9  # of a table's range: how far rounding may put a value outside it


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


def quantile(series: Any, share: Any, axis: Any) -> Any:
    """Linear between the sorted values, as a spreadsheet's PERCENTILE is."""
    if not len(axis):
        return _nothing(series.shape[:-1], np.shape(share))
    ranks = np.linspace(0, 1, len(axis)) if len(axis) > 1 else np.array([0.0, 1.0])
    ordered = np.broadcast_to(sort(series, axis), (*series.shape[:-1], len(ranks)))
    return interp(share, ranks, ordered, ranks)


def interp(x: Any, xs: Any, ys: Any, axis: Any) -> Any:
    """Linear, within the table only. `xs` may rise or fall, but not both."""
    if not len(axis):
        return _nothing(np.shape(x), xs.shape[:-1], ys.shape[:-1])
    direction = np.where(xs[..., -1] < xs[..., 0], -1.0, 1.0)
    x, xs = x * direction, xs * direction[..., None]
    low, high = xs[..., 0], xs[..., -1]
    slack = _SLACK * (high - low)
    valid = (np.diff(xs, axis=-1) >= 0).all(axis=-1) & (x >= low - slack) & (x <= high + slack)
    x = np.clip(x, low, high)
    reached = np.searchsorted(xs, x, "right") if xs.ndim == 1 else (xs <= x[..., None]).sum(-1)
    left = np.maximum(reached - 1, 0)
    right = np.minimum(left + 1, len(axis) - 1)
    x_left, y_left = _taken(xs, left), _taken(ys, left)
    width = _taken(xs, right) - x_left
    share = (x - x_left) / np.where(width > 0, width, 1.0)
    return np.where(valid, y_left + share * (_taken(ys, right) - y_left) + _void(ys), np.nan)


def trapezoid(ys: Any, xs: Any, axis: Any) -> Any:
    return np.trapezoid(ys, xs, axis=-1) + _void(ys)


def position(key: Any, axis: Any) -> Any:
    """Where each key stands on the axis; -1 where it does not."""
    if not len(axis):
        return np.full(np.shape(key), -1)
    order = np.argsort(axis)
    ordered = axis[order]
    slack = _SLACK * (np.diff(ordered).min() if len(axis) > 1 else 1.0)
    nearest = np.minimum(np.searchsorted(ordered, key - slack), len(axis) - 1)
    return np.where(np.abs(ordered[nearest] - key) <= slack, order[nearest], -1)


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
    "interp": interp,
    "trapezoid": trapezoid,
    "at": at,
}
