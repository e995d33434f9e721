"""The rate at which a series of flows is worth nothing.

Where several rates do that, the answer is the lowest one that is not negative or, failing that,
the highest. The signs of the running totals prove most series to have one candidate, and those
are solved together; the rest go to a polynomial root finder, one at a time.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from calcgraph import limits
from calcgraph.formula.table import Array


def irr(flows: Any, *others: Any) -> Any:
    series = by_period(flows, *others)
    if not series.shape[-1]:
        return np.full(series.shape[:-1], np.nan)
    with np.errstate(all="ignore"):
        return _rates(series.reshape(-1, series.shape[-1])).reshape(series.shape[:-1])


def by_period(flows: Any, *others: Any) -> Array:
    """The flows from period 0 on. `others` are the outlay, if any, and the axis's coordinates."""
    *outlay, periods = others
    if not outlay:
        return np.asarray(flows, dtype=float)
    shape = np.broadcast_shapes(flows.shape[:-1], np.shape(outlay[0]))
    if not counts_periods(periods):
        return np.full((*shape, 1), np.nan)
    series = np.zeros((*shape, int(periods.max(initial=0)) + 1))
    series[..., periods.astype(int)] = flows
    series[..., 0] -= outlay[0]
    return series


def counts_periods(axis: Array) -> bool:
    return bool(((axis >= 0) & (axis <= limits.AXIS_LENGTH) & (axis == np.round(axis))).all())


def sign_changes(rows: Array) -> Any:
    signs = np.sign(rows)
    if not signs.all():
        # A zero takes the sign before it.
        latest = np.maximum.accumulate(np.where(signs != 0, np.arange(rows.shape[-1]), 0), axis=-1)
        signs = np.take_along_axis(signs, latest, -1)
    return (signs[..., 1:] * signs[..., :-1] < 0).sum(axis=-1)


def _rates(rows: Array) -> Array:
    rates = np.full(len(rows), np.nan)
    totals = rows.cumsum(axis=1)
    usable = np.isfinite(totals[:, -1])
    signed = usable & (totals[:, -1] != 0)
    # Norstrom: there are no more positive rates than sign changes of the running total.
    changes = sign_changes(totals)
    positive = signed & (changes == 1)
    rates[positive] = 1 / _root_within_one(rows[positive]) - 1
    if positive.all():
        return rates
    doubtful = usable & ~positive
    losing = np.flatnonzero(signed & (changes == 0))
    backwards = rows[losing, ::-1]
    changes = sign_changes(backwards.cumsum(axis=1))
    rates[losing[changes == 1]] = _root_within_one(backwards[changes == 1]) - 1
    doubtful[losing[changes <= 1]] = False
    for index in np.flatnonzero(doubtful):
        found = every_rate(rows[index])
        rates[index] = next((rate for rate in found if rate >= 0), found[-1] if found else np.nan)
    return rates


def _root_within_one(rows: Array) -> Array:
    """The one root in (0, 1) of each polynomial, lowest power first: Newton, kept in a bracket."""
    if not len(rows):
        return np.empty(0)
    # Floats do the same arithmetic as arrays of one, many times faster.
    is_one = len(rows) == 1
    where: Any = _either if is_one else np.where
    columns: Any = rows[0, ::-1].tolist() if is_one else rows.T[::-1].copy()
    rising: Any = bool(rows.sum() > 0) if is_one else rows.sum(axis=1) > 0
    x: Any = 0.9 if is_one else np.full(len(rows), 0.9)
    low, high, last_step, settled = 0.0, 1.0, 1.0, x != x
    for _ in range(limits.SOLVER_STEPS):
        value, slope = 0.0 * x, 0.0 * x
        for coefficient in columns:
            slope *= x
            slope += value
            value *= x
            value += coefficient
        beyond = (value > 0) == rising
        low, high = where(beyond, low, x), where(beyond, x, high)
        step = float(np.divide(value, slope)) if is_one else value / slope
        close = abs(step) <= 1e-13 * x
        trusted = close | ((x - step > low) & (x - step < high) & (abs(step) < last_step))
        following = where(trusted, x - step, (low + high) / 2)
        last_step = abs(following - x)
        x = where(settled, x, following)
        settled |= close | (high - low <= 4e-16 * high)
        if settled if is_one else settled.all():
            break
    return np.atleast_1d(where(settled, x, np.nan))


def _either(condition: bool, then: float, otherwise: float) -> float:
    return then if condition else otherwise


def every_rate(flows: Array) -> list[float]:
    """All the rates above -100 %, from the lowest."""
    if not sign_changes(flows) or len(flows) > limits.IRR_PERIODS:
        return []
    polynomial = np.polynomial.Polynomial(np.trim_zeros(flows) / np.abs(flows).max())
    size = np.polynomial.Polynomial(np.abs(polynomial.coef))
    slope = polynomial.deriv()
    rates: list[float] = []
    with np.errstate(all="ignore"):
        for root in polynomial.roots():
            x = float(root.real)
            if x <= 0 or abs(root.imag) > 1e-6 * x:
                continue
            for _ in range(3):
                step = polynomial(x) / slope(x)
                x -= step if abs(step) < 1e-6 * x else 0
            rate = 0.0 if abs(x - 1) < 1e-14 else float(1 / x - 1)
            is_new = all(abs(rate - other) > 1e-6 * (1 + rate) for other in rates)
            if is_new and not abs(polynomial(x)) > 1e-10 * size(x):
                rates.append(rate)
    return sorted(rates)
