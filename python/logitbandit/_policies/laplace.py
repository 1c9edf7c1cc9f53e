"""Policies of constant cost on a Gaussian approximation of the posterior."""

from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, given
from logitbandit._policies.base import Policy
from logitbandit._policies.sampling import SamplingPolicy
from logitbandit._types import Floats


def normal_quantile(tail: float) -> float:
    return -NormalDist().inv_cdf(tail)


class _Laplace(Policy):
    exploration = Argument[float]()
    forgetting = Argument[float]()


class LaplaceUCB(_Laplace):
    """Plays the highest 1 - delta posterior quantile. O(dim^2) a row, with no guarantee.

    The prior is N(0, norm_bound^2 / dim I). `exploration` multiplies the variance for choosing.
    With `forgetting` below 1, each row shrinks the weight of earlier ones by that factor.
    The other arguments are those of `OFULogPlus`.

    A batch is learnt by a converged fit: the mode of the Gaussian times the batch's likelihood, and
    the Hessian there. Earlier calls' rows are never revisited. With dim / 2 distinct rows or more,
    each Newton step costs O(n dim^2 + dim^3).
    """

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        forgetting: float = 1.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        interval_z, z = normal_quantile(self.delta / 2), normal_quantile(self.delta)
        return core.LaplaceUcb(settings, self.forgetting, interval_z, z)


class LaplaceThompson(SamplingPolicy, _Laplace):
    """Plays the best arm under a draw from the posterior.

    `rewards` lists the reward of outcomes 1..K; outcome 0 pays nothing. The prior is then
    N(0, norm_bound^2 / (K dim) I), a row costs O(K^3 dim^2), and `interval` is the range of the
    reward over the box of the logits' intervals. The other arguments are `LaplaceUCB`'s.

    `scores` are the expected rewards under the draw that the next `select` will use.
    """

    _core: core.LaplaceThompson

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        rewards: ArrayLike = (1.0,),
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        forgetting: float = 1.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.LaplaceThompson(settings, self.forgetting, normal_quantile(self.delta / 2))

    def _fractions_won(self, rows: Floats, draws: int, rng: np.random.Generator) -> Floats:
        normals = rng.standard_normal((draws, self.outcomes * min(rows.shape)))
        return self._core.win_probabilities(rows, normals)
