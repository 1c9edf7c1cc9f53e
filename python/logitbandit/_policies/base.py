"""The methods that all policies share."""

import os
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._archive import write_archive
from logitbandit._checks import as_floats, as_rows
from logitbandit._native import core
from logitbandit._policies.arguments import Argument
from logitbandit._policies.host import CoreHost
from logitbandit._policies.saving import export_policy
from logitbandit._types import Floats, Indices

_PLAIN_NUMBERS = frozenset({int, bool, float, np.int64, np.bool_, np.float64})


class Policy(CoreHost):
    """The methods of every policy. Threads may share one.

    Only `select`, `select_with_probability`, `rank` and `update` affect later choices.
    """

    dim = Argument[int]()
    norm_bound = Argument[float]()
    arm_norm_bound = Argument[float]()
    delta = Argument[float]()
    epsilon = Argument[float]()
    seed = Argument[int | None]()

    def select(self, arms: ArrayLike) -> int:
        """The index of the arm to play, among the rows of `arms`. Ties are drawn evenly."""
        rows = as_rows("arms", arms, self._dim)
        with self._lock:
            return self._pick(self._rank(rows, 1)[0], len(rows))

    def select_with_probability(self, arms: ArrayLike) -> tuple[int, float]:
        """`select`, with the probability that the choice had. Log it to evaluate later."""
        rows = as_rows("arms", arms, self._dim)
        with self._lock:
            best = self._rank(rows, 1)[0]
            arm = self._pick(best, len(rows))
        return arm, float(self._with_floor(_even_shares(best, len(rows)))[arm])

    def rank(self, arms: ArrayLike, k: int) -> Indices:
        """The indices of the best `k` arms, best first.

        With `epsilon`, each place goes with that probability to a random arm not yet placed.
        """
        rows = as_rows("arms", arms, self._dim)
        k = _checks.whole_number("k", k, 1, 2**53)
        with self._lock:
            groups = self._rank(rows, k)
            order = [arm for group in groups for arm in self._rng.permutation(group).tolist()]
            if self._epsilon:
                order = self._explore(order, len(rows), k)
        return np.array(order[:k], dtype=np.intp)

    def update(self, arm: ArrayLike, outcome: ArrayLike) -> None:
        """Learn from one row and its outcome, or from (n, dim) rows and (n,) outcomes.

        Feedback may come late. A refused batch changes nothing.
        """
        rows = as_floats("arm", arm)
        label: Any = outcome
        single = rows.ndim == 1 and type(label) in _PLAIN_NUMBERS and abs(label) < 1e300
        if not single:
            rows, label = _as_batch(rows, as_floats("outcome", outcome), self._dim)
        with self._lock:
            self._prepared = None  # it shares the history, which would then have to be copied
            self._before_update()
            if single:
                self._core.update_one(rows, float(label))
            else:
                self._core.update(rows, label)
            self._report()

    def scores(self, arms: ArrayLike) -> Floats:
        """Each arm's score, by which the policy chooses: its optimistic expected reward."""
        rows = as_rows("arms", arms, self._dim)
        return self._query(lambda learner: self._drawn(learner).scores(rows))

    def predict(self, arms: ArrayLike) -> Floats:
        """Each arm's expected reward at the estimate."""
        return self.outcome_probabilities(arms)[:, 1:] @ self.rewards

    def outcome_probabilities(self, arms: ArrayLike) -> Floats:
        """(n, K + 1) probabilities at the estimate. Column 0 is "nothing chosen"."""
        rows = as_rows("arms", arms, self._dim)
        return self._query(lambda learner: learner.probabilities(rows))

    def interval(self, arms: ArrayLike) -> Floats:
        """(n, 2) bounds on each arm's expected reward. `exploration` does not narrow them."""
        rows = as_rows("arms", arms, self._dim)
        return self._query(lambda learner: learner.intervals(rows))

    def effect_interval(self, directions: ArrayLike) -> Floats:
        """(n, 2) bounds on <direction, theta>, for n directions shaped like the estimate."""
        given = as_floats("directions", directions)
        shape = _checks.parameter_shape(self._dim, self.outcomes)
        if given.shape[1:] not in (shape, (self.outcomes, self._dim)):
            raise ValueError(
                f"directions has shape {given.shape}; pass a list of arrays of shape {shape}"
            )
        rows = given.reshape(len(given), self.outcomes * self._dim)
        return self._query(lambda learner: learner.effect_intervals(rows))

    def choice_probabilities(self, arms: ArrayLike) -> Floats:
        """The probability that the next choice among `arms` is each of them."""
        rows = as_rows("arms", arms, self._dim)
        with self._lock:
            self._give_gap()
            learner = self._core.clone()
            best = self._watched(learner, lambda clone: clone.rank(rows, 1)[0])
        return self._with_floor(_even_shares(best, len(rows)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the policy to one file, atomically. `logitbandit.load` reads it."""
        write_archive(path, "policy", *export_policy(self))

    @property
    def rewards(self) -> Floats:
        """The reward of each outcome 1..K."""
        return np.array(self._arguments.get("rewards", [1.0]))

    @property
    def outcomes(self) -> int:
        """K: outcomes run from 0 to K."""
        return len(self.rewards)

    @property
    def n_observations(self) -> int:
        with self._lock:
            return self._core.observations()

    @property
    def estimate(self) -> Floats:
        """The parameter behind `predict`: (dim,) for one outcome, else (K, dim)."""
        theta = self._query(lambda learner: learner.estimate())
        return theta.reshape(_checks.parameter_shape(self._dim, self.outcomes))

    @property
    def counters(self) -> dict[str, int]:
        """The solver's work for choices and updates, since this object was made or loaded."""
        with self._lock:
            counted = self._core.counters()
        return {name: getattr(counted, name) for name in ("passes", "solves", "unconverged")}

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name}={value!r}" for name, value in self._arguments.items())
        return f"{type(self).__name__}({arguments})"

    def _before_update(self) -> None:
        """Readies the core for `update`."""

    def _drawn(self, learner: core.Learner) -> core.Learner:
        """Gives a clone the random draw that the next choice will use."""
        return learner

    def _rank(self, rows: Floats, k: int) -> list[list[int]]:
        self._prepared = None
        self._give_gap()
        groups = self._core.rank(rows, k)
        self._report()
        return groups

    def _pick(self, best: list[int], n_arms: int) -> int:
        if self._epsilon and self._rng.random() < self._epsilon:
            return int(self._rng.integers(n_arms))
        return best[self._rng.integers(len(best))] if len(best) > 1 else best[0]

    def _explore(self, order: list[int], n_arms: int, k: int) -> list[int]:
        by_merit, at_random = iter(order), iter(self._rng.permutation(n_arms).tolist())
        placed: dict[int, None] = {}
        for explores in self._rng.random(k) < self._epsilon:
            source = at_random if explores else by_merit
            placed[next(arm for arm in source if arm not in placed)] = None
        return list(placed)

    def _with_floor(self, shares: Floats) -> Floats:
        return (1 - self._epsilon) * shares + self._epsilon / len(shares)


def _even_shares(best: list[int], n_arms: int) -> Floats:
    shares = np.zeros(n_arms)
    shares[best] = 1 / len(best)
    return shares


def _as_batch(rows: Floats, labels: Floats, dim: int) -> tuple[Floats, Floats]:
    if rows.ndim == 1 and rows.size and labels.size == 1:
        return rows[None], labels.reshape(1)
    if rows.shape == (1, dim) and labels.ndim == 0:
        return rows, labels[None]
    if rows.shape == (dim,):
        raise ValueError(f"outcome has {labels.size} values for one arm; give one outcome per row")
    return as_rows("arm", rows, dim), _checks.as_labels("outcome", labels)
