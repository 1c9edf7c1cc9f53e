"""A model and its life: fit, update, choose, decide, effects and storage."""

from logitbandit.logs._model.candidates import Candidates, CrossedCandidates, RestrictedCandidates
from logitbandit.logs._model.choosing import as_visitors, listed_items
from logitbandit.logs._model.clusters import student_widening
from logitbandit.logs._model.curves import height_for, panels, plot_curves
from logitbandit.logs._model.deciding import Decision
from logitbandit.logs._model.effects import BASELINE
from logitbandit.logs._model.expectations import Expectations
from logitbandit.logs._model.exporting import export
from logitbandit.logs._model.fitting import fit, start
from logitbandit.logs._model.intervals import anytime_z
from logitbandit.logs._model.learners import learner_of
from logitbandit.logs._model.ledger import marks_of
from logitbandit.logs._model.model import Model, load, state_of, update
from logitbandit.logs._model.plot import plot_effects
from logitbandit.logs._model.policies import build_policy, require_plain_event
from logitbandit.logs._model.reading import (
    expected_at_first,
    expected_by,
    read_first_log,
    read_later_log,
    with_money,
)
from logitbandit.logs._model.scorers import Pools, Scorer, scorer_of
from logitbandit.logs._model.sketches import (
    CELLS,
    KEPT,
    TIMED_CELLS,
    cell_keys,
    totals_in,
)
from logitbandit.logs._model.state import State, Traffic

__all__ = [
    "BASELINE",
    "CELLS",
    "KEPT",
    "TIMED_CELLS",
    "Candidates",
    "CrossedCandidates",
    "Decision",
    "Expectations",
    "Model",
    "Pools",
    "RestrictedCandidates",
    "Scorer",
    "State",
    "Traffic",
    "anytime_z",
    "as_visitors",
    "build_policy",
    "cell_keys",
    "expected_at_first",
    "expected_by",
    "export",
    "fit",
    "height_for",
    "learner_of",
    "listed_items",
    "load",
    "marks_of",
    "panels",
    "plot_curves",
    "plot_effects",
    "read_first_log",
    "read_later_log",
    "require_plain_event",
    "scorer_of",
    "start",
    "state_of",
    "student_widening",
    "totals_in",
    "update",
    "with_money",
]
