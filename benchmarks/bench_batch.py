"""200 nodes for each of 100,000 scenarios, all of which differ at every node."""

from graph_trials import as_dags
from layered_graph import INPUTS, as_case, as_python, formulas
from table import compared
from timing import Contender, peer, race
from worker import Trial

WIDTH, SCENARIOS = 20, 100_000
PART = 10_000


def trial_of(total):
    """`total` takes an array for `scale` and one for `offset`."""
    import numpy as np

    scale, offset = np.random.default_rng(1).uniform(1, 2, (2, SCENARIOS))

    def answer(totals):
        assert totals.dtype == np.float64
        return totals

    return Trial(lambda turn: total(scale + turn, offset), answer)


def with_calcgraph():
    import calcgraph

    study = calcgraph.load(as_case(formulas(WIDTH)))
    return trial_of(lambda a, b: study.batch({"scale": a, "offset": b}, ["total"])["total"].m)


def with_numpy():
    plain = as_python(formulas(WIDTH))
    return trial_of(lambda scale, offset: plain(scale, offset, INPUTS["nudge"]))


def with_numpy_in_parts():
    import numpy as np

    plain = as_python(formulas(WIDTH))
    parts = [slice(start, start + PART) for start in range(0, SCENARIOS, PART)]
    return trial_of(lambda a, b: np.hstack([plain(a[p], b[p], INPUTS["nudge"]) for p in parts]))


def with_dags():
    total = as_dags(formulas(WIDTH))
    return trial_of(lambda scale, offset: total(scale=scale, offset=offset, nudge=INPUTS["nudge"]))


def measure(options):
    numpy, ours, *others = race(
        options,
        12,
        Contender("hand-written NumPy", with_numpy),
        Contender("calcgraph", with_calcgraph),
        Contender(f"the same, in parts of {PART:,}", with_numpy_in_parts),
        peer("dags", with_dags),
    )
    work = "200 nodes × 100,000 scenarios"
    return [compared(work, ours, numpy, at_most=1.05), *(compared(work, ours, o) for o in others)]
