"""The earlier algorithms that the paper compares with."""

from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, given
from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import default_kappa, default_max_slope
from logitbandit._policies.history import HistoryPolicy


class OFULogR(HistoryPolicy):
    """OFULog-r (Abeille, Faury and Calauzenes, 2021): optimism around a ridge MLE.

    `variant` is "theory" for the radius of Faury's thesis, or "experiment" for the smaller and
    unproved one of the published experiment. The loss of `confidence_set` includes the ridge, and
    its `min_loss` and `gap` are measured from the minimum on the ball.
    """

    variant = Argument[str]()

    _misfit_message = (
        "the confidence set lies outside the ball, so the best point of the ball is used instead; "
        "raise norm_bound"
    )

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        variant: str = "theory",
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.ofu_log_r(settings, self.variant)


class AdaOFUECOLog(Policy):
    """ada-OFU-ECOLog (Faury, Abeille, Jun and Calauzenes, 2022), as the paper's experiment ran it.

    `arm_rule` is "experiment", which adds the bonus to the probability, or "ellipsoid", which
    adds it to the logit. `ridge` is lambda.
    """

    arm_rule = Argument[str]()
    ridge = Argument[float]()

    _core: core.AdaOfuEcoLog
    _misfit_message = (
        "the slope at one proximal step was over twice that at the other, which ada-OFU-ECOLog's "
        "guarantee does not cover; it carries on. A larger ridge avoids this"
    )

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        arm_rule: str = "experiment",
        ridge: float = 10.0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        _checks.positive("ridge", ridge)  # it has no default for None to stand for
        super().__init__(**given(locals()))

    @property
    def ellipsoid_radius(self) -> float:
        """This round's radius of the confidence ellipsoid."""
        with self._lock:
            return self._core.interval_radius()

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.AdaOfuEcoLog(settings, self.arm_rule, self.ridge)

    def _warn_of_misfit(self, first: bool) -> None:
        if first:
            super()._warn_of_misfit(first)


class MNLUCB(HistoryPolicy):
    """MNL-UCB (Amani and Thrampoulidis, 2021). `horizon` sets its ridge, K dim log(horizon).

    The other arguments are those of `MNLUCBPlus`. Intervals come from the "r2cs" set.
    """

    horizon = Argument[int]()
    kappa = Argument(default_kappa)
    max_slope = Argument(default_max_slope)

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        rewards: ArrayLike,
        *,
        delta: float = 0.05,
        horizon: int = 10_000,
        kappa: float | None = None,
        max_slope: float | None = None,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.mnl_ucb(settings, self.horizon, self.kappa, self.max_slope)
