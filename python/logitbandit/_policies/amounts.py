"""The second posterior of an `AdaptiveUCB` in `logs`: that of the amount which an event brings."""

import math
from typing import Any, cast

import numpy as np

from logitbandit._native import core
from logitbandit._policies.adaptive import AdaptiveUCB
from logitbandit._policies.base import Policy
from logitbandit._sparse import Arms, Csr, as_csr
from logitbandit._types import Floats


class Amounts:
    """A view of the policy. Its `estimate` has the log-odds of an event, then the log amount."""

    outcomes = 2

    def __init__(self, policy: AdaptiveUCB) -> None:
        self._policy, self.delta = policy, policy.delta

    @classmethod
    def of(cls, policy: Policy) -> "Amounts | None":
        if not isinstance(policy, AdaptiveUCB):
            return None
        return None if policy._query(lambda own: own.amount_summary()) is None else cls(policy)

    @classmethod
    def add_to(cls, policy: AdaptiveUCB) -> None:
        """It must be a new one that nobody else has."""
        policy._core.add_amounts()
        policy._prepared = policy._served = None

    @property
    def summary(self) -> core.AmountSummary:
        return cast(core.AmountSummary, self._ask("amount_summary"))

    @property
    def are_sure(self) -> bool:
        """Whether every row had an event, as with a dwell time."""
        return 0 < self._policy.n_observations <= round(self.summary.amounts)

    @property
    def estimate(self) -> Floats:
        """The amount is in the summary's unit."""
        return np.vstack([self._policy.estimate, self._ask("amount_estimate")])

    def effect_interval(self, directions: Arms) -> Floats:
        rows = as_csr("directions", directions, 2 * self._policy.dim)
        return cast(Floats, self._ask("effect_intervals", rows))

    def means(self, arms: Csr) -> Floats:
        return cast(Floats, self._ask("mean_amounts", self._policy._rows(arms)))

    def ratios(self, arms: Csr, amounts: Floats) -> Floats:
        """Of amounts to their means, capped as they are in learning."""
        summary = self.summary
        return np.minimum(np.minimum(amounts, summary.cap) / self.means(arms), summary.ratio_cap)

    def revenue_interval(self, arms: Csr) -> Floats:
        """(n, 2) bounds on the chance of an event times its mean amount."""
        return cast(Floats, self._ask("revenue_intervals", self._policy._rows(arms)))

    def learn(
        self, arms: Csr, amounts: Floats, weights: Floats | None, draws: float = math.inf
    ) -> None:
        """An amount is NaN without an event. `draws` counts them, if some are means of many."""
        policy = self._policy
        weights = np.ones(len(amounts)) if weights is None else weights
        with policy._lock:
            policy._core.learn_amounts(policy._rows(arms), amounts, weights, draws)
            policy._prepared = policy._served = None
            policy._report()

    def _ask(self, method: str, *arguments: object) -> Any:
        return self._policy._query(lambda own: getattr(own, method)(*arguments))
