"""What a policy would have earned on a log, and whether the log can say."""

from logitbandit.logs._evaluation.availability import equal_places
from logitbandit.logs._evaluation.checking import check, run_checks
from logitbandit.logs._evaluation.estimators import Estimate, Sample, self_normalised
from logitbandit.logs._evaluation.evaluating import cross_validate, evaluate
from logitbandit.logs._evaluation.fixed import LaterLog, played_by_model, require_own_options
from logitbandit.logs._evaluation.folds import played_in_folds, usual_folds
from logitbandit.logs._evaluation.holdout import Holdout
from logitbandit.logs._evaluation.judging import ROBUST, Played, Weighed, verdict
from logitbandit.logs._evaluation.overlap import Overlap
from logitbandit.logs._evaluation.propensities import is_one_in
from logitbandit.logs._evaluation.record import Record, checked_record, read_record, times_of
from logitbandit.logs._evaluation.replaying import replay
from logitbandit.logs._evaluation.rules import MODEL, Lineup
from logitbandit.logs._evaluation.support import are_certain, check_items

__all__ = [
    "MODEL",
    "ROBUST",
    "Estimate",
    "Holdout",
    "LaterLog",
    "Lineup",
    "Overlap",
    "Played",
    "Record",
    "Sample",
    "Weighed",
    "are_certain",
    "check",
    "check_items",
    "checked_record",
    "cross_validate",
    "equal_places",
    "evaluate",
    "is_one_in",
    "played_by_model",
    "played_in_folds",
    "read_record",
    "replay",
    "require_own_options",
    "run_checks",
    "self_normalised",
    "times_of",
    "usual_folds",
    "verdict",
]
