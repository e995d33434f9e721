"""Monte Carlo over the distributions that a case declares."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable
from typing import Unpack

import numpy as np

from calcgraph import limits
from calcgraph.analysis import charts
from calcgraph.analysis.distributions import declared, scenarios_of
from calcgraph.analysis.execution import Execution, Options
from calcgraph.analysis.result import Analysis, Column, Sheet, numbered
from calcgraph.analysis.trials import Subject, Trials, unusable
from calcgraph.errors import error
from calcgraph.formula.table import Array
from calcgraph.formula.types import NUMBER
from calcgraph.study import Study

_PERCENTILES = {"P10": 0.1, "P50": 0.5, "P90": 0.9}
_FIGURES = ("mean", "sd", *_PERCENTILES, "chance_below_zero")


def simulate(
    study: Study,
    outputs: str | Iterable[str] | None = None,
    *,
    runs: int = 10_000,
    seed: int = 0,
    **options: Unpack[Options],
) -> Analysis:
    """Draw `runs` scenarios from the case's `uncertainty`, each input independently.

    The table "statistics" has each result's mean, deviation, percentiles and chance of being below
    zero, and "sampling_error" the standard error of each. The same seed gives the same numbers.
    """
    subject = Subject.of(study)
    if not 2 <= runs <= limits.SCENARIOS or seed < 0:
        raise error(f"a simulation takes from 2 to {limits.SCENARIOS} runs, and a seed from 0")
    uncertain = declared(subject)
    if not uncertain:
        raise error(
            "the case declares nothing as uncertain",
            subject.calculation.place,
            "Under 'uncertainty:', add lines like 'price: {distribution: normal, sd: 10 EUR/MWh}'.",
        )
    results = subject.results(outputs, numbers=True)
    base = subject.calculation
    scenarios = scenarios_of(
        base, ((each, _shares(each.definition.name, seed, runs)) for each in uncertain)
    )
    scaled = [each.definition.name for each in uncertain if each.scales_a_formula]
    with Execution(**options) as execution:
        trials = Trials(subject, scenarios, results, execution)
        found = trials.run(scenarios)
    idle = trials.idle(scenarios, apart_from=[each.name for each in base.used_by(scaled)])

    samples = {name: found.sound(name) for name in results}
    known = {name: each[~np.isnan(each)] for name, each in samples.items()}
    if not outputs:
        known = {name: each for name, each in known.items() if len(np.unique(each)) != 1} or known
    figures, errors = np.array([_statistics(each) for each in known.values()]).transpose(1, 2, 0)
    names = [
        Column("result", list(known)),
        Column("unit", [str(results[name].type.unit) for name in known]),
    ]
    drawn = [each.column(scenarios[each.definition.name]) for each in uncertain]
    outcomes = [
        Column(name, found.values[name], results[name].type)
        for name in results
        if name not in scenarios
    ]
    usable = int(found.usable.sum())
    return Analysis(
        [
            Sheet("statistics", f"{runs} runs, seed {seed}", [*names, *_columns(figures, 4)]),
            Sheet(
                "sampling_error", "Standard error of each figure", [*names, *_columns(errors, 2)]
            ),
            Sheet(
                "scenarios",
                "Runs",
                [numbered(runs), *drawn, *outcomes, Column("note", found.notes)],
                True,
            ),
        ],
        found.open,
        charts.of_samples({name: (results[name], each) for name, each in known.items()}),
        [
            *subject.warnings(results),
            *idle,
            *(each.remark for each in uncertain if each.remark),
            *unusable(found.notes, "failed, and the figures leave them out"),
            *(
                f"{name} is undefined in {usable - len(each)} runs, which its figures leave out"
                for name, each in known.items()
                if len(each) < usable
            ),
        ],
        ["P10 is the value that one run in ten falls below."],
    )


def _shares(name: str, seed: int, runs: int) -> Array:
    """Each input has a stream of its own, so declaring another leaves its draws alone."""
    stream = np.random.default_rng([seed, zlib.crc32(name.encode())])
    return np.maximum(stream.random(runs), 2.0**-53)


def _columns(rows: Array, digits: int) -> list[Column]:
    return [Column(name, row, NUMBER, digits) for name, row in zip(_FIGURES, rows, strict=True)]


def _statistics(sample: Array) -> tuple[list[float], list[float]]:
    """The figures, and their standard errors."""
    count = len(sample)
    if count < 2:
        return [math.nan] * len(_FIGURES), [math.nan] * len(_FIGURES)
    deviation, chance = float(sample.std(ddof=1)), float((sample < 0).mean())
    shares = np.array(list(_PERCENTILES.values()))
    # A percentile's rank is binomial, so the values two deviations of rank away bound its error.
    reach = 2 * np.sqrt(shares * (1 - shares) / count)
    low, middle, high = np.quantile(sample, np.clip([shares - reach, shares, shares + reach], 0, 1))
    squares = (sample - sample.mean()) ** 2
    of_deviation = float(squares.std()) / (2 * deviation) if deviation else 0.0
    return (
        [float(sample.mean()), deviation, *middle, chance],
        [
            deviation / math.sqrt(count),
            of_deviation / math.sqrt(count),
            *((high - low) / 4),
            math.sqrt(chance * (1 - chance) / count),
        ],
    )
