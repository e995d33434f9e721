"""Look into a series: by coordinate, by key, by rank, or between the points of a table."""

from __future__ import annotations

from bisect import bisect_right
from math import nan
from typing import Any

import numpy as np

from calcgraph.errors import error
from calcgraph.formula.agreement import among_choices, as_number, converted, in_unit, of_kind
from calcgraph.formula.display import display, spelled
from calcgraph.formula.expressions import Call, Constant, Expr, Ref
from calcgraph.formula.functions.record import (
    Args,
    Cells,
    Function,
    Reason,
    Shorthand,
    extent,
    ordered,
    same_unit,
)
from calcgraph.formula.functions.reductions import nan_if_any
from calcgraph.formula.noise import NOISE
from calcgraph.formula.types import DATE, NUMBER, Type
from calcgraph.locale import phrase, tr
from calcgraph.units import PURE, parse_unit

SLACK = 1e-9  # of a table's range: how far rounding may put a value outside it


def _taken(series: Any, index: Any) -> Any:
    """series[index] along the last dimension, with the other dimensions broadcast."""
    if series.ndim == 1:
        return series[index]
    starts = np.arange(0, series.size, series.shape[-1]).reshape(series.shape[:-1])
    return series.take(starts + index)


def _nothing(*shapes: tuple[int, ...]) -> Any:
    return np.full(np.broadcast_shapes(*shapes), np.nan)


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


def _at_rule(series: Expr, key: Expr, coordinates: Expr) -> tuple[Type, Args]:
    if coordinates.type.kind == "quantity":
        return series.type, (series, in_unit(key, coordinates.type.unit))
    of_kind(key, coordinates.type.kind)
    if coordinates.type.months:
        months = Constant(NUMBER, key.span, (), float(coordinates.type.months))
        key = Call(DATE.over(key.type.axes), key.span, (key, months), "start_of_period")
    among_choices(key, coordinates.type.choices, phrase("'{text}' is not a choice of the axis"))
    return series.type, (series, key)


def _at_cells(cells: Cells) -> str:
    key = cells.call.args[1]

    def place(inner: Cells) -> str:
        value, axis = inner.text(1), inner.range(2)
        if key.type.kind == "choice":
            # MATCH would ignore case, and read a label as a pattern.
            found = f"SUMPRODUCT(EXACT({axis},{value})*(ROW({axis})-MIN(ROW({axis}))+1))"
            return f"IF({found}=0,NA(),{found})"
        # A computed key may miss its coordinate by binary noise, but by no more.
        found = f"MATCH({value}+1E-7,{axis},1)"
        return f"IF(ABS(INDEX({axis},{found})-{value})<1E-7,{found},NA())"

    def shown() -> Any:
        places = position(cells.values(1), cells.values(2))
        return np.where(places < 0, nan, places + 1)

    return cells.element(0, cells.helpers("place", key.type.axes, place, shown))


def _at_reason(call: Call, series: Any, key: Any, axis: Any) -> Reason:
    type_ = call.args[-1].type
    text = tr("{axis} {key} is not on the axis", axis=call.axis, key=spelled(float(key), type_, 6))
    return Reason(text, extent(axis, type_))


def _latest_place(key: Any, axis: Any) -> Any:
    return np.searchsorted(axis, key + NOISE * np.abs(key), "right") - 1


def latest(series: Any, key: Any, axis: Any) -> Any:
    if not len(axis):
        return _nothing(series.shape[:-1], np.shape(key))
    index = _latest_place(key, axis)
    return np.where(index >= 0, _taken(series, np.maximum(index, 0)), np.nan) + 0 * key


def _latest_cells(cells: Cells) -> str:
    def place(inner: Cells) -> str:
        return f"MATCH({inner.text(1)}+1E-9,{inner.range(2)},1)"

    def shown() -> Any:
        places = _latest_place(cells.values(1), cells.values(2))
        return np.where(places < 0, nan, places + 1) + 0 * cells.values(1)

    return cells.element(0, cells.helpers("place", cells.call.args[1].type.axes, place, shown))


def _latest_rule(series: Expr, key: Expr, coordinates: Expr) -> tuple[Type, Args]:
    if coordinates.type.kind == "date":
        return series.type, (series, of_kind(key, "date"))
    return series.type, (series, in_unit(key, of_kind(coordinates, "quantity").type.unit))


def sum_by(series: Any, keys: Any, groups: Any, axis: Any) -> Any:
    """`groups` are the coordinates of the result's new axis, shaped to show where that stands."""
    if groups.ndim == 1 and series.shape[-2:-1] in ((), (1,)) and np.array_equal(keys, groups):
        return series.reshape(*series.shape[:-2], len(groups))  # each has a group of its own
    places, size = position(keys, groups.ravel()), groups.size
    shape = np.broadcast_shapes(series.shape, places.shape, (1,) * (groups.ndim + 1))
    rows = int(np.prod(shape[:-1]))
    bins = np.arange(rows).reshape(*shape[:-1], 1) * size + np.maximum(places, 0)
    totals = np.bincount(
        np.broadcast_to(bins, shape).ravel(), np.broadcast_to(series, shape).ravel(), rows * size
    )[: rows * size].reshape(*shape[:-1], size)
    totals = totals + np.where((places < 0).any(axis=-1), np.nan, 0.0)[..., None]
    return np.swapaxes(totals, -1, -1 - groups.ndim)[..., 0]


def _sum_by_rule(series: Expr, keys: Expr, groups: Expr) -> tuple[Type, Args]:
    if not (isinstance(groups, Ref) and groups.type.axes == (groups.name,)):
        raise error(tr("'{text}' is not an axis", text=groups.span), groups.span)
    if groups.name in (*series.type.axes, *keys.type.axes):
        raise error(tr("the series already runs over {axis}", axis=groups.name), groups.span)
    return same_unit(series)[0], (*_at_rule(series, keys, groups)[1], groups)


def _sum_by_cells(cells: Cells) -> str | None:
    if not cells.are_parallel(0, 1):
        return None
    key_type, series = cells.call.args[1].type, cells.range_with_gaps(0)
    keys, group = cells.range(1), cells.text(2)
    # SUMIF would read a label as a pattern, ignore its case, and miss a key by binary noise.
    is_label = key_type.kind == "choice"
    meets = f"EXACT({keys},{group})" if is_label else f"(ABS({keys}-{group})<1E-7)"
    total = f"SUMPRODUCT(--{meets},{series})"
    if cells.has_gaps(0):
        total = f'IF(SUMPRODUCT({meets}*({series}=""))>0,NA(),{total})'
    if is_label or len(key_type.axes) > 1:
        return total

    def falls(inner: Cells) -> str:
        """How often the keys fall; no value if one is beyond the groups."""
        own, groups = inner.range(1), inner.coordinates(2)
        is_stray = f"OR(MIN({own})<MIN({groups})-1E-7,MAX({own})>MAX({groups})+1E-7)"
        if not inner.is_long:
            return f"IF({is_stray},NA(),0)"
        later, earlier = inner.range(1, 1), inner.range(1, 0, inner.length - 1)
        return f"IF({is_stray},NA(),SUMPRODUCT(--({later}<{earlier})))"

    def shown() -> float:
        is_stray = (position(cells.values(1), cells.values(2)) < 0).any()
        return nan if is_stray else float((np.diff(cells.values(1)) < 0).sum() * cells.is_long)

    fall_count = cells.helpers("keys", (), falls, shown)
    if cells.has_gaps(0) or not cells.is_long:
        return f"({total}+0*{fall_count})"
    # Keys that never fall are searched by halves, and only the group's own rows are read.
    before, last = (f"IFERROR(MATCH({group}{sign}1E-7,{keys},1),0)" for sign in "-+")
    rows = f"SUM(INDEX({series},{before}+1):INDEX({series},{last}))"
    return f"IF({fall_count}=0,IF({last}>{before},{rows},0),{total})"


def _sum_by_reason(call: Call, series: Any, keys: Any, groups: Any, axis: Any) -> Reason:
    named = call.args[2]
    stray = spelled(keys[np.argmin(position(keys, groups))], named.type, 10)
    text = tr("the key {key} is not on the axis {axis}", key=stray, axis=named.span)
    return Reason(text, extent(groups, named.type))


def interp(x: Any, xs: Any, ys: Any, axis: Any) -> Any:
    """Linear, within the table only. `xs` may rise or fall, but not both."""
    if not len(axis):
        return _nothing(np.shape(x), xs.shape[:-1], ys.shape[:-1])
    if xs.ndim == ys.ndim == 1 and (np.diff(xs) > 0).all():  # as most tables are
        slack = SLACK * (xs[-1] - xs[0])
        is_inside = (x >= xs[0] - slack) & (x <= xs[-1] + slack)
        return np.where(is_inside & ~np.isnan(ys).any(), np.interp(x, xs, ys), np.nan)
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
    return np.where(valid, y_left + share * (_taken(ys, right) - y_left) + nan_if_any(ys), np.nan)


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


def interp_one(x: float, table: Any) -> float:
    """`table` is the rising xs, then the ys."""
    xs, ys = table[0], table[1]
    right = bisect_right(xs, x)
    if 0 < right < len(xs):
        x_left, y_left = xs[right - 1], ys[right - 1]
        return y_left + (x - x_left) / (xs[right] - x_left) * (ys[right] - y_left)  # type: ignore[no-any-return]
    slack = SLACK * (xs[-1] - xs[0])
    if not xs[0] - slack <= x <= xs[-1] + slack:
        return nan
    return ys[-1] if right else ys[0]  # type: ignore[no-any-return]


def _interp_rule(x: Expr, xs: Expr, ys: Expr) -> tuple[Type, Args]:
    return of_kind(ys, "quantity").type, (*ordered(x, xs)[1], ys)


def _interp_cells(cells: Cells) -> str | None:
    length = cells.length
    if length < 2:
        return None

    def segment(inner: Cells) -> str:
        value, xs = inner.text(0), inner.range(1)
        first, last = f"INDEX({xs},1)", f"INDEX({xs},{length})"
        within = f"MEDIAN({value},{first},{last})"
        found = f"MIN({length - 1},MATCH({within},{xs},IF({last}<{first},-1,1)))"
        return f"IF(ABS({value}-{within})>{SLACK:.0E}*ABS({last}-{first}),NA(),{found})"

    def shown(inner: Cells) -> float:
        x, xs = inner.value(0), inner.value(1)
        reached = (xs >= x if xs[-1] < xs[0] else xs <= x).sum()
        return float(np.clip(reached, 1, length - 1) + 0 * inner.value())

    row = cells.helper("segment", cells.call.type.axes, segment, shown)
    x0, x1, y0, y1 = (f"INDEX({cells.range(n)},{row}{more})" for n in (1, 2) for more in ("", "+1"))
    return f"IF({x1}={x0},{y1},{y0}+({cells.text(0)}-{x0})/({x1}-{x0})*({y1}-{y0}))"


def _interp_reason(call: Call, x: Any, xs: Any, ys: Any, axis: Any) -> Reason:
    if not ((np.diff(xs) >= 0).all() or (np.diff(xs) <= 0).all()):
        text = tr("'{text}' both rises and falls", text=call.args[1].span)
        return Reason(text, tr("Put it in order."))
    value, first, last = (display(float(n), call.args[0].type, 6) for n in (x, xs[0], xs[-1]))
    return Reason(
        tr("'{text}' is {value}, outside the table", text=call.args[0].span, value=value),
        tr(
            "The table runs from {first} to {last}. Extend it, or clip the value.",
            first=first,
            last=last,
        ),
    )


def quantile(series: Any, share: Any, *others: Any) -> Any:
    """Linear between the sorted values, as a spreadsheet's PERCENTILE is.

    With weights, each value stands at the middle of its own, and one of no weight is left out.
    """
    *weighted, axis = others
    if not len(axis):
        return _nothing(series.shape[:-1], np.shape(share))
    series, weights = np.broadcast_arrays(series, weighted[0] if weighted else 1.0)
    void = nan_if_any(series) + np.where((weights >= 0).all(-1) & weights.any(-1), 0.0, np.nan)
    order = np.argsort(np.where(weights > 0, series, np.inf), axis=-1, kind="stable")
    ranked, weights = np.take_along_axis(series, order, -1), np.take_along_axis(weights, order, -1)
    counted = weights > 0
    ranked = np.maximum.accumulate(np.where(counted, ranked, -np.inf), axis=-1)
    middles = weights.cumsum(axis=-1) - weights / 2
    middles = np.maximum.accumulate(np.where(counted, middles, 0.0), axis=-1)
    share = np.where(np.abs(share - 0.5) <= 0.5 + SLACK, np.clip(share, 0, 1), np.nan)
    rank = middles[..., 0] * (1 - share) + middles[..., -1] * share
    return interp(np.clip(rank, middles[..., 0], middles[..., -1]), middles, ranked, axis) + void


def _quantile_rule(series: Expr, share: Expr, *weights: Expr) -> tuple[Type, Args]:
    weights = tuple(of_kind(weight, "quantity") for weight in weights)
    return of_kind(series, "quantity").type, (series, as_number(share), *weights)


def _quantile_cells(cells: Cells) -> str | None:
    """Each value stands at the middle of its weight, in rising order; -1 marks one of no weight."""
    call = cells.call
    if len(call.args) == 3:
        return f"PERCENTILE({cells.range(0)},{cells.text(1)})"
    if any(len(call.args[number].type.axes) > 1 for number in (0, 2)):
        return None

    def middles() -> Any:
        weights, order = cells.value(2), np.argsort(cells.value(0), kind="stable")
        found = (weights[order].cumsum() - weights[order] / 2)[np.argsort(order)]
        return np.where(weights > 0, found, -1) + nan_if_any(cells.value(0) + weights)

    def middle(inner: Cells, row: int) -> str:
        x, weight = (inner.range(number, row, row + 1).partition(":")[0] for number in (0, 2))
        tied, of_tied = (inner.range(number, 0, row + 1) for number in (0, 2))
        below = f"SUMPRODUCT(({inner.range(0)}<{x})*{inner.range(2)})"
        reached = f"{below}+SUMPRODUCT(({tied}={x})*{of_tied})"
        if inner.is_long:
            reached = _weight_in_known_order(inner, row, reached)
        return f"IF({weight}>0,{reached}-{weight}/2,-1)"

    def ranks(inner: Cells) -> str:
        return inner.column("rank", middles, middle)

    def wanted(inner: Cells) -> str:
        column, share = ranks(inner), inner.text(1)
        least = f"SMALL({column},COUNTIF({column},-1)+1)"
        found = f"MAX({least},{least}*(1-{share})+MAX({column})*{share})"
        return f"IF(ABS({share}-0.5)>0.5+{SLACK:.0E},NA(),{found})"

    def wanted_shown() -> Any:
        counted, share = middles()[middles() != -1], cells.values(1)
        least, most = (counted.min(), counted.max()) if len(counted) else (nan, nan)
        return np.maximum(least, least * (1 - share) + most * share)

    def rank(inner: Cells) -> str:
        return inner.helpers("wanted", call.args[1].type.axes, wanted, wanted_shown)

    reached = cells.helpers(
        "reached",
        call.args[1].type.axes,
        lambda inner: f"SUMPRODUCT(--({ranks(inner)}<={rank(inner)}))",
        lambda: np.searchsorted(np.sort(middles()), wanted_shown(), "right") + 0 * wanted_shown(),
    )
    column = ranks(cells)
    low, high = f"SMALL({column},{reached})", f"SMALL({column},MIN(COUNT({column}),{reached}+1))"
    first, second = (f"INDEX({cells.range(0)},MATCH({end},{column},0))" for end in (low, high))
    between = f"{first}+({rank(cells)}-{low})/({high}-{low})*({second}-{first})"
    return f"IF({high}={low},{first},{between})"


def _weight_in_known_order(cells: Cells, row: int, otherwise: str) -> str:
    """The weight up to an element, from a running total while the engine's order still holds.

    After an edit that upsets that order, the slow formula `otherwise` takes over.
    """

    def order() -> Any:
        return np.argsort(cells.value(0), kind="stable")

    def in_order(inner: Cells, number: int, step: int) -> str:
        return f"INDEX({inner.range(number)},{inner.in_column('order', step)})"

    def total(inner: Cells, step: int) -> str:
        return in_order(inner, 2, step) + (
            f"+{inner.in_column('weight', step - 1)}" if step else ""
        )

    def upsets(inner: Cells) -> str:
        (before, after), (earlier, later) = (
            [inner.in_column(purpose, start, inner.length - 1 + start) for start in (0, 1)]
            for purpose in ("sorted", "order")
        )
        return f"SUMPRODUCT(({after}<{before})+({after}={before})*({later}<{earlier}))"

    cells.column("order", lambda: order() + 1.0)
    cells.column("place", lambda: np.argsort(order()) + 1.0)
    cells.column("sorted", lambda: cells.value(0)[order()], lambda inner, n: in_order(inner, 0, n))
    totals = cells.column("weight", lambda: cells.value(2)[order()].cumsum(), total)
    upset = cells.helpers("upsets", (), upsets, lambda: 0.0)
    return f"IF({upset}=0,INDEX({totals},{cells.in_column('place', row)}),{otherwise})"


def _quantile_reason(call: Call, series: Any, share: Any, *others: Any) -> Reason:
    if 0 <= share <= 1:
        return Reason(tr("the weights are all zero, or one is negative"))
    shown = display(float(share), call.args[1].type, 6)
    return Reason(tr("the share {share} is not between 0 and 1", share=shown))


def _trapezoid_rule(ys: Expr, *others: Expr) -> tuple[Type, Args]:
    xs = others[0]
    if xs.type.kind == "date":
        step_unit = parse_unit("day")
    else:
        xs = xs if of_kind(xs, "quantity").type.unit.dimension else converted(xs, PURE)
        step_unit = xs.type.unit
    return Type("quantity", of_kind(ys, "quantity").type.unit * step_unit), (ys, xs)


def _trapezoid_cells(cells: Cells) -> str | None:
    if cells.length < 2 or not cells.are_parallel(0, 1):
        return None
    (y0, y1), (x0, x1) = ((cells.range(n, 0, cells.length - 1), cells.range(n, 1)) for n in (0, 1))
    return f"(SUMPRODUCT({x1}-{x0},{y1}+{y0})/2)"


RECORDS: list[Function | Shorthand] = [
    Function(
        "at(series, coordinate)",
        "One element, or one for each coordinate of a series. A date picks the period that "
        "holds it.",
        "at(shares, whole)",
        _at_rule,
        array=at,
        excel=_at_cells,
        least=2,
        most=2,
        series=(0,),
        with_coordinates=True,
        reads="key",
        place=position,
        why=_at_reason,
    ),
    Function(
        "sum_by(series, keys, axis)",
        "A total for each coordinate of `axis`, of the elements with that key. A date goes to "
        "the period that holds it.",
        "sum(sum_by(shares, ceil(i / 2), j) * j)",
        _sum_by_rule,
        array=sum_by,
        excel=_sum_by_cells,
        least=3,
        most=3,
        series=(0, 1),
        why=_sum_by_reason,
    ),
    Function(
        "interp(x, xs, ys)",
        "Linear between the points. Outside the table is an error: `clip` to hold the end values.",
        "interp(1 + 3 * share, i, shares)",
        _interp_rule,
        array=interp,
        excel=_interp_cells,
        scalar=interp_one,
        numba=interp_one,
        least=3,
        most=3,
        series=(1, 2),
        table=table,
        why=_interp_reason,
    ),
    Function(
        "quantile(series, share, weights)",
        "Linear between the sorted values. The weights may be left out; so is a value of weight 0.",
        "quantile(shares, share) + quantile(shares, share, i - 1)",
        _quantile_rule,
        array=quantile,
        excel=_quantile_cells,
        least=2,
        most=3,
        series=(0, 2),
        why=_quantile_reason,
    ),
    Function(
        "trapezoid(ys, xs)",
        "The integral; without `xs`, over the axis's coordinates.",
        "trapezoid(shares) + trapezoid(shares, i ^ 2)",
        _trapezoid_rule,
        array=lambda ys, xs, axis: np.trapezoid(ys, xs, axis=-1) + nan_if_any(ys),
        excel=_trapezoid_cells,
        most=2,
        series=(0, 1),
        with_coordinates=True,
    ),
    Function(
        "latest(series, coordinate)",
        "The element in force: the last one at or before that date or number.",
        "latest(shares, 1 + 3 * share) + latest(dated, 2024-07-01)",
        _latest_rule,
        array=latest,
        excel=_latest_cells,
        least=2,
        most=2,
        series=(0,),
        with_coordinates=True,
        reads="key",
        place=_latest_place,
        why=_at_reason,
    ),
    Shorthand(
        "mean_by(series, keys, groups)",
        "As `sum_by`, but the plain mean of each group; undefined where it is empty.",
        "mean_by(shares, ceil(i / 2), j)",
        "sum_by(series, keys, groups, axis) / sum_by(1 if keys == keys else 0, keys, groups, axis)"
        " if sum_by(1 if keys == keys else 0, keys, groups, axis) > 0"
        f' else undefined("{phrase("no element has this key")}")',
        series=("series", "keys"),
    ),
    Shorthand(
        "split(series, period)",
        "Amounts over longer periods, shared by days among the shorter ones of `period`.",
        "split(period_share(quarter, day, 2024-08-15), month)",
        "at(series / period_days(axis), period, axis) * period_days(period)",
        series=("series",),
    ),
    Shorthand(
        "brackets(x, thresholds, rates)",
        "A progressive scale: each rate on the part of x from its threshold to the next.",
        "brackets(length, (i - 1) * 1 [m], shares)",
        "sum(rates * max(0, min(x, next(thresholds, x, axis)) - thresholds), axis)"
        " if all(thresholds >= prev(thresholds, thresholds, axis), axis)"
        f' else refuse("{phrase("the thresholds must rise")}")',
        series=("thresholds", "rates"),
    ),
]
