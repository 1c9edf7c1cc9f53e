"""Environments whose outcomes follow the logistic or multinomial-logit model."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._checks import MAX_OUTCOMES, as_seed, non_negative, parameter_shape, whole_number
from logitbandit._types import Floats
from logitbandit.environments._protocol import block_length, finite_array

_MAX_NUMBERS_PER_ROUND = 1 << 27  # 1 GB


class _LogitModel:
    def __init__(self, theta: ArrayLike, rewards: ArrayLike | None) -> None:
        self.theta = finite_array("theta", theta, (1, 2), "(dim,) or (K, dim)")
        outcomes, self.dim = np.atleast_2d(self.theta).shape
        if rewards is None and outcomes > 1:
            raise ValueError(f"theta has {outcomes} rows; give rewards, one for each of them")
        self.rewards = finite_array("rewards", (1.0,) if rewards is None else rewards, (1,), "(K,)")
        if len(self.rewards) != outcomes:
            raise ValueError(
                f"rewards has {len(self.rewards)} values but theta has {outcomes} row(s); "
                "give one reward for each row, and none for outcome 0"
            )

    def _probabilities(self, arms: Floats) -> Floats:
        """Softmax over (0, theta x). Outcomes run along axis 0, where reductions are fast."""
        rows = arms.reshape(-1, self.dim)
        logits = np.zeros((len(self.rewards) + 1, len(rows)))
        logits[1:] = np.atleast_2d(self.theta) @ rows.T
        weights: Floats = np.exp(logits - logits.max(axis=0))
        weights /= weights.sum(axis=0)
        return weights.T.reshape(*arms.shape[:-1], -1)


class FreshArms(_LogitModel):
    """Every round offers `n_arms` new arms, uniform in the unit ball.

    `theta` is (dim,) for clicks, or (K, dim) with `rewards` giving the worth of outcomes 1..K.
    """

    def __init__(
        self, theta: ArrayLike, n_arms: int = 20, *, rewards: ArrayLike | None = None
    ) -> None:
        super().__init__(theta, rewards)
        self.n_arms = whole_number("n_arms", n_arms, 1, _MAX_NUMBERS_PER_ROUND // self.dim)

    def rounds(self, rng: np.random.Generator) -> Iterator[tuple[Floats, Floats]]:
        """Yield blocks of arms with their outcome probabilities, without end."""
        shape = (block_length(self.n_arms * self.dim), self.n_arms)
        while True:
            arms = _directions(rng, shape, self.dim)
            arms *= rng.random((*shape, 1)) ** (1 / self.dim)
            yield arms, self._probabilities(arms)


class Catalogue(_LogitModel):
    """Every round offers the same `arms`, an (n, dim) array. The rest is as in `FreshArms`."""

    def __init__(
        self, arms: ArrayLike, theta: ArrayLike, *, rewards: ArrayLike | None = None
    ) -> None:
        super().__init__(theta, rewards)
        self.arms = finite_array("arms", arms, (2,), "(n, dim)")
        if self.arms.shape[1] != self.dim:
            raise ValueError(
                f"arms has {self.arms.shape[1]} columns but theta has {self.dim}; make them equal"
            )

    def rounds(self, rng: np.random.Generator) -> Iterator[tuple[Floats, Floats]]:
        """Yield blocks of arms with their outcome probabilities, without end."""
        length = block_length(self.arms.size)
        arms = np.broadcast_to(self.arms, (length, *self.arms.shape))
        probabilities = self._probabilities(self.arms)
        while True:
            yield arms, np.broadcast_to(probabilities, (length, *probabilities.shape))


def random_logit(
    *,
    dim: int = 2,
    outcomes: int = 1,
    length: float = 4.0,
    n_arms: int = 20,
    seed: int | None = None,
) -> FreshArms:
    """Fresh arms at any size, for sweeps. Theta has this `length`, and a uniform direction.

    Outcome k of K = `outcomes` is worth k / K.
    """
    outcomes = whole_number("outcomes", outcomes, 1, MAX_OUTCOMES)
    dim = whole_number("dim", dim, 1, _MAX_NUMBERS_PER_ROUND // outcomes)
    length = non_negative("length", length)
    direction = _directions(np.random.default_rng(as_seed(seed)), (1,), outcomes * dim)
    theta = length * direction.reshape(parameter_shape(dim, outcomes))
    return FreshArms(theta, n_arms, rewards=np.arange(1, outcomes + 1) / outcomes)


def rare_clicks(*, dim: int = 10, n_arms: int = 30, seed: int | None = None) -> Catalogue:
    """A random catalogue in which a typical arm is clicked 6% of the time, so exploring pays.

    Arms are (1, u)/sqrt(2) and theta is (-4, 3w), of norm 5, for uniform unit vectors u and w.
    """
    dim = whole_number("dim", dim, 2, _MAX_NUMBERS_PER_ROUND)
    n_arms = whole_number("n_arms", n_arms, 1, _MAX_NUMBERS_PER_ROUND // dim)
    rng = np.random.default_rng(as_seed(seed))
    arms = np.column_stack([np.ones(n_arms), _directions(rng, (n_arms,), dim - 1)]) / np.sqrt(2)
    return Catalogue(arms, np.append(-4.0, 3 * _directions(rng, (1,), dim - 1)))


def _directions(rng: np.random.Generator, shape: tuple[int, ...], dim: int) -> Floats:
    """Uniform points on the unit sphere."""
    points = rng.standard_normal((*shape, dim))
    points /= np.sqrt(np.square(points) @ np.ones(dim))[..., None]
    return points
