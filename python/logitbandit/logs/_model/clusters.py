"""Intervals that allow for several rows of one user, by the sandwich estimator.

With C the posterior covariance and s_u the sum of a user's scores (residual times arm), the
estimate has the covariance sum_u (C s_u)(C s_u)^T. A model keeps no ids: a hash of the id puts each
user in one of a few groups, whose sums serve as well (the method of random groups).
"""

import operator
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any, cast

import numpy as np
from scipy.sparse import coo_array, csr_array, hstack

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._policies.laplace import normal_quantile
from logitbandit._sparse import Arms
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Encoder, has_same_columns, old_columns
from logitbandit.logs._impressions import Tally, user_codes
from logitbandit.logs._messages import chunks
from logitbandit.logs._model.learners import Coefficients, Learner
from logitbandit.logs._model.runs import compacted
from logitbandit.logs._table import Column, label_hashes, label_key, mixed

GROUPS = 256  # so that their own noise moves an interval's width by about 4%
_FEWEST_GROUPS = 32
_LEAST_FREEDOM = 0.5


def groups_of(users: Column) -> Indices:
    """Each row's, which is the same for a user in every log."""
    codes, labels = user_codes(users), list(map(label_key, users.labels[1]))
    nameless = mixed(np.arange(len(codes), dtype=np.uint64)) >> np.uint64(32)
    return (np.append(label_hashes(labels), nameless)[codes] % np.uint64(GROUPS)).astype(np.intp)


@dataclass(frozen=True)
class _Run:
    """The scores of some updates, with what has happened to them since."""

    scores: csr_array
    columns: Indices | None = None  # where its own now are, if there are more
    factor: float = 1.0  # what forgetting has left

    def __len__(self) -> int:
        return self.scores.nnz

    def now(self, width: int) -> csr_array:
        if self.columns is None:
            return self.scores if self.factor == 1 else self.scores * self.factor
        entries = self.scores.tocoo()
        places: Any = entries.row, self.columns[entries.col]
        return csr_array(coo_array((self.factor * entries.data, places), (GROUPS, width)))


def _summed(runs: Sequence[_Run], width: int) -> _Run:
    return _Run(reduce(operator.add, (run.now(width) for run in reversed(runs))))


@dataclass(frozen=True)
class Clusters:
    encoder: Encoder  # whose columns `scores` has, for one row of the coefficients after another
    width: int  # of those rows together
    runs: tuple[_Run, ...]
    sizes: Floats  # each group's impressions, and last those that were learnt without a user

    @classmethod
    def blank(cls, learner: Learner) -> "Clusters":
        """For a model that has known no users so far."""
        encoder, learnt = learner.schema.encoder, float(learner.policy.n_observations)
        if learner.forgetting < 1:
            learnt = min(learnt, 1 / (1 - learner.forgetting))
        sizes = np.append(np.zeros(GROUPS), learnt)
        return cls.of(encoder, csr_array((GROUPS, encoder.dim)), sizes)

    @classmethod
    def of(cls, encoder: Encoder, scores: csr_array, sizes: Floats) -> "Clusters":
        return cls(encoder, scores.shape[1], (_Run(scores),), sizes)

    @property
    def scores(self) -> csr_array:
        """A row for each group. Those of amounts are not divided by the dispersion."""
        return _summed(self.runs, self.width).scores

    def after(
        self, learnt: Learner, values: Floats, tally: Tally, groups: Indices | None, progress: bool
    ) -> "Clusters":
        """With the rows that were just learnt."""
        weights = np.ones(len(tally.outcomes)) if tally.weights is None else tally.weights
        kept, moved = learnt.forgetting ** weights.sum(), self._moved(learnt)
        if learnt.forgetting < 1:
            left = learnt.forgetting ** (weights.sum() - np.cumsum(weights))
            weights = left * (1 - learnt.forgetting**weights) / (1 - learnt.forgetting)
        runs = tuple(replace(run, factor=kept * run.factor) for run in moved.runs)
        rows = np.arange(len(values))[tally.rows]
        own = np.full(len(rows), GROUPS) if groups is None else groups[rows]
        count = 0 if groups is None else len(rows)
        for part in chunks(count, learnt.scorer.rows_per_call, "grouping", "row", progress):
            arms = learnt.schema.encoder.encode(values[rows[part]])
            places: Any = own[part], np.arange(arms.shape[0])
            shape = GROUPS, arms.shape[0]
            residuals = _residuals(learnt, arms, tally, part).T * weights[part]
            sums = [csr_array((each, places), shape) @ arms for each in residuals]
            added = _Run(csr_array(hstack(sums)) if sums[1:] else sums[0])
            runs = compacted([*runs, added], partial(_summed, width=moved.width))
        sizes = kept * self.sizes + np.bincount(own, weights, GROUPS + 1)
        return replace(moved, runs=runs, sizes=sizes)

    def _moved(self, learner: Learner) -> "Clusters":
        old, new = self.encoder, learner.schema.encoder
        width = learner.coefficients.outcomes * new.dim
        if width == self.width and has_same_columns(old, new):
            return replace(self, encoder=new)
        starts = np.arange(self.width // old.dim) * new.dim
        columns = np.add.outer(starts, old_columns(old, new)).ravel()
        runs = (
            replace(run, columns=columns if run.columns is None else columns[run.columns])
            for run in self.runs
        )
        return Clusters(new, width, tuple(runs), self.sizes)


def _residuals(learnt: Learner, arms: csr_array, tally: Tally, part: slice) -> Floats:
    """A column for each row of the coefficients."""
    chances = learnt.policy.outcome_probabilities(arms)
    residuals = (np.eye(chances.shape[1])[tally.outcomes[part]] - chances)[:, 1:]
    if learnt.amounts is None:
        return residuals
    ratios = np.nan if tally.amounts is None else learnt.amounts.ratios(arms, tally.amounts[part])
    return np.column_stack([residuals, np.nan_to_num(ratios - np.ones(len(residuals)))])


def student_widening(users: float, delta: float) -> float:
    """Of a standard error that so many users of equal weight show, as Student's t would."""
    from scipy.special import stdtrit  # slow to import

    freedom = max(users - 1, _LEAST_FREEDOM)
    ratio = stdtrit(freedom, 1 - delta / 2) / normal_quantile(delta / 2)
    return float(ratio * np.sqrt(1 + 1 / freedom))


def robust(posterior: Learner, clusters: Clusters | None) -> Coefficients:
    """Its coefficients, with intervals that allow for any users."""
    has_users = clusters is not None and clusters.sizes[:-1].any()
    return _Robust(posterior, cast(Clusters, clusters)) if has_users else posterior.coefficients


class _Robust:
    """No interval gets narrower, since the sandwich leaves out what only the prior knows."""

    def __init__(self, posterior: Learner, clusters: Clusters) -> None:
        self._posterior, self._clusters, self._plain = posterior, clusters, posterior.coefficients
        self.outcomes, self.delta = self._plain.outcomes, self._plain.delta

    @property
    def estimate(self) -> Floats:
        return self._plain.estimate

    @cached
    def _influences(self) -> Floats:
        """A column for each group: how far it moved the estimate, widened as Student's t would."""
        scores, count = self._clusters.scores, GROUPS
        while count > _FEWEST_GROUPS and count * scores.shape[1] > _thresholds.CLUSTER_NUMBERS:
            count //= 2
        shares = self._clusters.sizes[:-1].reshape(-1, count).sum(axis=0)
        shares /= shares.sum()
        total, moves = scores.sum(axis=0), np.empty((scores.shape[1], count))
        for group, share in enumerate(shares):
            own = scores[group::count].sum(axis=0) - share * total
            if (amounts := self._posterior.amounts) is not None:
                own[-self._clusters.encoder.dim :] /= amounts.summary.dispersion
            moves[:, group] = self._posterior.covariance_times(own)
        moves *= student_widening(1 / (shares @ shares), self.delta)
        return moves

    def effect_interval(self, directions: Arms) -> Floats:
        bounds, sizes = self._plain.effect_interval(directions), self._clusters.sizes
        plain = np.diff(bounds)[:, 0] / 2
        moves = cast(csr_array, directions) @ self._influences
        squares = normal_quantile(self.delta / 2) ** 2 * np.square(moves).sum(axis=1)
        reach = np.maximum(np.sqrt(squares + sizes[-1] / sizes.sum() * plain**2), plain)
        return np.asarray(bounds.mean(axis=1, keepdims=True) + np.outer(reach, [-1, 1]))
