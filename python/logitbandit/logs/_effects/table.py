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
from scipy.sparse import csr_array, hstack, vstack

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._types import Floats
from logitbandit.logs._effects.changes import MISSING, changes_of
from logitbandit.logs._messages import chunks, counted, report
from logitbandit.logs._schema import Schema

BASELINE = "(baseline)"
_SOLVED_AT_ONCE, _SPARSE_AT_ONCE = 16, 2**14  # effects to a call


@dataclass(frozen=True)
class _Comparisons:
    feature: str
    changes: list[str]
    directions: csr_array  # for each change, the difference of the two rows
    units: Floats  # how many of the user's units that is


def effects_table(schema: Schema, policy: Policy, progress: bool) -> pd.DataFrame:
    if isinstance(policy, AdaptiveUCB) and (singles := policy._single_features):
        report(
            f"a model this large treats {counted(singles, 'coefficient')}, mostly of rarer "
            "categories, as independent of the rest; where two columns go together, as a site and "
            "its country do, their effects' intervals can be several times too narrow"
        )
    parts = [part for part in _comparisons(schema) if part.changes]
    directions = vstack([part.directions for part in parts], format="csr")
    units = np.concatenate([part.units for part in parts])[:, None]
    labels = schema.outcomes.labels[1:]
    bounds = np.empty((len(units), len(labels), 2))
    size = _SPARSE_AT_ONCE if isinstance(policy, AdaptiveUCB) else _SOLVED_AT_ONCE
    for rows in chunks(len(units), size, "bounding", "effect", progress):
        own = directions[rows]
        nothing = csr_array(own.shape)
        for k in range(len(labels)):  # the comparison in that outcome's row of theta
            placed = hstack([own if j == k else nothing for j in range(len(labels))], format="csr")
            bounds[rows, k] = policy.effect_interval(placed)
    named = [(part.feature, change) for part in parts for change in part.changes]
    table = pd.DataFrame(
        [(*name, label) for name in named for label in labels],
        columns=["feature", "change", "outcome"],
    )
    return table.assign(
        log_odds=(directions @ np.atleast_2d(policy.estimate).T / units).ravel(),
        lower=(bounds[:, :, 0] / units).ravel(),
        upper=(bounds[:, :, 1] / units).ravel(),
    )


def _comparisons(schema: Schema) -> Iterator[_Comparisons]:
    encoder, typical = schema.encoder, schema.average()
    yield _Comparisons(BASELINE, ["average row"], encoder.whole(typical), np.ones(1))
    changes = [changes_of(schema, j) for j in range(len(encoder.features))]
    for feature, own in zip(encoder.features, changes, strict=True):
        count = len(own.descriptions)
        directions = (
            encoder.main_terms(own.moves, count)
            + encoder.cross_terms(own.moves, typical, (count, 1))
            + encoder.cross_terms(typical, own.moves, (1, count))
        )
        yield _Comparisons(feature.name, own.descriptions, directions, own.units)
    for a, b in encoder.pairs:
        first, second = changes[a], changes[b]
        counts = len(first.descriptions), len(second.descriptions)
        both = list(itertools.product(first.descriptions, second.descriptions))
        kept = np.flatnonzero([MISSING not in two for two in both])
        yield _Comparisons(
            f"{encoder.features[a].name} x {encoder.features[b].name}",
            ["({}) x ({})".format(*both[row]) for row in kept],
            encoder.cross_terms(first.moves, second.moves, counts)[kept],
            np.outer(first.units, second.units).ravel()[kept],
        )
