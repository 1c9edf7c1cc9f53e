"""From a table of impressions to a saved model that chooses. docs/logs.md is the guide."""

from logitbandit.logs._evaluation import check, cross_validate, evaluate, replay
from logitbandit.logs._example import example
from logitbandit.logs._io import TableFile
from logitbandit.logs._messages import LogWarning
from logitbandit.logs._model import (
    Decision,
    Model,
    export,
    fit,
    load,
    plot_curves,
    plot_effects,
    start,
    update,
)
from logitbandit.logs._report import Report, report

__all__ = [
    "Decision",
    "LogWarning",
    "Model",
    "Report",
    "TableFile",
    "check",
    "cross_validate",
    "evaluate",
    "example",
    "export",
    "fit",
    "load",
    "plot_curves",
    "plot_effects",
    "replay",
    "report",
    "start",
    "update",
]
