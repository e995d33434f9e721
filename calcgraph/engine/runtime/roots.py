"""Solve an equation between two ends, for one value or for every element of an array."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from calcgraph import limits

Residual = Callable[[Any], Any]


def solve(residual: Residual, low: Any, high: Any, shape: tuple[int, ...]) -> Any:
    """NaN where the residual has one sign at both ends, or jumps across zero without meeting it."""
    if shape:
        low, high = np.broadcast_to(low, shape), np.broadcast_to(high, shape)
    at_low, at_high = residual(low), residual(high)
    root = _many(residual, low, high) if shape else _one(residual, low, high, at_low, at_high)
    root = root + 0.0 * (at_low + at_high)  # an end without a value brackets nothing
    left = abs(residual(root))
    met = (left <= 1e-12 * abs(at_low)) & (left <= 1e-12 * abs(at_high))
    if met is True or np.all(met):
        return root
    # At a true root the residual is far smaller than it is a little to either side.
    nudge = 1e-6 * (high - low)
    ends = np.minimum(low, high), np.maximum(low, high)
    sides = [abs(residual(np.clip(root + step, *ends))) for step in (nudge, -nudge)]
    return np.where(met | (left <= 1e-3 * np.maximum(*sides)) & _no_jump(left, sides), root, np.nan)


def _no_jump(left: Any, sides: list[Any]) -> Any:
    """Beside a jump, the residual on the near side is as large as it is at the jump itself."""
    return (left <= 0.5 * np.minimum(*sides)) | (left <= 1e-9 * np.maximum(*sides))


def _one(residual: Residual, low: float, high: float, at_low: float, at_high: float) -> float:
    from scipy.optimize import brentq  # half a second to import, so only where it is needed

    if not (at_low <= 0 <= at_high or at_high <= 0 <= at_low):
        return np.nan
    try:
        return float(
            brentq(residual, low, high, xtol=_finest(low, high), maxiter=limits.SOLVER_STEPS)
        )
    except (ValueError, RuntimeError):
        return np.nan


def _finest(low: Any, high: Any) -> Any:
    return 1e-30 * abs(high - low) + 1e-300


def _many(residual: Residual, low: Any, high: Any) -> Any:
    from scipy.optimize.elementwise import find_root

    trial = np.array(low, dtype=float)

    def of_unsettled(x: Any, index: Any) -> Any:
        # SciPy drops the elements that have settled, while a compiled formula needs them all.
        trial.flat[index] = x
        return np.broadcast_to(residual(trial), trial.shape).flat[index]

    ends = np.minimum(low, high).ravel(), np.maximum(low, high).ravel()
    with np.errstate(all="ignore"):
        found = find_root(
            of_unsettled, ends, args=(np.arange(trial.size),), tolerances={"xatol": 1e-30},
            maxiter=limits.SOLVER_STEPS,
        )  # fmt: skip
    return np.where(found.success, found.x, np.nan).reshape(trial.shape)
