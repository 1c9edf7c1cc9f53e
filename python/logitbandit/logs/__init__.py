"""From a table of impressions to a saved model that chooses. docs/logs.md is the guide."""

from logitbandit.logs._deciding import Decision
from logitbandit.logs._effects.plot import plot_effects
from logitbandit.logs._evaluation import cross_validate, evaluate, replay
from logitbandit.logs._fitting import fit
from logitbandit.logs._io import TableFile
from logitbandit.logs._messages import LogWarning
from logitbandit.logs._model import Model, load, update
from logitbandit.logs._starting import start

__all__ = [
    "Decision",
    "LogWarning",
    "Model",
    "TableFile",
    "cross_validate",
    "evaluate",
    "fit",
    "load",
    "plot_effects",
    "replay",
    "start",
    "update",
]
