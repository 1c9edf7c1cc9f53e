"""Policies that keep their rows, and so have a confidence set."""

from typing import cast

from logitbandit import _checks
from logitbandit._confidence import ConfidenceSet
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius
from logitbandit._policies.base import Policy


class HistoryPolicy(Policy):
    _core: core.SetLearner

    @property
    def confidence_set(self) -> ConfidenceSet:
        """This round's set at the full radius. Later updates do not change it."""
        solved = self._query(lambda learner: cast(core.SetLearner, learner).confidence_set())
        return ConfidenceSet(solved, _checks.parameter_shape(self.dim, self.outcomes))


class RadiusPolicy(HistoryPolicy):
    radius = Argument[Radius]()
    exploration = Argument[float]()

    def _give_gap(self) -> None:
        radius = self._arguments["radius"]
        if callable(radius):
            t = self._core.observations() + 1
            self._core.give_gap(_checks.positive(f"radius({t})", radius(t)))
