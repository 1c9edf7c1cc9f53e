"""What a model expects of rows, for the checks that compare it with what happened."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from logitbandit._forks import cached
from logitbandit._types import Floats
from logitbandit.logs._messages import chunks
from logitbandit.logs._model.intervals import standard_errors
from logitbandit.logs._model.learners import Learner

_TELLING_AMOUNTS = 30  # with fewer, the model hardly knows their size


@dataclass(frozen=True)
class Expectations:
    learner: Learner

    @property
    def forgetting(self) -> float:
        return self.learner.forgetting

    @property
    def may_be_sure(self) -> bool:
        return self.learner.may_be_sure

    def event_chances(self, values: Floats) -> Floats:
        learner, chances = self.learner, np.empty(len(values))
        for part in chunks(len(values), learner.scorer.rows_per_call, "comparing", "row", False):
            arms = learner.schema.encoder.encode(values[part])
            of_outcomes = learner.policy.outcome_probabilities(arms)
            chances[part] = 1 - of_outcomes[:, learner.schema.outcomes.nothing]
        return chances

    @cached
    def _posterior(self) -> Learner:
        return self.learner.posterior()

    def expected_events(self, values: Floats, sizes: Floats) -> tuple[float, float]:
        """In all these rows together, with its standard error by the delta method."""
        schema, policy, total = self.learner.schema, self._posterior.policy, 0.0
        nothing, gradient = schema.outcomes.nothing, np.zeros((policy.outcomes, policy.dim))
        step = self._posterior.scorer.rows_per_call
        for part in chunks(len(values), step, "comparing", "row", False):
            chances = policy.outcome_probabilities(arms := schema.encoder.encode(values[part]))
            idle = sizes[part] * chances[:, nothing]
            total += sizes[part].sum() - idle.sum()
            slopes = idle[:, None] * (chances - np.eye(chances.shape[1])[nothing])
            gradient += (arms.T @ slopes[:, 1:]).T
        bounds = policy.effect_interval(csr_array(gradient.reshape(1, -1) / sizes.sum()))
        return total, float(standard_errors(policy, bounds)[0] * sizes.sum())

    def amount_ratios(self, values: Floats, amounts: Floats) -> Floats | None:
        """To their expected sizes, if the model has learnt those."""
        learnt = self.learner.amounts
        if learnt is None or learnt.summary.amounts < _TELLING_AMOUNTS:
            return None
        return amounts / learnt.means(self.learner.schema.encoder.encode(values))
