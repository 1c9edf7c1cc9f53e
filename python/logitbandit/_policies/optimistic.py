"""Policies that play the best arm over the whole confidence set."""

from numpy.typing import ArrayLike

from logitbandit._native import core
from logitbandit._policies.arguments import Radius, given
from logitbandit._policies.history import RadiusPolicy


class OFULogPlus(RadiusPolicy):
    """OFULog+ (Algorithm 1 of Lee, Yun and Jun, 2024), solved exactly in every round.

    Args:
        dim: The number of features of an arm.
        norm_bound: S, a bound on the length of the true parameter.
        delta: The chance that the truth ever leaves the confidence set.
        radius: "r2cs" (the paper's), "ofuglb", "mixture" (the tightest), or a function of the
            round t = n_observations + 1 that returns the gap.
        exploration: Multiplies the gap for choosing only. Below 1 it gives up the regret bound.
        arm_norm_bound: A bound on the length of an arm.
        epsilon: The chance of a uniformly random choice.
        seed: Seeds the draws among tied arms and for `epsilon`. With None, a loaded, copied or
            forked policy draws afresh.
    """

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        radius: Radius = "r2cs",
        exploration: float = 1.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.OfuLogPlus(settings)


class OptimisticMNL(RadiusPolicy):
    """Optimism for several outcomes, with no kappa. It is not in the paper.

    An arm scores its best expected reward over the box that encloses its logits on the
    confidence set. `rewards` lists the reward of outcomes 1..K; outcome 0 pays nothing.
    The other arguments are those of `OFULogPlus`.
    """

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        rewards: ArrayLike,
        *,
        delta: float = 0.05,
        radius: Radius = "r2cs",
        exploration: float = 1.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.OptimisticMnl(settings)
