"""What each item would earn if every visitor were shown it, and its chance of being the best."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy.sparse import csr_array, hstack, vstack

from logitbandit import _thresholds
from logitbandit._policies import Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Numeric
from logitbandit.logs._messages import chunks, listing, report
from logitbandit.logs._model.clusters import robust
from logitbandit.logs._model.intervals import effect_bounds, interval_kind, standard_errors
from logitbandit.logs._model.learners import AMOUNT, CHANCE, Coefficients, Learner
from logitbandit.logs._model.scorers import Scorer, scorer_of
from logitbandit.logs._model.state import State
from logitbandit.logs._schema import Schema, is_retired
from logitbandit.logs._table import row_codes

_FEWEST_VISITORS = 64
_MOST_CERTIFIED = 512  # arms; each takes two exact solves for each outcome
_TIED = 0.15  # the share of a number's variance that lies between the items
_TELLING_ROWS = 20  # an item; with fewer, that share is large by chance
_CERTAIN = 1e-15  # a rate this near an end of its range has no finite logit
_MOST_DRAWS, _FEWEST_DRAWS = 2**16, 2**10
_TIE_BREAK = 1e-6  # in log-odds; items that the model cannot tell apart then share their chance


def rates_table(state: State, asked: str | None, progress: bool) -> pd.DataFrame:
    from scipy.special import expit, logit  # slow to import

    learner = state.learner
    schema, policy, kind = learner.schema, learner.policy, interval_kind(learner, asked)
    if schema.item is None:
        raise ValueError("only items have rates, and the model has none; fit with `item`")
    offered = np.flatnonzero(~is_retired(schema, schema.catalogue.names))
    gaussian = learner.posterior()
    posterior, audience = (
        robust(gaussian, state.clusters),
        _Audience(gaussian, schema.catalogue.values[offered]),
    )
    rates, gradients, chances = audience.rates(gaussian.policy, progress)

    def linearised(figures: Floats, slopes: Floats) -> tuple[csr_array, Floats]:
        """The delta method, for figures with these slopes in the rates."""
        directions = csr_array(gradients.multiply(slopes[:, None]))
        return directions, figures - directions @ posterior.estimate.ravel()

    # Bounds are set on the logit of the rate within its range, or with amounts on its log.
    least, span = min(0, policy.rewards.min()), np.ptp([0, *policy.rewards])
    if learner.amounts is None:
        heights = np.clip((rates - least) / span, _CERTAIN, 1 - _CERTAIN)
        directions, offsets = linearised(logit(heights), 1 / (span * heights * (1 - heights)))
    else:
        directions, offsets = linearised(np.log(rates), 1 / rates)
    if kind == "certified" and audience.arms > _MOST_CERTIFIED and learner.amounts is None:
        kind = "anytime"
        if asked is not None:
            report(
                f"certified rates take up to {_MOST_CERTIFIED} pairs of an item and a kind of "
                f"visitor, and the model has {audience.arms:,}, so their intervals are anytime ones"
            )
    if kind == "certified":
        rates = audience.rates(policy, progress)[0]
        bounds = audience.bounds(learner.certifier().policy)
    elif learner.amounts is None:
        bounds = least + span * expit(offsets[:, None] + effect_bounds(posterior, directions, kind))
    elif learner.amounts.summary.amounts:
        bounds = np.exp(offsets[:, None] + effect_bounds(posterior, directions, kind))
    else:
        bounds = np.tile([0, np.inf], (len(rates), 1))
    worth = schema.worth_of(schema.catalogue.select(offered))
    earnings, (lower, upper) = schema.earnings(rates, worth), schema.earnings(bounds.T, worth)
    if worth is not None:  # items are compared on the log of their lead over the least possible
        values, costs = schema.outcomes.for_policy(worth).T
        leads = earnings - (values * least - costs).min()
        leads = np.maximum(leads, _CERTAIN * (leads.max() or 1))
        directions, offsets = linearised(np.log(leads), values / leads)
    parts = {} if learner.amounts is None else {CHANCE: chances, AMOUNT: rates / chances}
    columns = {
        "item": [schema.catalogue.names[at] for at in offered],
        "rate": earnings,
        "lower": lower,
        "upper": upper,
        "chance_best": _chances_of_being_best(posterior, directions, offsets),
        **parts,
        "intervals": kind,
    }
    table = pd.DataFrame(columns)
    return table.sort_values(["rate", "item"], ascending=[False, True], ignore_index=True)


def _report_item_traits(schema: Schema, values: Floats, weights: Floats) -> None:
    """A price that varies passes for a trait of the visitor, whom every item is then given."""
    first = schema.encoder.item_features
    items, tied = row_codes(values[:, :first]), []
    if weights.sum() < _TELLING_ROWS * (items.max() + 1):
        return
    for feature, column in zip(schema.encoder.of_context, values.T[first:], strict=True):
        if isinstance(feature, Numeric):
            amounts = feature.entries(column)[1]
            amounts = amounts - np.average(amounts, weights=weights)
            between = np.bincount(items, weights * amounts) ** 2 / np.bincount(items, weights)
            if between.sum() > _TIED * (weights @ amounts**2):
                tied.append(feature.name)
    if tied:
        report(
            f"the items were shown at very different values of {listing(tied)}, but their rates "
            "are for the same ones; if such a column describes the item, fit with it in `items` too"
        )


class _Audience:
    """The visitors that a policy has learnt from, each offered every item in the first slot."""

    def __init__(self, posterior: Learner, items: Floats) -> None:
        schema = posterior.schema
        self._schema, self._items, encoder = schema, items, schema.encoder
        self._contexts: Floats | None = None
        self._shares = np.ones(1)
        if not schema.context_columns or not posterior.policy.n_observations:
            pass  # the average visitor stands for all
        elif (history := posterior.history()) is not None:
            values, weights = history
            _report_item_traits(schema, values, weights)
            contexts = values[:, encoder.item_features :]
            if encoder.slot is not None:
                contexts[:, -1] = 0
            codes = row_codes(contexts)
            self._contexts = contexts[np.unique(codes, return_index=True)[1]]
            self._shares = np.bincount(codes, weights) / weights.sum()
        else:
            report(
                "a Laplace policy keeps no rows, so the rates are those of the average visitor; "
                "for rare clicks that is less than the mean over all visitors"
            )
        self.arms = len(items) * len(self._shares)
        most = max(
            _thresholds.RATED_ENTRIES // (len(items) * encoder.row_entries), _FEWEST_VISITORS
        )
        if self._contexts is not None and len(self._contexts) > most:
            self._thin(self._contexts, posterior.scorer, most)

    def _thin(self, contexts: Floats, scorer: Scorer, count: int) -> None:
        """Takes visitors at even steps of their rate and then of what is crossed with the item."""
        encoder, rates = self._schema.encoder, np.empty(len(contexts))
        for part in chunks(len(rates), scorer.rows_per_call, "sampling", "row", False):
            item = np.tile(self._items[0], (len(rates[part]), 1))
            rates[part] = scorer.predict(encoder.encode(np.hstack([item, contexts[part]])))
        order, bands = np.argsort(rates, kind="stable"), np.empty(len(rates))
        bands[order] = np.floor(np.cumsum(self._shares[order]) * count**0.5)
        first = encoder.item_features
        crossed = {a for a, b in encoder.pairs if b < first}
        kinds = (j - first for j in sorted(crossed) if isinstance(encoder.features[j], Categorical))
        order = np.lexsort([rates, *(contexts[:, j] for j in kinds), bands])
        steps = np.searchsorted(np.cumsum(self._shares[order]), (np.arange(count) + 0.5) / count)
        self._contexts, self._shares = contexts[order[steps]], np.full(count, 1 / count)

    def rates(self, policy: Policy, progress: bool) -> tuple[Floats, csr_array, Floats]:
        """Each item's mean reward, its gradient in the parameters, and the same without amounts."""
        rates, gradients, plain, amounts = [], [], [], Amounts.of(policy)
        for arms, mean in self._arms(policy, progress):
            chances = policy.outcome_probabilities(arms)[:, 1:]
            expected = chances @ policy.rewards
            slopes = chances * (policy.rewards - expected[:, None])
            plain.append(mean @ expected)
            if amounts is not None:
                slopes = np.column_stack([slopes, expected]) * amounts.means(arms)[:, None]
                expected = slopes[:, -1]
            rates.append(mean @ expected)
            gradients.append(
                hstack([csr_array(mean.multiply(column)) @ arms for column in slopes.T])
            )
        return (
            np.concatenate(rates),
            csr_array(vstack(gradients, format="csr")),
            np.concatenate(plain),
        )

    def bounds(self, exact: Policy) -> Floats:
        """A set's intervals all hold at once, so their mean holds too."""
        return np.vstack([mean @ exact.interval(arms) for arms, mean in self._arms(exact, False)])

    def _arms(self, policy: Policy, progress: bool) -> Iterator[tuple[csr_array, csr_array]]:
        """The arms of some items, and the matrix that takes each item's mean over the visitors."""
        encoder, visitors = self._schema.encoder, len(self._shares)
        size = max(1, scorer_of(policy, self._schema).rows_per_call // visitors)
        for part in chunks(len(self._items), size, "rating", "item", progress):
            items = self._items[part]
            count = len(items)
            if self._contexts is None:
                arms = self._schema.in_average_context(items)
            else:
                crossed = np.repeat(items, visitors, axis=0), np.tile(self._contexts, (count, 1))
                arms = encoder.encode(np.hstack(crossed))
            places: Any = np.arange(count * visitors), np.arange(count + 1) * visitors
            yield arms, csr_array((np.tile(self._shares, count), *places))


def _chances_of_being_best(
    posterior: Coefficients, directions: csr_array, offsets: Floats
) -> Floats:
    """Of offsets + directions @ theta, from draws that are the same in every call."""
    bounds = offsets[:, None] + posterior.effect_interval(directions)
    means, count = bounds.mean(axis=1), len(offsets)
    by_turns = np.argsort(-np.column_stack([means, bounds[:, 1]]), axis=0, kind="stable").ravel()
    # The best by estimate, and by upper bound.
    joint = pd.unique(by_turns)[: _thresholds.JOINT_ITEMS]
    anchor = joint[standard_errors(posterior, bounds[joint]).argmin()]

    def variances(left: Indices, right: Indices) -> Floats:
        parts = chunks(len(left), _thresholds.COMPARED_ITEMS, "comparing", "item", False)
        found = [
            posterior.effect_interval(directions[left[at]] - directions[right[at]]) for at in parts
        ]
        return standard_errors(posterior, np.vstack(found)) ** 2

    # Only differences matter, so all are taken from the anchor. 2 Cov(a, b) = Va + Vb - V(a - b).
    from_anchor = variances(np.arange(count), np.full(count, anchor))
    first, second = np.triu_indices(len(joint))
    apart = np.zeros((len(joint), len(joint)))
    apart[first, second] = apart[second, first] = variances(joint[first], joint[second])
    covariance = (from_anchor[joint, None] + from_anchor[joint] - apart) / 2
    eigenvalues, axes = np.linalg.eigh(covariance)
    root = axes * np.sqrt(np.maximum(eigenvalues, 0))
    # The other items share the contenders' mean, which holds the anchor's error, and nothing else.
    private = np.sqrt(np.maximum(from_anchor - covariance.mean(), 0))
    private[joint] = 0

    generator, wins = np.random.default_rng(0), np.zeros(count)
    draws = int(np.clip(_thresholds.DRAWN_NORMALS // count, _FEWEST_DRAWS, _MOST_DRAWS))
    size = int(np.clip(_thresholds.NORMALS_AT_ONCE // count, 1, draws))
    for _ in range(draws // size):
        together = generator.standard_normal((size, len(joint))) @ root.T
        common = together.mean(axis=1, keepdims=True)
        values = means + common + (private + _TIE_BREAK) * generator.standard_normal((size, count))
        values[:, joint] += together - common
        wins += np.bincount(values.argmax(axis=1), minlength=count)
    return np.asarray(wins / wins.sum())
