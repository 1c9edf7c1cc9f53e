"""The model's coefficients, restated as comparisons that the data can settle.

A raw coefficient means nothing alone: the indicators of a column add up to the intercept, and an
item's attributes are sums of item indicators. So each effect is a difference in log-odds between
two rows, taken where all the other features are at their average. That of a number is the
slope of the straight line that best fits its curve over the rows learnt.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.sparse import coo_array, csr_array, vstack

from logitbandit._types import Floats, Indices
from logitbandit.logs._features import (
    DEPARTURE,
    Blocks,
    Categorical,
    Component,
    Feature,
    Numeric,
    Slot,
    Tag,
)
from logitbandit.logs._messages import chunks
from logitbandit.logs._model.intervals import bounding, effect_bounds, for_outcome, interval_kind
from logitbandit.logs._model.learners import Learner
from logitbandit.logs._model.state import State
from logitbandit.logs._schema import Schema

BASELINE = "(baseline)"

_MISSING, PER_UNIT = "missing vs mean", "per unit"
_ROUNDING = 1e-20  # of an entry's variance

_History = tuple[Floats, Floats]  # values and weights


@dataclass(frozen=True)
class _Comparisons:
    feature: str
    changes: list[str]
    directions: csr_array  # for each change, the difference of the two rows
    units: Floats  # how many of the user's units that is
    steps: Floats


def effects_table(state: State, intervals: str | None, progress: bool) -> pd.DataFrame:
    learner = state.learner
    kind = interval_kind(learner, intervals)
    if kind == "certified":
        bounder = learner.certifier()
    else:
        learner = bounder = learner.posterior()
    parts = [part for part in _comparisons(learner) if part.changes]
    directions = vstack([part.directions for part in parts], format="csr")
    units = np.concatenate([part.units for part in parts])[:, None]
    labels, fitted = learner.parts.values(), bounding(bounder, state, kind)
    bounds = np.empty((len(units), len(labels), 2))
    for rows in chunks(len(units), bounder.effects_per_call, "bounding", "effect", progress):
        for place, k in enumerate(learner.parts):
            placed = for_outcome(directions[rows], k, fitted.outcomes)
            bounds[rows, place] = effect_bounds(fitted, placed, kind)
    estimates = directions @ np.atleast_2d(learner.coefficients.estimate)[list(learner.parts)].T
    if learner.amounts is not None:  # the baseline's log amount, in the user's units
        for figures in estimates, bounds:
            figures[0, -1] += np.log(learner.amounts.summary.unit)
    named = [(part.feature, change) for part in parts for change in part.changes]
    table = pd.DataFrame(
        [(*name, label) for name in named for label in labels],
        columns=["feature", "change", "outcome"],
    )
    return table.assign(
        log_odds=(estimates / units).ravel(),
        lower=(bounds[:, :, 0] / units).ravel(),
        upper=(bounds[:, :, 1] / units).ravel(),
        step=np.repeat(np.concatenate([part.steps for part in parts]), len(labels)),
        intervals=kind,
    )


def _comparisons(learner: Learner) -> Iterator[_Comparisons]:
    schema = learner.schema
    encoder, typical = schema.encoder, schema.average()
    history = learner.history() if any(t.source is not None for t in encoder.terms) else None
    yield _Comparisons(BASELINE, ["average row"], encoder.whole(typical), np.ones(1), np.ones(1))
    changes = [_changes_of(schema, j, history) for j in range(len(encoder.features))]
    for feature, change in zip(encoder.features, changes, strict=True):
        count = len(change.descriptions)
        directions = (
            encoder.main_terms(change.moves, count)
            + encoder.cross_terms(change.moves, typical, (count, 1))
            + encoder.cross_terms(typical, change.moves, (1, count))
        )
        yield _Comparisons(
            feature.name, change.descriptions, directions, change.units, change.steps
        )
    for a, b in encoder.pairs:
        first, second = changes[a], changes[b]
        counts = len(first.descriptions), len(second.descriptions)
        both = list(itertools.product(first.descriptions, second.descriptions))
        kept = np.flatnonzero([_MISSING not in two for two in both])
        yield _Comparisons(
            f"{encoder.features[a].name} x {encoder.features[b].name}",
            ["({}) x ({})".format(*both[row]) for row in kept],
            encoder.cross_terms(first.moves, second.moves, counts)[kept],
            np.outer(first.units, second.units).ravel()[kept],
            np.outer(first.steps, second.steps).ravel()[kept],
        )


@dataclass(frozen=True)
class _Changes:
    """The comparisons that one feature allows, as the amounts by which they move the blocks."""

    descriptions: list[str]
    units: Floats  # how many of the user's units each is
    steps: Floats  # a round number of those units, about as large a change as one of category
    moves: Blocks  # one row a change


def _changes_of(schema: Schema, j: int, history: _History | None) -> _Changes:
    encoder = schema.encoder
    feature = encoder.features[j]
    descriptions, units, moves = _own_changes(feature)
    steps = np.ones(len(units))
    if isinstance(feature, Numeric | Component):
        steps[0] = _step(feature)
    if j >= encoder.item_features or schema.identity is None:
        slopes = _mean_slopes(schema, j, history, within=False)
        bends = {k: coo_array(np.eye(len(units), 1) * slope) for k, slope in slopes.items()}
        return _Changes(descriptions, units, steps, {j: moves.tocoo()} | bends)

    # Items have effects of their own, so only whole items can be compared: two items, the average
    # items of two categories, or the slope across items. Each is a weighted sum of items.
    values = schema.catalogue.values
    identity = encoder.features[schema.identity]
    blocks = encoder.blocks(values[values[:, schema.identity] < identity.crossed_width])
    weigh = _category_weights if isinstance(feature, Categorical) else _slope_weights
    possible, weights = weigh(moves, blocks[j])
    changes = any(term.name == DEPARTURE and term.source == j for term in encoder.terms)
    possible = possible[possible >= changes]
    moved = {k: coo_array(weights[possible] @ block.tocsr()) for k, block in blocks.items()}
    if changes:  # only the slope within an item says what a change does
        own = {j: np.eye(1, feature.width)} | _mean_slopes(schema, j, history, within=True)
        possible = np.append(0, possible)
        moved = {
            k: coo_array(vstack([coo_array(own.get(k, np.zeros((1, rest.shape[1])))), rest]))
            for k, rest in moved.items()
        }
    return _Changes(
        [descriptions[row] for row in possible], units[possible], steps[possible], moved
    )


def _mean_slopes(
    schema: Schema, j: int, history: _History | None, within: bool
) -> dict[int, Floats]:
    """A row for each of a number's terms: its regression on the number's own entry."""
    encoder, feature = schema.encoder, schema.encoder.features[j]
    terms = {k: t for k, t in enumerate(encoder.terms, len(encoder.features)) if t.source == j}
    if not terms or history is None or not isinstance(feature, Numeric):
        return {}
    present = ~np.isnan(history[0][:, j])
    values, weights = history[0][present, j], history[1][present]
    groups = history[0][present, 0].astype(np.intp) if within else np.zeros(len(values), np.intp)
    line = feature.entries(values)[1]
    sizes = np.maximum(np.bincount(groups, weights), np.finfo(float).tiny)
    centred = line - (np.bincount(groups, weights * line) / sizes)[groups]
    spread = weights @ centred**2
    # Until rows differ, the curve is at its prior, which is flat.
    pulls = weights * centred / spread if spread > _ROUNDING * weights.sum() else 0 * weights
    return {
        k: np.ones((1, 1)) if term.name == DEPARTURE else (term.block(values).T @ pulls)[None]
        for k, term in terms.items()
    }


def _step(feature: Numeric | Component) -> float:
    """Two standard deviations, to one digit; or 1 for a yes/no column."""
    if isinstance(feature, Numeric) and (feature.low, feature.high) == (0, 1):
        return 1.0
    deviation = feature.deviation if isinstance(feature, Numeric) else 0
    return float(f"{2 * deviation or feature.scale:.0e}")


def _own_changes(feature: Feature) -> tuple[list[str], Floats, csr_array]:
    if isinstance(feature, Slot):
        slots = [f"slot {slot + 2} vs 1" for slot in range(feature.width)]
        return slots, np.ones(feature.width), csr_array(np.eye(feature.width))
    if isinstance(feature, Tag):
        return [f"with {feature.tag} vs without"], np.ones(1), csr_array(np.eye(1))
    if isinstance(feature, Component):
        return [f"[{feature.index}] {PER_UNIT}"], np.array([feature.scale]), csr_array(np.eye(1))
    if not isinstance(feature, Categorical):
        width = feature.width
        units = np.array([feature.scale, 1.0])
        return [PER_UNIT, _MISSING][:width], units[:width], csr_array(np.eye(width))
    reference, *others = (level or "(empty)" for level in feature.levels)
    rows = np.arange(len(others))
    places = np.tile(rows, 2), np.append(rows + 1, 0 * rows)
    moves = csr_array((np.repeat([1.0, -1.0], len(rows)), places), (len(rows), feature.width))
    return [f"{level} vs {reference}" for level in others], np.ones(len(rows)), moves


def _category_weights(moves: csr_array, block: coo_array) -> tuple[Indices, csr_array]:
    """The changes between categories that both have items, and the items' weights in each."""
    sizes = np.bincount(block.col, block.data, block.shape[1])
    shares = block.data / np.maximum(sizes, 1)[block.col]
    means = csr_array((shares, (block.col, block.row)), block.shape[::-1])
    return np.flatnonzero(abs(moves) @ (sizes == 0).astype(float) == 0), moves @ means


def _slope_weights(moves: csr_array, block: coo_array) -> tuple[Indices, csr_array]:
    """The changes that a regression of the items on this block can isolate, and its weights."""
    centred = block.toarray() - block.toarray().mean(axis=0)
    weights = moves @ np.linalg.pinv(centred, rcond=1e-9)
    errors = np.linalg.norm(weights @ centred - moves.toarray(), axis=1)
    return np.flatnonzero(errors <= 1e-6), csr_array(weights)
