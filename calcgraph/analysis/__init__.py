"""Many runs of one study: sizing, sensitivity, risk and portfolios."""

from calcgraph.analysis.optimising import optimise
from calcgraph.analysis.portfolios import portfolio
from calcgraph.analysis.result import Analysis
from calcgraph.analysis.seeking import seek
from calcgraph.analysis.sensitivities import sensitivity
from calcgraph.analysis.simulation import simulate
from calcgraph.analysis.sweeping import sweep

__all__ = ["Analysis", "optimise", "portfolio", "seek", "sensitivity", "simulate", "sweep"]
