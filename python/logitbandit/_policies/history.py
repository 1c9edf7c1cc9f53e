"""Policies that keep their rows, and so have a confidence set."""

from typing import TYPE_CHECKING, cast

import numpy as np

from logitbandit import _checks
from logitbandit._confidence import ConfidenceSet
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius
from logitbandit._policies.base import Policy
from logitbandit._types import Floats

if TYPE_CHECKING:
    from scipy.sparse import csr_array


class HistoryPolicy(Policy):
    _core: core.SetLearner

    @property
    def confidence_set(self) -> ConfidenceSet:
        """This round's set at the full radius. Later updates do not change it."""
        solved = self._query(lambda learner: cast(core.SetLearner, learner).confidence_set())
        return ConfidenceSet(solved, _checks.parameter_shape(self.dim, self.outcomes))

    def _history(self) -> tuple["csr_array", Floats, Floats]:
        """The rows, with their outcomes and weights."""
        from scipy.sparse import csr_array

        with self._lock:
            saved = self._core.save()
        return csr_array(saved["rows"]), saved["outcomes"].ravel(), saved["counts"].ravel()


def within_weight_limit(
    rows: "csr_array", outcomes: Floats, weights: Floats
) -> tuple["csr_array", Floats, Floats]:
    """A history as `update` takes it: merged rows that weigh more than one may are split."""
    parts = np.ceil(weights / _checks.MAX_WEIGHT).astype(int)
    each = np.repeat(np.arange(len(parts)), parts)
    return rows[each], outcomes[each], weights[each] / parts[each]


class RadiusPolicy(HistoryPolicy):
    radius = Argument[Radius]()
    exploration = Argument[float]()

    def _give_gap(self) -> None:
        if self._gap_is_given:
            radius, t = self._arguments["radius"], self._core.observations() + 1
            self._core.give_gap(_checks.positive(f"radius({t})", radius(t)))
