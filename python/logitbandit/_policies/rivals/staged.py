"""Rivals in stages, where the choice before a row decides what the row is used for.

With `strict`, `update` takes one row after each `select`: the arm chosen, or one that tied with it.
Without it, any other row counts as a round that offered that arm alone, which the guarantees do not
cover. `scores` are what the present stage chooses by: a probability, or an arm's merit for
exploring as a share of the best. An eliminated arm scores 0.
A second `select` replaces the first. Predictions and intervals use all rows.
"""

from logitbandit import _checks
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, given
from logitbandit._policies.bonus import default_kappa
from logitbandit._policies.history import HistoryPolicy


class RSGLinCB(HistoryPolicy):
    """RS-GLinCB (Sawarni, Das, Barman and Sinha, 2024), which refits only now and then.

    `variant` is "theory", or "experiment" for the constants of the authors' code. `exploration`
    multiplies both squared radii, and divides the threshold at which an arm is explored. Call
    `select` and `update` in turn, or pass `strict=False`.
    """

    exploration = Argument[float]()
    variant = Argument[str]()
    horizon = Argument[int]()
    kappa = Argument(default_kappa)
    strict = Argument[bool]()

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        variant: str = "theory",
        horizon: int = 10_000,
        kappa: float | None = None,
        strict: bool = True,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.rs_glin_cb(settings, self.variant, self.horizon, self.kappa, self.strict)


class SupLogistic(HistoryPolicy):
    """SupLogistic (Jun, Jain, Mason and Nassif, 2021), reconstructed. It needs random arms.

    `max_arms` bounds the arms of a round, and defaults to each round's number. Call `select` and
    `update` in turn, or pass `strict=False`.
    """

    exploration = Argument[float]()
    horizon = Argument[int]()
    max_arms = Argument[int | None]()
    strict = Argument[bool]()

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        horizon: int = 10_000,
        max_arms: int | None = None,
        strict: bool = True,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.sup_logistic(settings, self.horizon, self.max_arms or 0, self.strict)


class HOMER(HistoryPolicy):
    """HOMER (Mason, Jun and Jain, 2022), reconstructed. It needs one fixed list of arms.

    Call `select` and `update` in turn. With `strict=False`, its phases ignore a row that it did not
    choose, and a new list starts them again.
    """

    exploration = Argument[float]()
    kappa = Argument(default_kappa)
    strict = Argument[bool]()

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        kappa: float | None = None,
        strict: bool = True,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        _checks.positive("exploration", exploration)  # with none, every phase would be empty
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.homer(settings, self.kappa, self.strict)
