"""Compare policies over problems and seeds."""

from logitbandit._public import publish
from logitbandit.experiments._experiment import Experiment
from logitbandit.experiments._plots import plot_confidence_set, plot_regret
from logitbandit.experiments._results import Results
from logitbandit.experiments._setup import Problem

__all__ = ["Experiment", "Problem", "Results", "plot_confidence_set", "plot_regret"]

publish(__name__)
