"""What a model's first choices would have earned on a log, and how true its predictions are."""

from dataclasses import dataclass, replace

import numpy as np

from logitbandit import _thresholds
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation import (
    MODEL,
    ROBUST,
    USUAL_FOLDS,
    Estimate,
    LaterLog,
    Lineup,
    Overlap,
    Played,
    Record,
    Weighed,
    equal_places,
    play_model,
    played_in_folds,
    self_normalised,
)
from logitbandit.logs._messages import report
from logitbandit.logs._options import Options
from logitbandit.logs._report.groups import Figure, Ruler

_MOST_BINS, _EVENTS_A_BIN = 10, 25


@dataclass(frozen=True)
class Bin:
    predicted: float
    observed: Figure


@dataclass(frozen=True)
class Appraisal:
    folds: int  # 0 if the model itself was judged, on rows that are new to it
    value: Figure
    logged: float
    gain: Figure  # over the log's choices
    over_single: Figure
    single: str  # what the best single item is
    over_baseline: Figure | None
    doubt: str
    overall: Bin
    bins: list[Bin]

    @classmethod
    def of(
        cls, later: LaterLog, record: Record, baseline: str | None, is_anytime: bool, progress: bool
    ) -> "Appraisal":
        record, lineup = _thinned(record), Lineup.of(None, None, baseline, with_fit=True)
        if later.overlap is Overlap.NO:
            folds, record = 0, record.select(record.judged_rows)
            player = play_model(later.state, record, lineup, True, progress)
            plays = {MODEL: player.personal, **player.of_rules}
            played = {name: Played(record, own, player.single) for name, own in plays.items()}
        else:
            folds = USUAL_FOLDS if len(record) <= _thresholds.FIVE_FOLD_ROWS else 2
            played = played_in_folds(record, lineup, Options(), folds, True, progress)
        model = played.pop(MODEL)
        sample = model.record.sample
        own, ruler = model.weighed(MODEL), Ruler(sample, is_anytime)
        base = next((each.weighed(name) for name, each in played.items()), None)

        def gain(other: Weighed) -> Figure:
            return ruler.difference(sample, own.estimates[ROBUST] - other.estimates[ROBUST])

        overall, *bins = _calibration(model.play.of_shown, ruler)
        return cls(
            folds,
            ruler.value(sample, own.estimates[ROBUST]),
            sample.mean(sample.rewards),
            gain(Weighed.as_logged(sample)),
            gain(Weighed.of(model.record, model.single, None)),
            model.single.note,
            None if base is None else gain(base),
            own.doubt or (base.doubt if base else ""),
            overall,
            bins,
        )


def _thinned(record: Record) -> Record:
    """Each judged row costs a prediction for every item. The others can still be learnt from."""
    most = _thresholds.REPORTED_ENTRIES // len(record.shown.names)
    if len(record) <= most:
        return record
    report(
        f"with so many items the model is judged on {most:,} random rows of {len(record):,}, "
        "which widens its intervals; `evaluate` uses them all"
    )
    ordered, places = record.in_standard_order(), np.random.default_rng(0).permutation(len(record))
    return replace(ordered, propensities=np.where(places < most, ordered.propensities, np.nan))


def _calibration(predicted: Floats, ruler: Ruler) -> list[Bin]:
    """Of all rows, and then of bins by their prediction, which expect as many events each."""
    whole = ruler.whole
    sizes = np.ones(len(predicted)) if whole.sizes is None else whole.sizes
    count = np.clip(int(sizes @ whole.events / _EVENTS_A_BIN), 2, _MOST_BINS)
    levels = np.unique(predicted, return_inverse=True)[1]
    masses = np.bincount(levels, sizes * np.maximum(predicted - whole.least, np.finfo(float).eps))
    codes = ((np.cumsum(masses) - masses / 2) * count // masses.sum()).astype(np.intp)[levels]

    def of(rows: Indices) -> Bin:
        sample = whole.select(rows)
        terms = self_normalised(sample, np.ones(len(sample.rewards)))
        return Bin(sample.mean(predicted[rows]), ruler.value(sample, Estimate.plain(terms)))

    return [of(rows) for rows in (np.arange(len(predicted)), *equal_places(codes))]
