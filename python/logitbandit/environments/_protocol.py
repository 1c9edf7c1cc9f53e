"""What an environment must provide, and the checks on what it yields."""

from collections.abc import Iterator
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._checks import as_floats
from logitbandit._types import Floats

_MAX_BLOCK_ROUNDS = 256  # enough to hide the cost of NumPy's calls
_MAX_BLOCK_NUMBERS = 1 << 17  # 1 MB, so that a block stays in the cache
_SUM_TOLERANCE = 1e-6  # admits probabilities computed in single precision


class Environment(Protocol):
    """Any object with these members is an environment; it need not inherit from this class.

    With several outcomes it also has `rewards`, the worth of outcomes 1..K. To let a simulation
    record a policy's error and coverage, it has `theta`, the true parameter.
    """

    @property
    def dim(self) -> int:
        """The number of features of an arm."""

    def rounds(self, rng: np.random.Generator) -> Iterator[tuple[ArrayLike, ArrayLike]]:
        """Yield `(arms, probabilities)` for one block of rounds after another.

        `arms` has shape (rounds, n, dim); rounds and n may change from block to block.
        `probabilities` has shape (rounds, n) for clicks, or (rounds, n, K + 1) for outcomes 0..K.
        All randomness comes from `rng`.
        """


def block_length(numbers_per_round: int) -> int:
    """How many rounds to draw at once. No horizon enters, so a longer run extends a shorter one."""
    return max(1, min(_MAX_BLOCK_ROUNDS, _MAX_BLOCK_NUMBERS // numbers_per_round))


def finite_array(name: str, value: Any, ndims: tuple[int, ...], shape: str) -> Floats:
    """A read-only copy of `value`, which must be finite, not empty, and of a rank in `ndims`."""
    array = np.array(as_floats(name, value), dtype=np.float64, order="C")
    if array.ndim not in ndims or array.size == 0:
        raise ValueError(f"{name} must have shape {shape} and not be empty; got {array.shape}")
    if not np.isfinite(array).all():
        row = np.argwhere(~np.isfinite(array))[0][0]
        raise ValueError(f"{name}[{row}] holds NaN or infinity; give finite numbers")
    array.flags.writeable = False
    return array


def rewards_of(environment: object) -> Floats:
    """The worth of outcomes 1..K. An environment that names none pays 1 for a click."""
    rewards = getattr(environment, "rewards", (1.0,))
    return finite_array("environment.rewards", rewards, (1,), "(K,)")


def checked_block(block: Any, dim: int, outcomes: int, played: int) -> tuple[Floats, Floats]:
    """Read-only arms (rounds, n, dim) and probabilities (rounds, n, K + 1) from a yielded block."""
    if not isinstance(block, tuple | list) or len(block) != 2:
        raise TypeError("environment.rounds must yield pairs (arms, probabilities)")
    arms = np.asarray(block[0], dtype=np.float64).view()
    arms.flags.writeable = False
    if arms.ndim != 3 or arms.shape[2] != dim or arms.size == 0:
        raise ValueError(
            f"round {played + 1}: the environment gave arms of shape {arms.shape}; "
            f"yield (rounds, n, {dim}) with at least one round and one arm"
        )
    probabilities = np.asarray(block[1], dtype=np.float64)
    if outcomes == 1 and probabilities.shape == arms.shape[:2]:
        probabilities = np.stack([1 - probabilities, probabilities], axis=-1)
    if probabilities.shape != (*arms.shape[:2], outcomes + 1):
        raise ValueError(
            f"round {played + 1}: the environment gave probabilities of shape "
            f"{probabilities.shape}; with {outcomes} value(s) in its `rewards`, "
            f"yield {(*arms.shape[:2], outcomes + 1)}"
        )
    sums_to_one = np.abs(probabilities @ np.ones(outcomes + 1) - 1) <= _SUM_TOLERANCE
    if not (sums_to_one.all() and probabilities.min() >= 0):
        row, arm = np.argwhere(~sums_to_one | (probabilities < 0).any(axis=-1))[0]
        raise ValueError(
            f"round {played + row + 1}: the environment gave arm {arm} the outcome probabilities "
            f"{probabilities[row, arm].tolist()}; they must lie in [0, 1] and sum to 1"
        )
    return arms, probabilities
