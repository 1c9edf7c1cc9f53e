"""What a model's first choices would have earned on a log, and how true its predictions are."""

import math
from dataclasses import dataclass, replace

import numpy as np

from logitbandit import _thresholds
from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation import (
    MODEL,
    ROBUST,
    Estimate,
    LaterLog,
    Lineup,
    Overlap,
    Played,
    Record,
    Weighed,
    equal_places,
    played_by_model,
    played_in_folds,
    self_normalised,
    usual_folds,
)
from logitbandit.logs._messages import report
from logitbandit.logs._options import Options
from logitbandit.logs._report.groups import Figure, Ruler

_ENOUGH_NEW = 0.25  # of the rows; with so many that it has not learnt, the model itself is judged
_ALIKE = 0.1  # a model that learnt about as many rows is taken for one of this log
_TELLING_COLUMNS, _LISTED_GROUPS = 3, 8
_TELLING_SHARE = 0.05  # of the visitors, who get another item for a column being known
_MOST_BINS, _EVENTS_A_BIN = 10, 25


@dataclass(frozen=True)
class Bin:
    predicted: float
    observed: Figure


@dataclass(frozen=True)
class Audience:
    """A group of visitors, and the item that the model would show most of them."""

    who: str
    share: float  # of all visitors
    item: str
    given: float  # the share of the group that would get it


@dataclass(frozen=True)
class Appraisal:
    folds: int  # 0 if the model itself was judged, on rows that are new to it
    is_stand_in: bool  # whether the rows that were cross-validated are not those that it learnt
    value: Figure
    gain: Figure  # over the log's choices
    over_single: Figure
    single: str  # what the best single item is
    over_baseline: Figure | None
    doubt: str
    overall: Bin
    bins: list[Bin]
    audiences: list[Audience]

    @classmethod
    def of(
        cls, later: LaterLog, record: Record, baseline: str | None, is_anytime: bool, progress: bool
    ) -> "Appraisal":
        rules = (
            {} if baseline is None else {baseline + " (an item)" * (baseline == MODEL): baseline}
        )
        lineup, overlap = Lineup({MODEL: None, **rules}, None), later.overlap
        is_new = ~np.isin(record.origins, later.log.table.origins[later.repeats])
        if _ENOUGH_NEW <= is_new.mean() < 1 and later.unlearnt().overlap is Overlap.NO:
            record, overlap = record.select(np.flatnonzero(is_new)), Overlap.NO
        record = _thinned(record)
        is_same = math.isclose(later.log.total, later.state.policy.n_observations, rel_tol=_ALIKE)
        if is_stand_in := overlap is not Overlap.NO and not is_same:
            report(
                f"the model seems to have learnt rows of {record.name}, so a model of this whole "
                "log is cross-validated in its place; to judge the model itself, give new rows"
            )
        if overlap is Overlap.NO:
            folds, record = 0, record.select(record.judged_rows)
            played = played_by_model(MODEL, later, record, lineup, True, progress)
        else:
            folds = usual_folds(record) if len(record) <= _thresholds.FIVE_FOLD_ROWS else 2
            schema = later.own_schema
            played = played_in_folds(record, lineup, Options(), folds, True, progress, schema)
        model = played.pop(MODEL)
        sample = model.record.sample
        own, ruler = model.weighed(MODEL), Ruler(sample, is_anytime)
        base = next((each.weighed(name) for name, each in played.items()), None)

        def gain(other: Weighed) -> Figure:
            return ruler.difference(sample, own.estimates[ROBUST] - other.estimates[ROBUST])

        overall, *bins = _calibration(model.play.of_shown, ruler)
        return cls(
            folds,
            is_stand_in,
            ruler.value(sample, own.estimates[ROBUST]),
            gain(Weighed.as_logged(sample)),
            gain(Weighed.of(model.record, model.single, None)),
            model.single.note,
            None if base is None else gain(base),
            own.doubt or (base.doubt if base else ""),
            overall,
            bins,
            _audiences(model),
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


def _audiences(model: Played) -> list[Audience]:
    """Everyone, and then the largest groups of the columns that change the choice most."""
    strata, names, wanted = model.record.strata, model.record.shown.names, model.play.wanted
    sizes, tops = wanted.sum(axis=1), wanted.max(axis=1)
    columns = [np.arange(len(strata))[strata.groups_of(at)] for at in range(len(strata.features))]
    columns = [own for own in columns if tops[own].sum() - tops[0] > _TELLING_SHARE * sizes[0]]
    groups = [0]
    for own in sorted(columns, key=lambda own: -tops[own].sum())[:_TELLING_COLUMNS]:
        groups += sorted(own[np.argsort(-sizes[own], kind="stable")[:_LISTED_GROUPS]].tolist())
    return [
        Audience(
            strata.describe(at).strip() or "all",
            sizes[at] / sizes[0],
            names[wanted[at].argmax()],
            tops[at] / sizes[at],
        )
        for at in groups
        if sizes[at] > 0
    ]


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
