"""The model's coefficients, restated as comparisons that the data can settle.

A raw coefficient means nothing alone: the indicators of a column add up to the intercept, and an
item's attributes are sums of item indicators. So each effect is a difference in log-odds between
two rows, taken where all the other features are at their average.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from logitbandit._policies import Policy
from logitbandit._types import Floats
from logitbandit.logs._features import Categorical, Feature, Numeric
from logitbandit.logs._messages import counting
from logitbandit.logs._schema import Schema

BASELINE = "(baseline)"
_SLOPE, _MISSING = "per unit", "missing vs mean"


@dataclass(frozen=True)
class _Change:
    """A comparison, as the amounts by which it moves some features' blocks."""

    description: str
    moves: dict[int, Floats]


def effects_table(schema: Schema, policy: Policy, progress: bool) -> pd.DataFrame:
    comparisons = list(_comparisons(schema))
    outcomes = schema.outcomes
    rows = []
    for number in counting(len(comparisons), "bounding", "effect", progress):
        feature, change, direction, units = comparisons[number]
        # One direction for each outcome: the comparison in that outcome's row of theta.
        directions = np.eye(outcomes.count)[:, :, None] * direction
        bounds = policy.effect_interval(directions) / units
        estimates = np.atleast_2d(policy.estimate) @ direction / units
        for label, estimate, bound in zip(outcomes.labels[1:], estimates, bounds, strict=True):
            rows.append((feature, change, label, estimate, *bound))
    return pd.DataFrame(
        rows, columns=["feature", "change", "outcome", "log_odds", "lower", "upper"]
    )


def _comparisons(schema: Schema) -> Iterator[tuple[str, str, Floats, float]]:
    """Feature, change, the difference of the two rows, and how many of the user's units it is."""
    encoder, typical = schema.encoder, schema.typical_blocks

    def design(*changes: _Change) -> Floats:
        blocks = [block[None] for block in typical]
        for change in changes:
            for j, move in change.moves.items():
                blocks[j] = blocks[j] + move
        return encoder.assemble(blocks).ravel()

    def units(j: int, change: _Change) -> float:
        feature = encoder.features[j]
        return (
            feature.scale if isinstance(feature, Numeric) and change.description == _SLOPE else 1.0
        )

    base = design()
    yield BASELINE, "average row", base, 1.0
    changes = [_changes(schema, j) for j in range(len(typical))]
    for j, feature in enumerate(encoder.features):
        for change in changes[j]:
            yield feature.name, change.description, design(change) - base, units(j, change)
    for a, b in encoder.pairs:
        name = f"{encoder.features[a].name} x {encoder.features[b].name}"
        for first, second in itertools.product(changes[a], changes[b]):
            if _MISSING not in (first.description, second.description):
                both = design(first, second) - design(first) - design(second) + base
                description = f"({first.description}) x ({second.description})"
                yield name, description, both, units(a, first) * units(b, second)


def _own_changes(feature: Feature) -> Iterator[tuple[str, Floats]]:
    axes = np.eye(feature.width)
    if isinstance(feature, Categorical):
        reference, *others = (level or "(empty)" for level in feature.levels)
        for slot, level in enumerate(others, 1):
            yield f"{level} vs {reference}", axes[slot] - axes[0]
    else:
        yield _SLOPE, axes[0]
        if feature.flags_missing:
            yield _MISSING, axes[1]


def _changes(schema: Schema, j: int) -> list[_Change]:
    features = schema.encoder.features
    if j >= schema.encoder.item_features or features[0].name != schema.item:
        return [_Change(text, {j: move}) for text, move in _own_changes(features[j])]

    # Items have effects of their own, so only whole items can be compared. Regressing the items'
    # blocks on this feature's gives the difference between two items, between the average items
    # of two categories, or the slope across items.
    values = schema.catalogue.values
    blocks = schema.encoder.expand(values[values[:, 0] < features[0].width - 1])
    centred = blocks[j] - blocks[j].mean(axis=0)
    regression = np.linalg.pinv(centred, rcond=1e-9)
    changes = []
    for text, move in _own_changes(features[j]):
        weights = move @ regression
        if np.linalg.norm(weights @ centred - move) <= 1e-6 * np.linalg.norm(move):
            changes.append(_Change(text, {k: weights @ block for k, block in enumerate(blocks)}))
    return changes
