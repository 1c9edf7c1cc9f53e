"""A model and its life: fit, update, choose, decide, effects and storage."""

from logitbandit.logs._model.candidates import Chunk, CrossedOffers
from logitbandit.logs._model.deciding import Decision
from logitbandit.logs._model.digests import holds
from logitbandit.logs._model.fitting import fit, start
from logitbandit.logs._model.model import Model, load, update
from logitbandit.logs._model.plot import plot_effects
from logitbandit.logs._model.policies import build_policy, fed, rows_per_call
from logitbandit.logs._model.reading import read_first_log, read_later_log
from logitbandit.logs._model.seen import learnt_rows, marks_of
from logitbandit.logs._model.sketching import (
    CELLS,
    KEPT,
    TIMED_CELLS,
    cell_keys,
    events_of,
    totals_in,
)

__all__ = [
    "CELLS",
    "KEPT",
    "TIMED_CELLS",
    "Chunk",
    "CrossedOffers",
    "Decision",
    "Model",
    "build_policy",
    "cell_keys",
    "events_of",
    "fed",
    "fit",
    "holds",
    "learnt_rows",
    "load",
    "marks_of",
    "plot_effects",
    "read_first_log",
    "read_later_log",
    "rows_per_call",
    "start",
    "totals_in",
    "update",
]
