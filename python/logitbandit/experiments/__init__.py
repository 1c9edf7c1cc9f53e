"""Compare policies over problems and seeds."""

from logitbandit.experiments._experiment import Experiment
from logitbandit.experiments._plots import plot_confidence_set, plot_record, plot_regret
from logitbandit.experiments._results import Results
from logitbandit.experiments._setup import Problem
from logitbandit.experiments._sweep import Sweep
from logitbandit.experiments._sweep_plot import plot_sweep
from logitbandit.experiments._tradeoff_plot import plot_tradeoff

__all__ = [
    "Experiment",
    "Problem",
    "Results",
    "Sweep",
    "plot_confidence_set",
    "plot_record",
    "plot_regret",
    "plot_sweep",
    "plot_tradeoff",
]
