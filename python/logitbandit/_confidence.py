"""A confidence set that never changes."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._likelihood import fit_set
from logitbandit._native import core
from logitbandit._types import Floats
from logitbandit._warnings import warn_unconverged


@dataclass(frozen=True, eq=False)
class Support:
    """`value` is an upper bound, and `theta` a member of the set.

    If `converged`, then `theta` attains `value` to within the solver's tolerance.
    """

    value: float
    theta: Floats
    converged: bool


class ConfidenceSet:
    """{theta : |theta| <= norm_bound and loss(theta) <= min_loss + gap}.

    Get one from `ConfidenceSet.from_data` or `policy.confidence_set`.
    """

    def __init__(self, solved: core.ConfidenceSet, shape: tuple[int, ...], /) -> None:
        self._set = solved
        self._shape = shape

    @classmethod
    def from_data(
        cls,
        X: ArrayLike,
        y: ArrayLike,
        norm_bound: float,
        gap: float,
        outcomes: int = 1,
        weight: ArrayLike | None = None,
    ) -> "ConfidenceSet":
        """The set for rows `X` of any length and outcomes `y` in 0..outcomes.

        A row of `weight` 3 is three rows. `Policy.update` says which weights keep a set valid.
        Weights that are all below about 1e-6 leave `estimate` rough; `fit_mle` takes any scale.
        """
        return cls(*fit_set(X, y, norm_bound, _checks.positive("gap", gap), outcomes, weight))

    @property
    def estimate(self) -> Floats:
        """The minimiser of the loss on the ball."""
        return self._set.mle.theta.reshape(self._shape).copy()

    @property
    def min_loss(self) -> float:
        return self._set.mle.upper

    @property
    def gap(self) -> float:
        return self._set.gap

    @property
    def norm_bound(self) -> float:
        return self._set.norm_bound

    def contains(self, theta: ArrayLike) -> bool:
        return self._set.contains(self._flat("theta", theta))

    def excess_loss(self, theta: ArrayLike) -> float:
        """loss(theta) - min_loss, which equals `gap` on the curved part of the boundary."""
        return self._set.excess_loss(self._flat("theta", theta))

    def support(self, direction: ArrayLike) -> Support:
        """The maximum of <direction, theta> over the set."""
        solved = self._set.support(self._flat("direction", direction))
        if not solved.converged:
            warn_unconverged()
        return Support(solved.upper, solved.witness.reshape(self._shape).copy(), solved.converged)

    def _flat(self, name: str, point: ArrayLike) -> Floats:
        outcomes = self._shape[0] if len(self._shape) == 2 else 1
        return _checks.as_parameter(name, point, self._shape[-1], outcomes)

    def __repr__(self) -> str:
        return f"<ConfidenceSet norm_bound={self.norm_bound:g} gap={self.gap:g}>"
