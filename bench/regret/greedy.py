"""Greedy, refitted after every row, for problems on which `lb.baselines.Greedy` is too slow.

Both classes use the problem's structure to fit fewer numbers, and reach the same estimate.
"""

import numpy as np
from scipy.linalg import orth
from scipy.linalg.lapack import dposv
from scipy.special import expit

from logitbandit._types import Floats

_LAST_DECREMENT = 1e-4  # the step that follows leaves about its square
_MAX_STEPS = 200
_TIE = 1e-10


class _Greedy:
    def __init__(self, dim: int, norm_bound: float, seed: int) -> None:
        self.estimate = np.zeros(dim)
        self._ridge = dim / norm_bound**2
        self._rng = np.random.default_rng(seed)

    def select(self, arms: Floats) -> int:
        logits = arms @ self.estimate
        (best,) = (logits >= logits.max() - _TIE).nonzero()
        return int(best[0] if len(best) == 1 else self._rng.choice(best))

    def _fit(self, rows: Floats, shown: Floats | int, clicks: Floats, theta: Floats) -> Floats:
        """The MAP, by Newton's method from `theta`."""
        for _ in range(_MAX_STEPS):
            rates = expit(rows @ theta)
            expected = shown * rates
            gradient = (expected - clicks) @ rows + self._ridge * theta
            hessian = (rows.T * (expected * (1 - rates))) @ rows
            hessian.flat[:: len(theta) + 1] += self._ridge
            _, step, _ = dposv(hessian, gradient)
            if gradient @ step < _LAST_DECREMENT:
                return theta - step
            # Curvature grows by at most e^reach along the step, so these lengths descend.
            reach = np.abs(rows @ step).max()
            theta = theta - step * (np.log1p(reach) / reach if reach > 1 else 1)
        raise ArithmeticError("greedy's fit did not converge")


class GreedyByClass(_Greedy):
    """On a labelled set each class is a regression of its own, so only one needs a refit."""

    def __init__(self, dim: int, norm_bound: float, seed: int, classes: int) -> None:
        super().__init__(dim, norm_bound, seed)
        self._weights = self.estimate.reshape(classes, -1)
        self._seen = [(np.empty((0, dim // classes)), np.empty(0))] * classes

    def update(self, arm: Floats, outcome: int) -> None:
        blocks = arm.reshape(self._weights.shape)
        played = blocks.any(axis=1).argmax()
        rows, clicks = self._seen[played]
        rows, clicks = np.vstack([rows, blocks[played]]), np.append(clicks, outcome)
        self._seen[played] = rows, clicks
        self._weights[played] = self._fit(rows, 1, clicks, self._weights[played])


class GreedyInSpan(_Greedy):
    """The estimate lies in the span of the distinct arms played, and greedy plays few."""

    def __init__(self, dim: int, norm_bound: float, seed: int) -> None:
        super().__init__(dim, norm_bound, seed)
        self._places: dict[bytes, int] = {}
        self._arms, self._shown, self._clicks = np.empty((0, dim)), np.empty(0), np.empty(0)

    def update(self, arm: Floats, outcome: int) -> None:
        place = self._places.setdefault(arm.tobytes(), len(self._places))
        if place == len(self._arms):
            self._arms = np.vstack([self._arms, arm])
            self._shown, self._clicks = np.append(self._shown, 0), np.append(self._clicks, 0)
            self._basis = orth(self._arms.T)
            self._rows, self._theta = self._arms @ self._basis, self.estimate @ self._basis
        self._shown[place] += 1
        self._clicks[place] += outcome
        self._theta = self._fit(self._rows, self._shown, self._clicks, self._theta)
        self.estimate = self._basis @ self._theta
