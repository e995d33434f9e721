"""Auditable calculations: every quantity is a node with a unit, a formula and a source."""

from calcgraph.analysis import Analysis, optimise, portfolio, seek, sensitivity, simulate, sweep
from calcgraph.audit.explanation import Explanation
from calcgraph.errors import CalcgraphError
from calcgraph.study import Study, load

__all__ = [
    "Analysis",
    "CalcgraphError",
    "Explanation",
    "Study",
    "load",
    "optimise",
    "portfolio",
    "seek",
    "sensitivity",
    "simulate",
    "sweep",
]
