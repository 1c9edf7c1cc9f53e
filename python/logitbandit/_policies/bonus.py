"""The paper's multinomial policies, which add a bonus to the estimated reward."""

from typing import cast

from numpy.typing import ArrayLike

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius, given
from logitbandit._policies.base import Policy
from logitbandit._policies.history import RadiusPolicy


def default_kappa(policy: Policy) -> float:
    """A bound on 1 / lambda_min(A), for A = diag(p) - p p'. It is inf where it overflows.

    For one outcome it is 2 + 2 cosh S, which is exact. Otherwise A^-1 = diag(1/p) + 1 1'/p_0 has
    no eigenvalue above max 1/p_k + K/p_0. With |z_k| <= S and |z_j - z_k| <= sqrt(2) S, that is at
    most 1 + e^S + (K - 1) e^(sqrt(2) S) + K (1 + K e^S).
    """
    return core.default_kappa(policy.outcomes, policy.norm_bound * policy.arm_norm_bound)


def default_max_slope(policy: Policy) -> float:
    """A bound on lambda_max(A): 1/4 for one outcome, which is exact, and else 1/2.

    Row k of A has an absolute sum of at most 2 p_k (1 - p_k).
    """
    return core.default_max_slope(policy.outcomes)


def default_max_curvature(policy: Policy) -> float:
    """A bound on the Hessian of each p_k in the logits: 1 / (6 sqrt(3)), or 8/27 for K > 1.

    That Hessian is p_k (e_k - p)(e_k - p)' - p_k A, a difference of positive semidefinite matrices.
    The first has a norm of at most 2 p_k (1 - p_k)^2 <= 8/27. By the row sums, the second's is at
    most the largest 2 p_k p_j (1 - p_j), which is at most 1/4 if p_k <= 1/2, and otherwise at most
    2 p_k^2 (1 - p_k) <= 8/27.
    """
    return core.default_max_curvature(policy.outcomes)


class MNLUCBPlus(RadiusPolicy):
    """MNL-UCB+ (Algorithm 2). With valid constants it explores for a very long time.

    `kappa` and `max_slope` (the paper's L) default to true bounds. If kappa overflows, the bonus
    takes its limit. `exploration` multiplies gamma^2. The rest is as in `OptimisticMNL`.
    """

    kappa = Argument(default_kappa)
    max_slope = Argument(default_max_slope)

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        rewards: ArrayLike,
        *,
        delta: float = 0.05,
        radius: Radius = "r2cs",
        exploration: float = 1.0,
        kappa: float | None = None,
        max_slope: float | None = None,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.MnlUcbPlus(settings, self.kappa, self.max_slope)


class ImprovedMNLUCBPlus(RadiusPolicy):
    """Improved MNL-UCB+ (Algorithm 3), with its estimate in every past confidence set.

    Each `update` call adds one set, so order and batching matter. It is the set in force before
    that call's rows, at the full gap whatever `exploration` is. `max_curvature` is the paper's M.
    The rest is as in `MNLUCBPlus`.
    """

    kappa = Argument(default_kappa)
    max_curvature = Argument(default_max_curvature)

    _update_needs_gap = True
    _misfit_message = (
        "the past confidence sets have no point in common, so the model is wrong at level delta; "
        "the MLE on the ball is used instead. Check for drift, or raise norm_bound"
    )

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        rewards: ArrayLike,
        *,
        delta: float = 0.05,
        radius: Radius = "r2cs",
        exploration: float = 1.0,
        kappa: float | None = None,
        max_curvature: float | None = None,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    @property
    def estimator_status(self) -> str:
        """Where the estimate comes from: "ball", "constrained" or "empty"."""
        return self._query(lambda learner: cast(core.ImprovedMnlUcbPlus, learner).status())

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.ImprovedMnlUcbPlus(settings, self.kappa, self.max_curvature)
