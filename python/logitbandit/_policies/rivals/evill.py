"""The rival that explores by perturbing its loss."""

from typing import cast

import numpy as np

from logitbandit._native import core
from logitbandit._policies.arguments import Argument, given
from logitbandit._policies.history import HistoryPolicy
from logitbandit._policies.sampling import SamplingPolicy
from logitbandit._types import Floats


class EVILL(SamplingPolicy, HistoryPolicy):
    """EVILL (Janz, Liu, Ayoub and Szepesvári, 2024): greedy for a loss with a random linear term.

    `variant` is "experiment", for a ridge and a perturbation of 1, or "theory", which needs
    `horizon`. It plays uniformly until it has learnt `warm_up` rows; its authors use 120 in ten
    dimensions. `scores` are the expected rewards under the draw that the next `select` will use.
    A probability takes 1000 fits.
    """

    exploration = Argument[float]()
    variant = Argument[str]()
    horizon = Argument[int]()
    warm_up = Argument[int]()

    def __init__(
        self,
        dim: int,
        norm_bound: float,
        *,
        delta: float = 0.05,
        exploration: float = 1.0,
        variant: str = "experiment",
        horizon: int = 10_000,
        warm_up: int = 0,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.Evill(settings, self.variant, self.horizon, self.warm_up)

    def _fractions_won(self, rows: Floats, draws: int, rng: np.random.Generator) -> Floats:
        normals = rng.standard_normal((draws, self._dim))
        return self._query(
            lambda learner: cast(core.Evill, learner).win_probabilities(rows, normals)
        )
